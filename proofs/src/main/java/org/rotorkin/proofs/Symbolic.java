package org.rotorkin.proofs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.FractionScalar;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Real;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.VectorDerivative;
import org.rotorkin.ga.trace.Kernel;
import org.rotorkin.ga.trace.Program;
import org.rotorkin.proofs.internal.derive.Notation;
import org.rotorkin.proofs.internal.exact.Decimals;
import org.rotorkin.proofs.internal.symja.FormulaPrinter;
import org.rotorkin.proofs.internal.symja.Formulas;
import org.rotorkin.proofs.internal.symja.Symja;

/**
 * A formula as a {@link Scalar}, kept by Symja. Put symbols into any multivector, shape or motor, and the same code that
 * computes numbers gives formulas. Plain numbers mix in as the decimals that they print as.
 *
 * <p>The first use takes about a second and a half, while Symja starts.
 */
public final class Symbolic implements Scalar {
    static final Notation NOTATION =
            new Notation(Symbolic::symbol, Symbolic::number, x -> of(x).withSumsOfAngles(), x -> of(x).size());

    /** Each nested derivative needs a symbol of its own. */
    private static final AtomicLong PARAMETERS = new AtomicLong();

    private final IExpr formula;

    private Symbolic(IExpr formula) {
        this.formula = formula;
    }

    private static Symbolic evaluated(Supplier<IExpr> formula) {
        try {
            return new Symbolic(Symja.evaluate(formula));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TimeLimitException("the work was interrupted");
        }
    }

    static Symbolic number(BigFraction value) {
        return evaluated(() -> F.fraction(value.getNumerator(), value.getDenominator()));
    }

    /** A real symbol. Its name is a letter, then letters, digits and underscores. */
    public static Symbolic symbol(String name) {
        if (!name.matches("\\p{L}[\\p{L}\\d_]*")) {
            throw new IllegalArgumentException("'" + name + "' cannot name a symbol");
        }
        return evaluated(() -> Symja.symbol(name));
    }

    /** The generic element of some grades: the coefficient of e12 in {@code B} is the symbol {@code B12}. */
    public static Multivector generic(String name, Algebra algebra, int... grades) {
        int[] masks = algebra.masksOfGrade(grades);
        return algebra.multivector(
                masks,
                Arrays.stream(masks)
                        .mapToObj(mask -> symbol(name + subscript(algebra.bladeName(mask))))
                        .toList());
    }

    private static String subscript(String blade) {
        return blade.matches("1|e(\\d|o|inf)[^^]*") ? blade.substring(1) : "_" + blade.replace('^', '_');
    }

    /** A symbolic scalar as itself, or a number as an exact formula. */
    public static Symbolic of(Scalar scalar) {
        if (scalar instanceof Symbolic symbolic) {
            return symbolic;
        }
        if (scalar instanceof Real real) {
            return real.value() == Math.PI ? evaluated(() -> F.Pi) : number(Decimals.shortest(real.value(), 0));
        }
        return number(FractionScalar.unwrap(scalar));
    }

    /** A multivector with an operation done on each coefficient, as in {@code Symbolic.each(x, Symbolic::expand)}. */
    public static Multivector each(Multivector x, Function<Symbolic, ? extends Scalar> operation) {
        return x.map(coefficient -> operation.apply(of(coefficient)));
    }

    /** A multivector's formulas as compiled code, with these symbols as inputs and its blades, in order, as outputs. */
    public static Kernel compile(Multivector x, List<String> symbols) {
        return Kernel.of(Program.trace(symbols.size(), inputs -> {
            Map<String, Scalar> values =
                    IntStream.range(0, symbols.size()).boxed().collect(Collectors.toMap(symbols::get, inputs::get));
            return Arrays.stream(x.masks())
                    .mapToObj(mask -> of(x.coefficient(mask)).evaluate(values))
                    .toList();
        }));
    }

    /** With products multiplied out. */
    public Symbolic expand() {
        return evaluated(() -> F.ExpandAll(formula));
    }

    /** The shortest form that Symja finds, which can take seconds. */
    public Symbolic simplify() {
        // Symja's own search misses fractions with roots that cancel.
        Symbolic numerator = evaluated(() -> F.Expand(F.Numerator(F.Together(formula))));
        if (numerator.isZero()) {
            return numerator;
        }
        return Stream.of(evaluated(() -> F.Simplify(formula)), withSumsOfAngles())
                .min(Comparator.comparingLong(Symbolic::size))
                .orElseThrow();
    }

    /** With products of sines and cosines written as functions of sums of angles. */
    public Symbolic withSumsOfAngles() {
        return evaluated(() -> F.Expand(F.TrigReduce(F.Expand(formula))));
    }

    /** The derivative by a symbol. */
    public Symbolic derivative(String symbol) {
        return evaluated(() -> F.D(formula, Symja.symbol(symbol)));
    }

