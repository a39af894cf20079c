package org.rotorkin.robots.internal.python;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.internal.python.Values.Dict;
import org.rotorkin.robots.internal.python.Values.Sequence;

/** Arithmetic, comparisons and subscripts, as in Python 3. */
final class Operators {
    /** Past a double's range, no length or count is meant. */
    private static final int MOST_BITS = 1024;

    private static final Pattern FORMAT = Pattern.compile("%([-+0 ]{0,3})(\\d{0,3})(\\.\\d{1,2})?(.?)");

    private final Values values;

    Operators(Values values) {
        this.values = values;
    }

    Object unary(String operator, Object x) {
        return switch (operator) {
            case "not" -> !Values.isTrue(x);
            case "~" -> Values.whole(x).not();
            case "-" -> Values.isWhole(x) ? Values.whole(x).negate() : (Object) (-Values.real(x));
            default -> Values.isWhole(x) ? Values.whole(x) : (Object) Values.real(x);
        };
    }

    Object binary(String operator, Object a, Object b) {
        if (Values.isNumber(a) && Values.isNumber(b)) {
            boolean isWhole = Values.isWhole(a)
                    && Values.isWhole(b)
                    && !operator.equals("/")
                    && !(operator.equals("**") && Values.real(b) < 0);
            if (Values.real(b) == 0 && List.of("/", "//", "%").contains(operator)) {
                throw new ScriptError("division by zero");
            }
            if ("&|^".contains(operator) && a instanceof Boolean && b instanceof Boolean) {
                return ofWholes(operator, Values.whole(a), Values.whole(b)).signum() != 0;
            }
            return isWhole
                    ? ofWholes(operator, Values.whole(a), Values.whole(b))
                    : (Object) ofReals(operator, Values.real(a), Values.real(b));
        }
        if (operator.equals("+") && a instanceof String x && b instanceof String y) {
            return values.budget().text(x + y);
        }
        if (operator.equals("+") && a instanceof Sequence x && b instanceof Sequence y && x.isTuple == y.isTuple) {
            return values.sequence(
                    Stream.concat(x.items.stream(), y.items.stream()).toList(), x.isTuple);
        }
        if (operator.equals("*") && (Values.isWhole(a) || Values.isWhole(b))) {
            return Values.isWhole(a) ? repeated(b, Values.small(a)) : repeated(a, Values.small(b));
        }
        if (operator.equals("%") && a instanceof String format) {
            return formatted(format, b instanceof Sequence tuple && tuple.isTuple ? tuple.items : List.of(b));
        }
        throw new ScriptError(
                "'" + operator + "' does not combine a " + Values.typeOf(a) + " and a " + Values.typeOf(b));
    }

    private static BigInteger ofWholes(String operator, BigInteger a, BigInteger b) {
        if (b.signum() < 0 && (operator.equals("<<") || operator.equals(">>"))) {
            throw new ScriptError("a shift must not be negative");
        }
        if (operator.equals("**") && (long) (a.abs().bitLength() - 1) * Values.small(b) > MOST_BITS) {
            throw tooLarge();
        }
        BigInteger result = switch (operator) {
            case "+" -> a.add(b);
            case "-" -> a.subtract(b);
            case "*" -> a.multiply(b);
            case "//" -> a.subtract(ofWholes("%", a, b)).divide(b);
            case "%" -> b.signum() > 0 ? a.mod(b) : a.negate().mod(b.negate()).negate();
            case "**" -> a.pow(Values.small(b));
            case "<<" -> ofWholes("*", a, ofWholes("**", BigInteger.TWO, b));
            case ">>" -> ofWholes("//", a, ofWholes("**", BigInteger.TWO, b));
            case "&" -> a.and(b);
            case "|" -> a.or(b);
            default -> a.xor(b);
        };
        if (result.bitLength() > MOST_BITS) {
            throw tooLarge();
        }
        return result;
    }

    private static ScriptError tooLarge() {
        return new ScriptError("a whole number may have at most " + MOST_BITS + " bits");
    }

    private static double ofReals(String operator, double a, double b) {
        return switch (operator) {
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            case "/" -> a / b;
            case "//" -> Math.rint((a - ofReals("%", a, b)) / b);
            case "%" -> a % b != 0 && (a < 0) != (b < 0) ? a % b + b : Math.copySign(a % b, b);
            case "**" -> Builtins.defined("a power", Math.pow(a, b), a, b);
            default -> throw new ScriptError("'" + operator + "' takes whole numbers; a power is written **");
        };
    }

    private Object repeated(Object x, int times) {
        int count = Math.max(0, times);
        if (x instanceof String text) {
            values.budget().spendText((long) text.length() * count);
            return text.repeat(count);
        }
        if (x instanceof Sequence sequence) {
            values.budget().spend((long) Math.max(1, sequence.items.size()) * count);
            return new Sequence(
                    Collections.nCopies(count, sequence.items).stream()
                            .flatMap(List::stream)
                            .toList(),
                    sequence.isTuple);
        }
        throw Values.expected("a number", x);
    }

