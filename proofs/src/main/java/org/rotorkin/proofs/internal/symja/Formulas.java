package org.rotorkin.proofs.internal.symja;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.rotorkin.ga.Scalar;

/** Evaluates Symja's trees on any scalars. */
public final class Formulas {
    private Formulas() {}

    static List<IExpr> arguments(IExpr call) {
        return IntStream.range(1, call.size()).mapToObj(((IAST) call)::get).toList();
    }

    static String function(IExpr call) {
        return call.head().toString().toLowerCase(Locale.ROOT);
    }

    static BigFraction fraction(IExpr rational) {
        return new BigFraction(((IRational) rational).toBigNumerator(), ((IRational) rational).toBigDenominator());
    }

    public static boolean isSumOfSquares(IExpr x) {
        if (x.isPlus() || x.isTimes()) {
            return arguments(x).stream().allMatch(Formulas::isSumOfSquares);
        }
        return x.isRational() ? !x.isNegative() : x.isPower() && x.exponent().isEvenResult();
    }

    /** The names of the symbols in a formula, in order. */
    public static Set<String> symbols(IExpr x) {
        Set<String> names = new TreeSet<>();
        if (x.isAST()) {
            arguments(x).forEach(argument -> names.addAll(symbols(argument)));
        } else if (x.isSymbol() && !x.isBuiltInSymbol()) {
            names.add(x.toString());
        }
        return names;
    }

    /** A formula with a name in place of each long sum inside it. {@code naming} is asked for the inner ones first. */
    public static IExpr abridged(IExpr x, int longest, UnaryOperator<IExpr> naming) {
        return !x.isAST()
                ? x
                : ((IAST) x).map(argument -> {
                    IExpr inner = abridged(argument, longest, naming);
                    return inner.isPlus() && inner.leafCount() > longest ? naming.apply(inner) : inner;
                });
    }

    public static Scalar evaluate(
            IExpr x, Function<String, @Nullable Scalar> values, Function<BigFraction, Scalar> number) {
        if (x.isRational()) {
            return number.apply(fraction(x));
        }
        if (x.isPi() || x.isE()) {
            return Scalar.of(x.isPi() ? Math.PI : Math.E);
        }
        if (!x.isAST()) {
            Scalar value = x.isSymbol() ? values.apply(x.toString()) : null;
            if (value == null) {
                throw new IllegalArgumentException(
                        x.isSymbol() ? "the symbol " + x + " needs a value" : "the formula is not real: it has " + x);
            }
            return value;
        }
        List<Scalar> of = arguments(x).stream()
                .map(argument -> evaluate(argument, values, number))
                .toList();
        Scalar a = of.get(0);
        return switch (function(x)) {
            case "plus" -> of.stream().reduce(Scalar::plus).orElseThrow();
            case "times" -> of.stream().reduce(Scalar::times).orElseThrow();
            case "power" ->
                x.base().isE()
                        ? of.get(1).exp()
                        : x.exponent().isRational()
                                ? power(a, fraction(x.exponent()))
                                : a.log().times(of.get(1)).exp();
            case "sin" -> a.sin();
            case "cos" -> a.cos();
            case "tan" -> a.sin().dividedBy(a.cos());
            case "cot" -> a.cos().dividedBy(a.sin());
            case "sec" -> a.cos().reciprocal();
            case "csc" -> a.sin().reciprocal();
            case "sinh" -> a.exp().minus(a.negate().exp()).times(0.5);
            case "cosh" -> a.exp().plus(a.negate().exp()).times(0.5);
            case "log" -> a.log();
            case "abs" -> a.abs();
            case "arctan" -> of.size() == 1 ? a.atan2(Scalar.ONE) : of.get(1).atan2(a);
            case "greater" -> a.minus(of.get(1));
            case "less" -> of.get(1).minus(a);
            case "if" -> a.select(of.get(1), of.get(2));
            default -> throw new IllegalArgumentException("the function " + x.head() + " cannot be evaluated");
        };
    }

    private static Scalar power(Scalar base, BigFraction exponent) {
        if (exponent.getDenominator().intValue() > 2 || exponent.getNumerator().bitLength() > 10) {
            return base.log().times(exponent.doubleValue()).exp();
        }
        Scalar factor = exponent.isInteger() ? base : base.sqrt();
        Scalar power = Collections.nCopies(Math.abs(exponent.getNumeratorAsInt()), factor).stream()
                .reduce(Scalar.ONE, Scalar::times);
        return exponent.signum() < 0 ? power.reciprocal() : power;
    }
}
