package org.rotorkin.ga.expr;

import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;

/** What the operators and functions of an expression do. */
final class Operations {
    private static final Map<String, UnaryOperator<Multivector>> UNARY = Map.ofEntries(
            Map.entry("+", x -> x),
            Map.entry("-", Multivector::negate),
            Map.entry("~", Multivector::reverse),
            Map.entry("reverse", Multivector::reverse),
            Map.entry("involute", Multivector::involute),
            Map.entry("conjugate", Multivector::conjugate),
            Map.entry("dual", Multivector::dual),
            Map.entry("undual", Multivector::undual),
            Map.entry("complement", Multivector::complement),
            Map.entry("inv", Multivector::inverse),
            Map.entry("exp", Multivector::exp),
            Map.entry("log", Multivector::log),
            Map.entry("sqrt", Multivector::sqrt),
            Map.entry("norm", x -> x.algebra().scalar(x.norm())),
            Map.entry("normalize", Multivector::normalized),
            Map.entry("versor", Multivector::versor),
            Map.entry("sin", x -> x.algebra().scalar(scalar(x, "sin").sin())),
            Map.entry("cos", x -> x.algebra().scalar(scalar(x, "cos").cos())),
            Map.entry(
                    "tan",
                    x -> x.algebra()
                            .scalar(scalar(x, "tan").sin())
                            .dividedBy(x.scalarPart().cos())),
            Map.entry(
                    "sinh",
                    x -> hyperbolic(
                            x, "sinh", Math::sinh, e -> e.minus(e.reciprocal()).times(0.5))),
            Map.entry(
                    "cosh",
                    x -> hyperbolic(
                            x, "cosh", Math::cosh, e -> e.plus(e.reciprocal()).times(0.5))),
            Map.entry(
                    "tanh",
                    x -> hyperbolic(
                            x,
                            "tanh",
                            Math::tanh,
                            e -> e.squared().plus(-1).dividedBy(e.squared().plus(1)))));

    private static final Map<String, BinaryOperator<Multivector>> BINARY = Map.ofEntries(
            Map.entry("+", Multivector::plus),
            Map.entry("-", Multivector::minus),
            Map.entry("*", Multivector::times),
            Map.entry("/", Multivector::dividedBy),
            Map.entry("^", Multivector::wedge),
            Map.entry("|", Multivector::inner),
            Map.entry("&", Multivector::regressive),
            Map.entry("lcontract", Multivector::leftContraction),
            Map.entry("rcontract", Multivector::rightContraction),
            Map.entry("dot", (a, b) -> a.algebra().scalar(a.dot(b))),
            Map.entry("commutator", Multivector::commutator),
            Map.entry("sandwich", Multivector::sandwich),
            Map.entry("meet", Multivector::meet),
            Map.entry("join", Multivector::join),
            Map.entry("project", Multivector::projectOnto),
            Map.entry("reject", Multivector::rejectFrom),
            Map.entry("reflect", Multivector::reflectAlong),
            Map.entry("grade", (x, k) -> x.grade(whole(k, "a grade", 0))),
            Map.entry("pow", (x, k) -> x.pow(whole(k, "a power", -1000))));

    private Operations() {}

    static void requireFunction(Token name, int arity) {
        int expected = UNARY.containsKey(name.text()) ? 1 : BINARY.containsKey(name.text()) ? 2 : 0;
        if (expected == 0) {
            throw name.problem(name.shown() + " is not a function; those are "
                    + Stream.concat(UNARY.keySet().stream(), BINARY.keySet().stream())
                            .filter(known -> known.length() > 1)
                            .sorted()
                            .collect(Collectors.joining(", ")));
        }
        if (expected != arity) {
            throw name.problem(
                    name.text() + " takes " + (expected == 1 ? "one argument" : "two arguments") + ", not " + arity);
        }
    }

    static boolean isFunction(String name) {
        return UNARY.containsKey(name) || BINARY.containsKey(name);
    }

    static Multivector apply(String name, Multivector x) {
        return Objects.requireNonNull(UNARY.get(name)).apply(x);
    }

    static Multivector apply(String name, Multivector a, Multivector b) {
        return Objects.requireNonNull(BINARY.get(name)).apply(a, b);
    }

    private static Scalar scalar(Multivector x, String function) {
        if (!x.grade(0).equals(x)) {
            throw new IllegalArgumentException(function + " takes a scalar");
        }
        return x.scalarPart();
    }

    /** Plain numbers take the library's function, which keeps the digits near zero. */
    private static Multivector hyperbolic(
            Multivector x, String name, DoubleUnaryOperator ofNumber, UnaryOperator<Scalar> ofExponential) {
        Scalar t = scalar(x, name);
        return x.algebra()
                .scalar(x.isPlain() ? Scalar.of(ofNumber.applyAsDouble(t.value())) : ofExponential.apply(t.exp()));
    }

    private static int whole(Multivector x, String what, int least) {
        double value = x.hasValue() && x.grade(0).equals(x) ? x.scalarPart().value() : Double.NaN;
        if (value != Math.rint(value)
                || value < least
                || value > 1000
                || !x.plus(-value).isZero()) {
            throw new IllegalArgumentException(what + " must be a whole number from " + least + " to 1000");
        }
        return (int) value;
    }
}
