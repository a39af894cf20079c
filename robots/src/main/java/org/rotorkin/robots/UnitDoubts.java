package org.rotorkin.robots;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.rotorkin.robots.input.Numbers;
import org.rotorkin.robots.input.Row;
import org.rotorkin.robots.input.Table;
import org.rotorkin.robots.input.Unit;

/** Warns where the numbers of a DH table do not look like the unit that they are read in, once for each unit. */
final class UnitDoubts {
    private static final Pattern SAYS_DEGREES = Pattern.compile("(?i)\\b(deg|degrees(?![ -]of[ -]freedom))\\b");
    private static final Pattern SAYS_MILLIMETRES = Pattern.compile("(?i)\\b(mm|millimet(re|er)s)\\b");

    /** No angle is written as more than a turn in radians, but a limit that is no whole number may reach five turns. */
    private static final double LARGEST_ANGLE = 6.3;

    private static final double LARGEST_LIMIT = 32;

    /** No link is this many metres long. */
    private static final double LONGEST_LINK = 50;

    /** Few joints make over five turns a second, and few make under 32 degrees. */
    private static final double FASTEST_TURN = 32;

    /** Axes half a metre apart meet within fifty if they are tilted by more than this. */
    private static final double NEARLY_PARALLEL = 0.01;

    private final List<Runnable> longOffsets = new ArrayList<>();
    private final Table table;
    private final Consumer<String> notes;
    private final boolean titleSaysDegrees;
    private final boolean titleSaysMillimetres;
    private final Set<String> suggested = new HashSet<>();

    UnitDoubts(Table table, Consumer<String> notes) {
        this.table = table;
        this.notes = notes;
        this.titleSaysDegrees = table.preamble().stream().anyMatch(SAYS_DEGREES.asPredicate());
        this.titleSaysMillimetres = table.preamble().stream().anyMatch(SAYS_MILLIMETRES.asPredicate());
    }

    void checkLength(Row row, String column, double metres) {
        if (table.unit(column).isEmpty() && Math.abs(metres) > (titleSaysMillimetres ? 0 : LONGEST_LINK)) {
            Runnable warning = () -> warn(row, column, "metres but looks like millimetres", "mm");
            if (column.equals("d") && !titleSaysMillimetres) {
                longOffsets.add(warning);
            } else {
                warning.run();
            }
        } else if (table.unit(column).isEmpty()
                && metres != 0
                && table.unit(column.equals("a") ? "d" : "a").equals(Optional.of(Unit.MILLIMETRE))) {
            warn(row, column, "metres, though the other lengths are not", "mm");
        }
    }

    /** A long d is no sign of another unit if two axes are nearly parallel, since their common normal is then far off. */
    void checkOffsets(List<DhTable.Link> links) {
        if (links.stream()
                .mapToDouble(link -> Math.abs(Math.sin(link.alpha())))
                .noneMatch(tilt -> tilt > Math.ulp(Math.PI) && tilt < NEARLY_PARALLEL)) {
            longOffsets.forEach(Runnable::run);
        }
    }

    void checkAngle(Row row, String column, double radians) {
        if (table.unit(column).orElse(Unit.RADIAN) == Unit.DEGREE) {
            double written = Math.abs(Math.toDegrees(radians));
            if (Math.min(Math.abs(written - Math.PI / 2), Math.abs(written - Math.PI)) < Tolerances.TYPED_PI) {
                warn(row, column, "degrees but looks like radians", "rad");
            }
            return;
        }
        boolean mayBeTurns = (column.equals("lower") || column.equals("upper")) && radians != Math.rint(radians);
        double largest =
                titleSaysDegrees && table.unit(column).isEmpty() ? 0 : mayBeTurns ? LARGEST_LIMIT : LARGEST_ANGLE;
        if (Math.abs(radians) > largest) {
            warn(row, column, "radians but looks like degrees", "deg");
        }
    }

    /** A speed without a unit is also in doubt in a table whose angles are in degrees. */
    void checkTurningSpeed(Row row, String column, double radiansPerSecond) {
        boolean amongDegrees = titleSaysDegrees || table.unit("alpha").equals(Optional.of(Unit.DEGREE));
        boolean lacksUnit = Numbers.isBare(row.text(column)) && row.speed(column, Unit.DEGREE) != radiansPerSecond;
        if (lacksUnit && radiansPerSecond > (amongDegrees ? 0 : FASTEST_TURN)) {
            warn(row, column, "rad/s but may be in degrees", "deg/s");
        }
    }

    /** A cell that names its own unit is beyond doubt. */
    private void warn(Row row, String column, String doubt, String unit) {
        if (Numbers.isBare(row.text(column)) && suggested.add(unit)) {
            notes.accept(row.problem("warning: " + column + " = " + row.text(column) + " is read as " + doubt
                            + "; if so, head the column '" + column + " [" + unit + "]'")
                    .getMessage());
        }
    }
}
