package org.rotorkin.robots.internal.python;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.input.Numbers;

/**
 * Python's values and what they have in common. A value is a BigInteger, a Double, a Boolean, a String, None, a
 * {@link Sequence}, a {@link Dict}, {@link Names} or a {@link Callable}. Lists may share parts or hold themselves, so every walk
 * is paid for.
 */
public final class Values {
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,300}");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(inf|infinity|nan)");

    public static final Object NONE = Nothing.NONE;

    private enum Nothing {
        NONE
    }

    /** A list, which may change, or a tuple. */
    public static final class Sequence {
        final List<Object> items;
        final boolean isTuple;

        Sequence(List<?> items, boolean isTuple) {
            this.items = new ArrayList<>(items);
            this.isTuple = isTuple;
        }
    }

    /** Its keys are numbers, text, truth values or None. */
    public static final class Dict {
        final Map<Object, Object> entries = new LinkedHashMap<>();

        public void put(Object key, Object value) {
            entries.put(key(key), value);
        }

        public void putAbsent(Dict other) {
            other.entries.forEach(entries::putIfAbsent);
        }

        public int size() {
            return entries.size();
        }

        Optional<Object> get(Object key) {
            return Optional.ofNullable(entries.get(key(key)));
        }

        private static Object key(Object key) {
            if (key instanceof Sequence || key instanceof Dict) {
                throw new ScriptError("a " + typeOf(key) + " cannot be the key of a dict");
            }
            return key instanceof Double number && Double.isFinite(number) && number == Math.rint(number)
                    ? truncated(number)
                    : key;
        }
    }

    private final Budget budget;

    public Values(Budget budget) {
        this.budget = budget;
    }

    public Budget budget() {
        return budget;
    }

    public Sequence list(List<?> items) {
        return sequence(items, false);
    }

    Sequence sequence(List<?> items, boolean isTuple) {
        budget.spend(items.size());
        return new Sequence(items, isTuple);
    }

    static String typeOf(Object value) {
        return value instanceof Boolean
                ? "bool"
                : value instanceof BigInteger
                        ? "int"
                        : value instanceof Double
                                ? "float"
                                : value instanceof String
                                        ? "str"
                                        : value instanceof Sequence sequence
                                                ? (sequence.isTuple ? "tuple" : "list")
                                                : value instanceof Dict
                                                        ? "dict"
                                                        : value instanceof Callable
                                                                ? "function"
                                                                : value == NONE ? "NoneType" : "namespace";
    }

    static ScriptError expected(String kind, Object value) {
        return new ScriptError("expected " + kind + ", but found "
                + (value instanceof String text
                        ? "the text " + BadInputException.quote(text)
                        : "a value of type " + typeOf(value)));
    }

    public static boolean isTrue(Object value) {
        return isNumber(value)
                ? real(value) != 0
                : value instanceof String text
                        ? !text.isEmpty()
                        : value instanceof Sequence sequence
                                ? !sequence.items.isEmpty()
                                : value instanceof Dict dict ? dict.size() > 0 : value != NONE;
    }

    static boolean isWhole(Object value) {
        return value instanceof BigInteger || value instanceof Boolean;
    }

    static boolean isNumber(Object value) {
        return isWhole(value) || value instanceof Double;
    }

    static BigInteger whole(Object value) {
        if (!isWhole(value)) {
            throw expected("a whole number", value);
        }
        return value instanceof BigInteger number ? number : BigInteger.valueOf(value.equals(true) ? 1 : 0);
    }

    /** An index or a count. One past any list's size stands for all larger ones. */
    static int small(Object value) {
        BigInteger most = BigInteger.valueOf(Integer.MAX_VALUE / 2);
        return whole(value).min(most).max(most.negate()).intValue();
    }

    public static double real(Object value) {
        if (!isNumber(value)) {
            throw expected("a number", value);
        }
        return value instanceof Double number ? number : whole(value).doubleValue();
    }

    static BigInteger truncated(double value) {
        if (!Double.isFinite(value)) {
            throw new ScriptError(value + " has no whole part");
        }
        return new BigDecimal(value).toBigInteger();
    }

    public static String text(Object value) {
        if (value instanceof String text) {
            return text;
        }
        throw expected("text", value);
    }

    /** What a loop over the value gives. */
    List<Object> items(Object value) {
        if (value instanceof String text) {
            budget.spend(text.length());
            return text.codePoints().<Object>mapToObj(Character::toString).toList();
        }
        if (!(value instanceof Sequence) && !(value instanceof Dict)) {
            throw expected("a list", value);
        }
        Collection<Object> items =
                value instanceof Sequence sequence ? sequence.items : ((Dict) value).entries.keySet();
        budget.spend(items.size());
        return List.copyOf(items);
    }

    /** The number that Python's int or float reads in a text. */
    public static Optional<Object> number(String written) {
        String text = written.strip();
        if (WHOLE.matcher(text).matches()) {
            return Optional.of(new BigInteger(text));
        }
        if (NOT_FINITE.matcher(text).matches()) {
            return Optional.of(
                    text.matches("(?i).*nan")
                            ? Double.NaN
                            : text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        return Numbers.decimal(text).stream().<Object>mapToObj(Double::valueOf).findFirst();
    }

    public String str(Object value) {
        return value instanceof String text ? text : repr(value);
    }

    String repr(Object value) {
        return budget.text(budget.deeper(() -> {
            if (value instanceof Sequence sequence) {
                String items = sequence.items.stream().map(this::repr).collect(Collectors.joining(", "));
                return sequence.isTuple ? "(" + items + (sequence.items.size() == 1 ? ",)" : ")") : "[" + items + "]";
            }
            if (value instanceof Dict dict) {
                return dict.entries.entrySet().stream()
                        .map(entry -> repr(entry.getKey()) + ": " + repr(entry.getValue()))
                        .collect(Collectors.joining(", ", "{", "}"));
            }
            return value instanceof String text
                    ? quoted(text)
                    : value instanceof Double number
                            ? digits(number)
                            : value instanceof Boolean truth
                                    ? (truth ? "True" : "False")
                                    : value instanceof BigInteger
                                            ? value.toString()
                                            : value == NONE ? "None" : "<" + typeOf(value) + ">";
        }));
    }

    private static String quoted(String text) {
        String escaped = text.replace("\\", "\\\\").replace("\n", "\\n").replace("\t", "\\t");
        return text.contains("'") && !text.contains("\"")
                ? '"' + escaped + '"'
                : "'" + escaped.replace("'", "\\'") + "'";
    }

    /** Python writes an exponent below 1e-4 and from 1e16. */
    private static String digits(double value) {
        if (!Double.isFinite(value) || value == 0) {
            return Double.toString(value).toLowerCase(Locale.ROOT).replace("infinity", "inf");
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        return exponent < -4 || exponent >= 16
                ? decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                        + String.format(Locale.ROOT, "e%+03d", exponent)
                : decimal.setScale(Math.max(1, decimal.scale())).toPlainString();
    }

    boolean areEqual(Object a, Object b) {
        return budget.deeper(() -> {
            if (a instanceof Sequence x && b instanceof Sequence y) {
                return x.isTuple == y.isTuple
                        && x.items.size() == y.items.size()
                        && IntStream.range(0, x.items.size()).allMatch(i -> areEqual(x.items.get(i), y.items.get(i)));
            }
            if (a instanceof Dict x && b instanceof Dict y) {
                return x.size() == y.size()
                        && x.entries.entrySet().stream()
                                .allMatch(entry -> y.get(entry.getKey())
                                        .filter(own -> areEqual(own, entry.getValue()))
                                        .isPresent());
            }
            budget.spendText(a instanceof String text ? text.length() : 0);
            return (isNumber(a) && isNumber(b)) ? !Double.isNaN(real(a)) && compare(a, b) == 0 : a.equals(b);
        });
    }

    int compare(Object a, Object b) {
        budget.spendText(a instanceof String text ? text.length() : 0);
        if (isNumber(a) && isNumber(b)) {
            return isWhole(a) && isWhole(b)
                    ? whole(a).compareTo(whole(b))
                    : Double.compare(real(a) + 0.0, real(b) + 0.0);
        }
        if (a instanceof String x && b instanceof String y) {
            return x.compareTo(y);
        }
        if (a instanceof Sequence x && b instanceof Sequence y) {
            return IntStream.range(0, Math.min(x.items.size(), y.items.size()))
                    .filter(i -> !areEqual(x.items.get(i), y.items.get(i)))
                    .map(i -> budget.deeper(() -> compare(x.items.get(i), y.items.get(i))))
                    .findFirst()
                    .orElse(Integer.compare(x.items.size(), y.items.size()));
        }
        throw new ScriptError("a " + typeOf(a) + " and a " + typeOf(b) + " have no order");
    }

    /** Pays for a search for one text in another, which at worst compares every pair of places. */
    String searched(String text, String part) {
        budget.spendText((long) text.length() * (1 + part.length() / 16));
        return text;
    }
}
