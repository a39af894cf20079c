package org.rotorkin.cli.internal.quantities;

import java.util.Locale;
import java.util.function.Function;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.input.Numbers;
import org.rotorkin.robots.input.Unit;

/** Warns of poses that seem to be in other units than those they are read in. */
final class PoseDoubts {
    /** In metres. A tool or target this near its origin was more likely written in metres than in millimetres. */
    private static final double TINY = 0.002;

    /** A tool or frame this many arm's lengths away was more likely written in millimetres than in metres. */
    private static final double FAR = 10;

    /** In radians: a whole turn, rounded up. */
    private static final double TURN = 6.3;

    /** How far from 1 the length of a unit vector can be when it is rounded to three decimals. */
    private static final double UNIT_LENGTH = 1e-3;

    private final Quantities quantities;
    private final boolean hasFixedUnits;
    private boolean warnedOfMetres;

    PoseDoubts(Quantities quantities, boolean hasFixedUnits) {
        this.quantities = quantities;
        this.hasFixedUnits = hasFixedUnits;
    }

    void checkAngle(String name, double value, String text, Unit unit, Function<String, BadInputException> problem) {
        quantities.checked(
                value,
                text,
                unit,
                Joint.revolute(name, -TURN, TURN),
                hasFixedUnits ? "give --pose-format rotvec or rpy, with --mm and --degrees" : "give --degrees",
                problem);
    }

    void checkTarget(Motor target, Function<String, BadInputException> problem) {
        if (hasFixedUnits) {
            checkTiny(target, "the format " + quantities.poseFormat() + " is in millimetres", problem);
        }
    }

    /** Six numbers that were read as a whole pose, for an axis task. Angles hardly ever make a unit vector. */
    void checkNoDirection(PoseText text, Function<String, BadInputException> problem) {
        double squares = text.items().stream()
                .skip(3)
                .mapToDouble(item -> Math.pow(Numbers.decimal(item).orElse(Double.NaN), 2))
                .sum();
        if (Math.abs(Math.sqrt(squares) - 1) < UNIT_LENGTH
                && text.labels().get(3).isEmpty()
                && !text.isUrScript()) {
            quantities.note(problem.apply("warning: in the format " + quantities.poseFormat()
                            + " six numbers are a whole pose, but the last three look like a direction; if so, label"
                            + " them, as in ax=0,ay=0,az=-1")
                    .getMessage());
        }
    }

    void checkOffset(Motor offset, PoseText text, Unit unit, Function<String, BadInputException> problem) {
        if (text.isUrScript() || !text.items().stream().limit(3).allMatch(Numbers::isBare)) {
            return;
        }
        double distance = offset.position().norm();
        if (unit == Unit.MILLIMETRE) {
            checkTiny(offset, "lengths are in millimetres here", problem);
        } else if (distance > FAR * quantities.robot().size()) {
            warn(problem, "%.4g m looks like millimetres; if so, give --mm, or write 'mm' after the numbers", distance);
        }
    }

    private void checkTiny(Motor pose, String reason, Function<String, BadInputException> problem) {
        double distance = pose.position().norm();
        if (distance > 0 && distance < TINY && !warnedOfMetres) {
            warnedOfMetres = true;
            warn(problem, "%.4g mm looks like metres, but " + reason, Unit.MILLIMETRE.fromBase(distance));
        }
    }

    private void warn(Function<String, BadInputException> problem, String pattern, double distance) {
        quantities.note(problem.apply("warning: a distance of " + String.format(Locale.ROOT, pattern, distance))
                .getMessage());
    }
}
