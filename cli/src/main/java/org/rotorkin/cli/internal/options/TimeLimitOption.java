package org.rotorkin.cli.internal.options;

import java.time.Duration;
import org.rotorkin.cli.internal.quantities.Quantities;
import org.rotorkin.robots.input.Unit;
import picocli.CommandLine.Option;

/** The {@code --time-limit} option. */
public final class TimeLimitOption {
    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            order = 30,
            description = "Give up a proof or a singular set, with status 3, after this long; 30 by default.")
    private String seconds = "30";

    /** The time allowed, rounded up to a millisecond. */
    public Duration limit() {
        double value = Quantities.number("--time-limit", seconds, Unit.NONE);
        if (!(value > 0 && value < 1e9)) {
            throw new IllegalArgumentException("--time-limit must be a positive number of seconds");
        }
        return Duration.ofMillis((long) Math.ceil(1000 * value));
    }
}
