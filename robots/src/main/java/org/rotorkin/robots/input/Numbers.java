package org.rotorkin.robots.input;

import java.text.Normalizer;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people type them, the same in every locale. */
public final class Numbers {
    private static final String DIGITS = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?";
    private static final Pattern DECIMAL = Pattern.compile("[+-]?" + DIGITS);
    private static final Pattern WITH_UNIT = Pattern.compile("([+-]?) ?(" + DIGITS + ") ?([a-zA-Z°º]*)");
    private static final Pattern OF_PI = Pattern.compile("(?i)([+-]?) ?(?:(" + DIGITS + ") ?\\*? ?)?(?:pi|π) ?(?:\\* ?("
            + DIGITS + "))? ?(?:/ ?(" + DIGITS + "))? ?(?:rad)?");

    private static final Pattern FULL_WIDTH = Pattern.compile("[\uFF01-\uFF5E]+");

    private Numbers() {}

    /** A plain decimal number, with a point and perhaps an exponent. The typographic minus is a minus. */
    public static OptionalDouble decimal(String text) {
        String plain = text.replace('−', '-');
        return DECIMAL.matcher(plain).matches() ? OptionalDouble.of(Double.parseDouble(plain)) : OptionalDouble.empty();
    }

    /** Whether a number's text names no unit and no multiple of pi. */
    public static boolean isBare(String text) {
        return text.matches("[^\\p{L}°]*+(?:[eE][+−-]?\\d++)?");
    }

    /** * A finite number in metres or radians. The text is in the given unit unless it names its own, as {@code 90°} and
     * {@code 310 mm} do; {@code pi/2} and {@code -3π/4} are numbers too.
     *
     * @throws IllegalArgumentException saying why the text is no such number
     */
    public static double parse(String text, Unit unit) {
        OptionalDouble plain = decimal(text);
        double value = plain.isPresent() ? unit.toBase(plain.getAsDouble()) : typed(text, unit);
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(BadInputException.quote(text) + " is not a finite number");
        }
        return value;
    }

    private static double typed(String text, Unit unit) {
        String plain = FULL_WIDTH
                .matcher(text)
                .replaceAll(wide -> Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)))
                .replaceAll("[−–]", "-")
                .replaceAll("[\\s\\h]+", " ")
                .strip();
        Matcher pi = OF_PI.matcher(plain);
        if (pi.matches()) {
            if (unit == Unit.DEGREE && !plain.endsWith("rad")) {
                throw new IllegalArgumentException(
                        BadInputException.quote(text) + " looks like radians, but degrees are expected here");
            }
            double value = (pi.group(1).equals("-") ? -1 : 1)
                    * factor(pi.group(2))
                    * Math.PI
                    * factor(pi.group(3))
                    / factor(pi.group(4));
            return unit.isAngle() ? value : unit.toBase(value);
        }
        Matcher number = WITH_UNIT.matcher(plain);
        Optional<Unit> own = !number.matches()
                ? Optional.empty()
                : number.group(3).isEmpty() ? Optional.of(unit) : Unit.named(number.group(3));
        if (own.isEmpty()) {
            throw new IllegalArgumentException(BadInputException.quote(text) + " is not a finite number");
        }
        if (!own.get().measuresSameAs(unit)) {
            throw new IllegalArgumentException(BadInputException.quote(text) + " is not " + unit.quantity());
        }
        return own.get().toBase(Double.parseDouble(number.group(1) + number.group(2)));
    }

    private static double factor(@Nullable String digits) {
        return digits == null ? 1 : Double.parseDouble(digits);
    }
}
