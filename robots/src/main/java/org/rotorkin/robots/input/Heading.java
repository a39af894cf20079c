package org.rotorkin.robots.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The cell that heads a column, such as {@code alpha [deg]}, {@code x (mm)} or {@code q1_deg}.
 *
 * @param label the text before the unit
 * @param unit what stands in the unit's place, or nothing
 */
record Heading(String text, String label, String unit) {
    private static final Pattern BRACKETED =
            Pattern.compile("(.{0,200}?)(?: in)?\\s*[\\[(]\\s*(?:in )?([^\\[\\]()]*)[\\])]");
    private static final Pattern SUFFIXED = Pattern.compile("(.{1,200}?)(?:(?: in |\\s*[ _/,]\\s*)(\\p{L}+)|\\s*(°))");

    /** Only after a word for speed: q1_rad_s beside q1 is another column, and not a second q1. */
    private static final Pattern SUFFIXED_SPEED = Pattern.compile(
            "(?i)(.{0,20}?(?:speed|velocity|v_?max).{0,20}?)(?: in |\\s*[ _/,]\\s*|(?=°))([\\p{L}°]{1,20}(?: ?/ ?|[ _]per[ _]|_)\\p{L}{1,20}|rpm)");

    private static final Pattern LATEX = Pattern.compile("\\$|\\\\[()]|\\\\[,;! ]|\\\\(?:text|mathrm)\\{([^{}]*)\\}");

    static Heading of(String text) {
        Heading plain = ofPlain(LATEX.matcher(text).replaceAll("$1"));
        return new Heading(text, plain.label, plain.unit);
    }

    private static Heading ofPlain(String text) {
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            // a(i-1) has an index in the brackets, not a unit
            return new Heading(
                    text, bracketed.group(1), bracketed.group(2).matches("[in](\\W+1)?") ? "" : bracketed.group(2));
        }
        Matcher speed = SUFFIXED_SPEED.matcher(text);
        if (speed.matches() && SpeedUnit.named(speed.group(2)).isPresent()) {
            return new Heading(text, speed.group(1), speed.group(2));
        }
        Matcher suffixed = SUFFIXED.matcher(text);
        if (suffixed.matches()) {
            String suffix = suffixed.group(2) != null ? suffixed.group(2) : suffixed.group(3);
            if (Unit.named(suffix).isPresent()) {
                return new Heading(text, suffixed.group(1), suffix);
            }
        }
        return new Heading(text, text, "");
    }

    Heading withUnit(String newUnit) {
        return newUnit.isEmpty() || newUnit.equals("-") ? this : new Heading(text, label, newUnit);
    }
}