    /**
     * The vector derivative of a field that is written in coordinates. The position has a symbol for each of them, as
     * x e1 + y e2 has, and the derivative is within the span of those basis vectors.
     */
    public static VectorDerivative vectorDerivative(Multivector field, Multivector position) {
        Map<String, Integer> coordinates = new LinkedHashMap<>();
        for (int mask : position.masks()) {
            Symbolic coordinate = of(position.coefficient(mask));
            if (coordinate.hasValue()
                    || !coordinate.formula.isSymbol()
                    || coordinates.put(coordinate.symbols().iterator().next(), mask) != null) {
                throw new IllegalArgumentException(
                        "a position needs a symbol of its own for each coordinate, not " + position);
            }
        }
        return VectorDerivative.of(
                moved -> each(
                        field,
                        coefficient -> coefficient.substitute(coordinates.entrySet().stream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey, entry -> moved.coefficient(entry.getValue()))))),
                position,
                coordinates.values().stream()
                        .map(mask -> position.algebra().blade(mask, Scalar.ONE))
                        .toList());
    }

    @Override
    public Multivector slopeAtZero(Function<Scalar, Multivector> curve) {
        String parameter = "parameter_of_a_slope_" + PARAMETERS.incrementAndGet();
        return each(curve.apply(symbol(parameter)), coefficient -> coefficient.slopeAtZero(parameter));
    }

    private Symbolic slopeAtZero(String parameter) {
        // Symja takes its symbols as complex, where the absolute value has no derivative.
        Symbolic real = evaluated(() -> F.ReplaceAll(formula, F.RuleDelayed(F.Abs(F.x_), F.Sqrt(F.Sqr(F.x)))));
        Symbolic slope = real.derivative(parameter).substitute(Map.of(parameter, Scalar.ZERO));
        if (!slope.formula.isFree(part -> part.isIndeterminate() || part.isDirectedInfinity(), false)) {
            throw new ArithmeticException("the formula has no derivative here: it has a kink or a pole");
        }
        return slope;
    }

    /** With formulas or numbers in place of some symbols, all at once. */
    public Symbolic substitute(Map<String, ? extends Scalar> values) {
        return evaluated(() -> F.ReplaceAll(
                formula,
                F.List(values.entrySet().stream()
                        .map(entry -> F.Rule(Symja.symbol(entry.getKey()), of(entry.getValue()).formula))
                        .toArray(IExpr[]::new))));
    }

    /** The value, with a scalar of any kind for every symbol. */
    public Scalar evaluate(Map<String, ? extends Scalar> values) {
        return evaluate(values::get, Symbolic::plain);
    }

    private static Scalar plain(BigFraction number) {
        return Scalar.of(Scalar.of(number).value());
    }

    Scalar evaluate(Function<String, @Nullable Scalar> values, Function<BigFraction, Scalar> number) {
        return Formulas.evaluate(formula, values, number);
    }

    Set<String> symbols() {
        return Formulas.symbols(formula);
    }

    /** With each sum inside it that is longer than some leaves replaced by its name. */
    Symbolic abridged(int longest, UnaryOperator<Symbolic> naming) {
        return new Symbolic(Formulas.abridged(formula, longest, part -> naming.apply(new Symbolic(part)).formula));
    }

    long size() {
        return formula.leafCount();
    }

    @Override
    public Scalar constant(double value) {
        return of(Scalar.of(value));
    }

    @Override
    public double value() {
        if (!hasValue()) {
            throw new IllegalStateException("the formula " + this + " has no value until its symbols have");
        }
        return evaluate(Map.of()).value();
    }

    @Override
    public boolean hasValue() {
        return formula.isFree(part -> part.isSymbol() && !part.isBuiltInSymbol(), false);
    }

    @Override
    public double typicalValue() {
        return evaluate(
                        symbol -> Scalar.of(new SplittableRandom(symbol.hashCode()).nextDouble(0.3, 1.3)),
                        Symbolic::plain)
                .value();
    }

    @Override
    public double precision() {
        return 0;
    }

    @Override
    public boolean isZero() {
        return formula.isZero();
    }

    @Override
    public Symbolic plus(Scalar other) {
        return evaluated(() -> F.Plus(formula, of(other).formula));
    }

    @Override
    public Symbolic times(Scalar other) {
        return evaluated(() -> F.Times(formula, of(other).formula));
    }

    @Override
    public Symbolic dividedBy(Scalar other) {
        if (other.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        return evaluated(() -> F.Divide(formula, of(other).formula));
    }

    @Override
    public Symbolic negate() {
        return evaluated(() -> F.Negate(formula));
    }

    @Override
    public Symbolic abs() {
        return Formulas.isSumOfSquares(formula) ? this : evaluated(() -> F.Abs(formula));
    }

    @Override
    public Symbolic sqrt() {
        return evaluated(() -> F.Sqrt(formula));
    }

    @Override
    public Symbolic eitherRoot() {
        return evaluated(() -> F.PowerExpand(F.Sqrt(formula)));
    }

    @Override
    public Symbolic sin() {
        return evaluated(() -> F.Sin(formula));
    }

    @Override
    public Symbolic cos() {
        return evaluated(() -> F.Cos(formula));
    }

    @Override
    public Symbolic exp() {
        return evaluated(() -> F.Exp(formula));
    }

    @Override
    public Symbolic log() {
        return evaluated(() -> F.Log(formula));
    }

    @Override
    public Symbolic atan2(Scalar x) {
        return evaluated(() -> F.ArcTan(of(x).formula, formula));
    }

    @Override
    public Symbolic select(Scalar ifPositive, Scalar otherwise) {
        return evaluated(() -> F.If(F.Greater(formula, F.C0), of(ifPositive).formula, of(otherwise).formula));
    }

    @Override
    public String toLatex() {
        return FormulaPrinter.LATEX.print(formula);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Symbolic symbolic && formula.equals(symbolic.formula);
    }

    @Override
    public int hashCode() {
        return formula.hashCode();
    }

    /** The formula with {@code + - * / ^} (a power) and lower-case functions. */
    @Override
    public String toString() {
        return FormulaPrinter.TEXT.print(formula);
    }
}
