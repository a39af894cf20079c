package org.rotorkin.robots.input;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A unit of speed: a length or an angle in so many seconds. */
record SpeedUnit(Unit way, double seconds) {
    private static final Pattern QUOTIENT =
            Pattern.compile("(.{1,20}?)(?: ?/ ?|[ _]per[ _]|_)(?:s|sec|second|(min|minute))");

    /** One turn a minute is a degree in a sixth of a second. */
    private static final SpeedUnit RPM = new SpeedUnit(Unit.DEGREE, 60.0 / 360);

    static Optional<SpeedUnit> named(String text) {
        String words = text.strip().toLowerCase(Locale.ROOT);
        if (words.equals("rpm")) {
            return Optional.of(RPM);
        }
        Matcher quotient = QUOTIENT.matcher(words);
        return !quotient.matches()
                ? Optional.empty()
                : Unit.named(quotient.group(1))
                        .filter(way -> way != Unit.NONE)
                        .map(way -> new SpeedUnit(way, quotient.group(2) == null ? 1 : 60));
    }
}
