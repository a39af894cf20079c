package org.rotorkin.robots.internal.python;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.util.FastMath;
import org.rotorkin.robots.internal.python.Values.Dict;
import org.rotorkin.robots.internal.python.Values.Sequence;

/** The functions of Python and of its math module that xacro offers, by their own names and under {@code python} and {@code math}. */
public final class Builtins implements Names {
    private final Values values;
    private final Operators operators;
    private final Map<String, Object> math = new HashMap<>();
    private final Map<String, Object> python = new HashMap<>();

    public Builtins(Values values) {
        this.values = values;
        this.operators = new Operators(values);
        addMath();
        addConversions();
        addLoops();
    }

    @Override
    public Optional<Object> find(String name) {
        return name.equals("math")
                ? Optional.of(module(math))
                : name.equals("python")
                        ? Optional.of(module(python))
                        : Optional.ofNullable(math.getOrDefault(name, python.get(name)));
    }

    public static Names module(Map<String, ?> members) {
        return name -> Optional.ofNullable(members.get(name));
    }

    /** Python refuses what has no finite value, unless an argument has none. */
    static double defined(String function, double result, double... arguments) {
        if (!Double.isFinite(result) && Arrays.stream(arguments).allMatch(Double::isFinite)) {
            throw new ScriptError(function + " has no finite value at "
                    + Arrays.toString(arguments).replaceAll("[\\[\\]]", ""));
        }
        return result;
    }

    private void real(String name, DoubleUnaryOperator function) {
        math.put(name, (Callable)
                a -> defined(name, function.applyAsDouble(Values.real(a.only())), Values.real(a.only())));
    }

    private void ofTwo(String name, DoubleBinaryOperator function) {
        math.put(name, (Callable) a -> {
            double x = Values.real(a.atMost(2).get(0));
            double y = Values.real(a.get(1));
            return defined(name, function.applyAsDouble(x, y), x, y);
        });
    }

    private void inMath(String name, Callable function) {
        math.put(name, function);
    }

    private void add(String name, Callable function) {
        python.put(name, function);
    }

    private void addMath() {
        math.putAll(Map.of(
                "pi", Math.PI, "tau", 2 * Math.PI, "e", Math.E, "inf", Double.POSITIVE_INFINITY, "nan", Double.NaN));
        real("sin", Math::sin);
        real("cos", Math::cos);
        real("tan", Math::tan);
        real("asin", Math::asin);
        real("acos", Math::acos);
        real("atan", Math::atan);
        real("sinh", Math::sinh);
        real("cosh", Math::cosh);
        real("tanh", Math::tanh);
        real("sqrt", Math::sqrt);
        real("cbrt", Math::cbrt);
        real("exp", Math::exp);
        real("expm1", Math::expm1);
        real("log10", Math::log10);
        real("log1p", Math::log1p);
        real("asinh", FastMath::asinh);
        real("acosh", FastMath::acosh);
        real("atanh", FastMath::atanh);
        real("log2", x -> Math.log(x) / Math.log(2));
        real("fabs", Math::abs);
        real("radians", Math::toRadians);
        real("degrees", Math::toDegrees);
        ofTwo("atan2", Math::atan2);
        ofTwo("pow", Math::pow);
        ofTwo("copysign", Math::copySign);
        ofTwo("fmod", (x, y) -> x % y);
        ofTwo("remainder", Math::IEEEremainder);
        inMath("hypot", a -> a.values().stream().mapToDouble(Values::real).reduce(0, Math::hypot));
        inMath("log", a -> {
            double x = Values.real(a.atMost(2).get(0));
            return defined(
                    "log",
                    Math.log(x)
                            / a.optional(1, "")
                                    .map(base -> Math.log(Values.real(base)))
                                    .orElse(1.0),
                    x);
        });
        inMath(
                "fsum",
                a -> values.items(a.only()).stream().mapToDouble(Values::real).sum());
        inMath(
                "prod",
                a -> values.items(a.only()).stream().reduce(BigInteger.ONE, (x, y) -> operators.binary("*", x, y)));
        inMath("gcd", a -> a.values().stream().map(Values::whole).reduce(BigInteger.ZERO, BigInteger::gcd));
        inMath(
                "dist",
                a -> values
                        .items(zipped(
                                a.atMost(2).values(),
                                pair -> Values.real(pair.get(0)) - Values.real(pair.get(pair.size() - 1))))
                        .stream()
                        .mapToDouble(Values::real)
                        .reduce(0, Math::hypot));
        inMath("floor", a -> Values.truncated(Math.floor(Values.real(a.only()))));
        inMath("ceil", a -> Values.truncated(Math.ceil(Values.real(a.only()))));
        inMath("trunc", a -> Values.truncated(Values.real(a.only())));
        inMath("isnan", a -> Double.isNaN(Values.real(a.only())));
        inMath("isinf", a -> Double.isInfinite(Values.real(a.only())));
        inMath("isfinite", a -> Double.isFinite(Values.real(a.only())));
        inMath("isclose", a -> {
            double x = Values.real(a.atMost(2, "rel_tol", "abs_tol").get(0));
            double y = Values.real(a.get(1));
            double relative =
                    a.optional(2, "rel_tol").map(Values::real).orElse(1e-9) * Math.max(Math.abs(x), Math.abs(y));
            return Math.abs(x - y)
                    <= Math.max(
                            relative, a.optional(3, "abs_tol").map(Values::real).orElse(0.0));
        });
    }

