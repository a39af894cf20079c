package org.rotorkin.generators;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.dfp.DfpField;
import org.hipparchus.fraction.BigFraction;
import org.rotorkin.ga.FieldScalar;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.CompiledFunction;
import org.rotorkin.ga.trace.Layout;

/** The kinds of scalar on which the laws run, and how closely each must keep them. */
enum ScalarKind {
    PLAIN(1e-11, Scalar::of),
    GRADIENT(1e-11, value -> Scalar.of(new Gradient(value, 1, value))),
    DIGITS(1e-27, value -> Scalar.of(Digits.FIELD.newDfp(value))),
    FRACTION(0, value -> Scalar.of(new BigFraction(value))),
    COMPILED(1e-9, Scalar::of);

    private static final class Digits {
        static final DfpField FIELD = new DfpField(40);
    }

    final double tolerance;

    @SuppressWarnings("ImmutableEnumChecker") // a pure function
    private final DoubleFunction<Scalar> make;

    ScalarKind(double tolerance, DoubleFunction<Scalar> make) {
        this.tolerance = tolerance;
        this.make = make;
    }

    /** Runs a formula on this kind of scalar. */
    Multivector run(Function<List<Multivector>, Multivector> formula, List<Multivector> plain) {
        if (this == COMPILED) {
            return CompiledFunction.of(formula, plain.stream().map(Layout::like).toList())
                    .apply(plain.toArray(Multivector[]::new));
        }
        return formula.apply(plain.stream()
                .map(x -> x.map(coefficient -> make.apply(coefficient.value())))
                .toList());
    }

    /** The size of a multivector, its derivatives included. */
    double size(Multivector x) {
        if (this != GRADIENT) {
            return x.magnitude();
        }
        return x.magnitude()
                + x.map(c -> Scalar.of(FieldScalar.unwrap(c, new Gradient(0, 0, 0).getField())
                                .getPartialDerivative(1)))
                        .magnitude();
    }
}