    private String formatted(String format, List<Object> arguments) {
        Iterator<Object> next = arguments.iterator();
        String text = FORMAT.matcher(values.budget().text(format)).replaceAll(field -> {
            if (field.group().equals("%%")) {
                return "%";
            }
            if (!next.hasNext()) {
                throw new ScriptError("the format " + BadInputException.quote(format) + " lacks a value");
            }
            return Matcher.quoteReplacement(values.budget().text(field(field, next.next())));
        });
        if (next.hasNext()) {
            throw new ScriptError("the format " + BadInputException.quote(format) + " has too many values");
        }
        return text;
    }

    private String field(MatchResult field, Object value) {
        String layout = field.group()
                .substring(0, field.group().length() - field.group(4).length());
        try {
            return switch (field.group(4)) {
                case "s" -> String.format(Locale.ROOT, layout + "s", values.str(value));
                case "r" -> String.format(Locale.ROOT, layout + "s", values.repr(value));
                case "d", "i" -> String.format(Locale.ROOT, layout + "d", Values.truncated(Values.real(value)));
                // The exact decimal, so that a tie is rounded as the double lies.
                case "f" ->
                    String.format(
                            Locale.ROOT,
                            layout + "f",
                            new BigDecimal(Values.real(value))
                                    .setScale(
                                            field.group(3) == null
                                                    ? 6
                                                    : Integer.parseInt(
                                                            field.group(3).substring(1)),
                                            RoundingMode.HALF_EVEN));
                case "x", "X", "o" -> String.format(Locale.ROOT, layout + field.group(4), Values.whole(value));
                case "e" -> String.format(Locale.ROOT, layout + "e", Values.real(value));
                case "g" -> general(field, Values.real(value));
                default -> throw new ScriptError("the format '" + field.group() + "' is not known");
            };
        } catch (IllegalArgumentException e) {
            throw new ScriptError(
                    "the format '" + field.group() + "' does not suit " + BadInputException.quote(values.str(value)));
        }
    }

    /** Java's %g keeps the zeros at the end, which Python's drops. */
    private static String general(MatchResult field, double x) {
        int digits = field.group(3) == null
                ? 6
                : Math.max(1, Integer.parseInt(field.group(3).substring(1)));
        BigDecimal near = new BigDecimal(x)
                .round(new MathContext(digits, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
        int exponent = near.precision() - near.scale() - 1;
        String form =
                exponent < -4 || exponent >= digits ? (near.precision() - 1) + "e" : Math.max(0, near.scale()) + "f";
        return String.format(Locale.ROOT, "%" + field.group(1) + field.group(2) + "." + form, near);
    }

    boolean holds(String comparison, Object a, Object b) {
        return switch (comparison) {
            case "==" -> values.areEqual(a, b);
            case "!=" -> !values.areEqual(a, b);
            case "is" -> a.equals(b);
            case "is not" -> !a.equals(b);
            case "in" -> contains(b, a);
            case "not in" -> !contains(b, a);
            default -> !a.equals(Double.NaN) && !b.equals(Double.NaN) && isOrdered(comparison, values.compare(a, b));
        };
    }

    private static boolean isOrdered(String comparison, int order) {
        return order == 0 ? comparison.endsWith("=") : (order < 0) == comparison.startsWith("<");
    }

    private boolean contains(Object whole, Object part) {
        return whole instanceof String text
                ? values.searched(text, Values.text(part)).contains(Values.text(part))
                : whole instanceof Dict dict
                        ? dict.get(part).isPresent()
                        : values.items(whole).stream().anyMatch(item -> values.areEqual(item, part));
    }

    Object subscript(Object whole, Object key) {
        if (whole instanceof Dict dict) {
            return dict.get(key)
                    .orElseThrow(() -> new ScriptError("there is no key " + BadInputException.quote(values.str(key))));
        }
        List<Object> items = whole instanceof Sequence sequence ? sequence.items : values.items(whole);
        return items.get(position(Values.small(key), items.size()));
    }

    static int position(int index, int size) {
        if (index >= size || index < -size) {
            throw new ScriptError("the index " + index + " is outside a list of " + size);
        }
        return Math.floorMod(index, size);
    }

    Object slice(Object whole, Object start, Object stop, Object stride) {
        List<Object> items = values.items(whole);
        int step = stride == Values.NONE ? 1 : Values.small(stride);
        if (step == 0 || whole instanceof Dict) {
            throw new ScriptError("a slice takes a list or a text, and a step that is not zero");
        }
        int first = step > 0 ? 0 : items.size() - 1;
        int past = step > 0 ? items.size() : -1;
        ToIntFunction<Object> clamped = bound -> Math.max(
                Math.min(first, past),
                Math.min(Math.max(first, past), Values.small(bound) + (Values.small(bound) < 0 ? items.size() : 0)));
        int end = stop == Values.NONE ? past : clamped.applyAsInt(stop);
        List<Object> part = IntStream.iterate(
                        start == Values.NONE ? first : clamped.applyAsInt(start),
                        i -> step > 0 ? i < end : i > end,
                        i -> i + step)
                .mapToObj(items::get)
                .toList();
        return whole instanceof Sequence sequence
                ? new Sequence(part, sequence.isTuple)
                : part.stream().map(Values::text).collect(Collectors.joining());
    }
}