    private void addConversions() {
        add("bool", a -> Values.isTrue(a.only()));
        add("float", a -> Values.real(read(a.only())));
        add("int", a -> a.only() instanceof Double x ? Values.truncated(x) : Values.whole(read(a.only())));
        add(
                "ord",
                a -> BigInteger.valueOf(Values.text(a.only())
                        .codePoints()
                        .findFirst()
                        .orElseThrow(() -> Values.expected("a character", a.only()))));
        add("str", a -> a.values().isEmpty() ? "" : values.str(a.only()));
        add("repr", a -> values.repr(a.only()));
        add("list", a -> values.list(a.values().isEmpty() ? List.of() : values.items(a.only())));
        add("tuple", a -> values.sequence(a.values().isEmpty() ? List.of() : values.items(a.only()), true));
        add("dict", a -> new Members(values).update(new Dict(), a));
        add("type", a -> python.getOrDefault(Values.typeOf(a.only()), Values.NONE));
        add(
                "isinstance",
                a -> (a.atMost(2).get(1) instanceof Sequence kinds ? kinds.items : List.of(a.get(1)))
                        .stream()
                                .anyMatch(kind -> kind.equals(python.get(Values.typeOf(a.get(0))))
                                        || (a.get(0) instanceof Boolean && kind.equals(python.get("int")))));
        add("abs", a -> operators.unary(Values.real(a.only()) < 0 ? "-" : "+", a.only()));
        add(
                "divmod",
                a -> values.sequence(
                        List.of(
                                operators.binary("//", a.atMost(2).get(0), a.get(1)),
                                operators.binary("%", a.get(0), a.get(1))),
                        true));
        add("round", a -> rounded(a.atMost(2, "ndigits").get(0), a.optional(1, "ndigits")));
    }

    private Object read(Object value) {
        return value instanceof String text
                ? Values.number(values.budget().text(text)).orElse(value)
                : value;
    }

    private static Object rounded(Object value, Optional<Object> digits) {
        double x = Values.real(value);
        if (digits.isEmpty() || !Double.isFinite(x)) {
            return Values.truncated(Math.rint(x));
        }
        BigDecimal near = new BigDecimal(x)
                .setScale(Math.max(-400, Math.min(400, Values.small(digits.get()))), RoundingMode.HALF_EVEN);
        return Values.isWhole(value) ? near.toBigInteger() : (Object) near.doubleValue();
    }

    private void addLoops() {
        add(
                "len",
                a -> BigInteger.valueOf(
                        a.only() instanceof Sequence sequence
                                ? sequence.items.size()
                                : values.items(a.only()).size()));
        add("range", this::range);
        add("min", a -> extreme(a, order(a)));
        add("max", a -> extreme(a, order(a).reversed()));
        add(
                "sum",
                a -> values.items(a.atMost(2).get(0)).stream()
                        .reduce(a.optional(1, "").orElse(BigInteger.ZERO), (x, y) -> operators.binary("+", x, y)));
        add("all", a -> values.items(a.only()).stream().allMatch(Values::isTrue));
        add("any", a -> values.items(a.only()).stream().anyMatch(Values::isTrue));
        add(
                "sorted",
                a -> values.list(values.items(a.atMost(1, "key", "reverse").get(0)).stream()
                        .sorted(
                                a.optional(1, "reverse").filter(Values::isTrue).isPresent()
                                        ? order(a).reversed()
                                        : order(a))
                        .toList()));
        add(
                "reversed",
                a -> operators.slice(
                        values.list(values.items(a.only())), Values.NONE, Values.NONE, BigInteger.valueOf(-1)));
        add("zip", a -> zipped(a.values(), row -> values.sequence(row, true)));
        add("map", a -> {
            Callable function = callable(a.get(0));
            return zipped(
                    a.values().subList(1, a.values().size()),
                    row -> function.call(new Callable.Arguments(row, Map.of())));
        });
        add(
                "filter",
                a -> values.list(values.items(a.atMost(2).get(1)).stream()
                        .filter(item -> Values.isTrue(
                                a.get(0) == Values.NONE
                                        ? item
                                        : callable(a.get(0)).call(Callable.Arguments.of(item))))
                        .toList()));
        add("enumerate", a -> {
            List<Object> items = values.items(a.atMost(2, "start").get(0));
            long start = a.optional(1, "start").map(Values::small).orElse(0);
            return values.list(IntStream.range(0, items.size())
                    .mapToObj(i -> values.sequence(List.of(BigInteger.valueOf(start + i), items.get(i)), true))
                    .toList());
        });
    }

    static Callable callable(Object value) {
        if (value instanceof Callable function) {
            return function;
        }
        throw Values.expected("a function", value);
    }

    private Object range(Callable.Arguments a) {
        boolean hasStart = a.atMost(3).values().size() > 1;
        long start = hasStart ? Values.small(a.get(0)) : 0;
        long step = a.optional(2, "").map(Values::small).orElse(1);
        if (step == 0) {
            throw new ScriptError("a range's step must not be zero");
        }
        long count = Math.max(0, -Math.floorDiv(start - Values.small(a.get(hasStart ? 1 : 0)), step));
        values.budget().spend(count);
        return values.list(LongStream.range(0, count)
                .mapToObj(i -> BigInteger.valueOf(start + i * step))
                .toList());
    }

    private Comparator<Object> order(Callable.Arguments a) {
        Callable key =
                a.optional(Integer.MAX_VALUE, "key").map(Builtins::callable).orElse(Callable.Arguments::only);
        return Comparator.comparing(item -> key.call(Callable.Arguments.of(item)), values::compare);
    }

    private Object extreme(Callable.Arguments a, Comparator<Object> order) {
        return (a.atMost(Integer.MAX_VALUE, "key").values().size() == 1 ? values.items(a.get(0)) : a.values())
                .stream().min(order).orElseThrow(() -> new ScriptError("an empty list has no least or greatest item"));
    }

    private Object zipped(List<Object> lists, Function<List<Object>, Object> ofRow) {
        List<List<Object>> columns = lists.stream().map(values::items).toList();
        return values.list(IntStream.range(
                        0, columns.stream().mapToInt(List::size).min().orElse(0))
                .mapToObj(i -> values.budget()
                        .deeper(() -> ofRow.apply(
                                columns.stream().map(column -> column.get(i)).toList())))
                .toList());
    }
}
