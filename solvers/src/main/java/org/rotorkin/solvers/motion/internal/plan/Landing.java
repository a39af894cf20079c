package org.rotorkin.solvers.motion.internal.plan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rotorkin.solvers.internal.LeastSquares;
import org.rotorkin.solvers.internal.Vectors;

/**
 * Newton's method onto an aim, inside the limits, which moves the joints no more than it must. Its damping leaves alone
 * the directions in which a small step moves the tip by less than is accepted. So it does not chase a pose's rounding.
 */
final class Landing {
    private static final int MOST_STEPS = 60;

    /** The error may rise for a few steps as they follow a curved valley. */
    private static final int PATIENCE = 5;

    /** The share of what is accepted that is used, so that another calculation of the miss agrees that it is met. */
    private static final double USED = 0.9999;

    /** A miss under this many times what is accepted may still meet it, if distance and angle are weighed anew. */
    private static final double NEARLY = 1.5;

    private Landing() {}

    /** A configuration near a start that misses an aim by no more than is accepted: the start itself, if it does. */
    static @Nullable Stance onto(PathArm arm, double[] start, Aim aim, Room room, double accepted) {
        Stance stance = arm.at(room.clamped(start), aim);
        double least = Double.POSITIVE_INFINITY;
        double floor = accepted / Moves.FINE;
        double ofLengths = 1;
        for (int step = 0, idle = 0; stance.miss() > USED * accepted; step++) {
            double error = stance.error();
            idle = error < 0.9 * least ? 0 : idle + 1;
            least = Math.min(least, error);
            boolean isNear = stance.miss() < NEARLY * accepted;
            if (step == MOST_STEPS || idle > (isNear ? 3 * PATIENCE : PATIENCE) || !Double.isFinite(error)) {
                return null;
            }
            if (idle > 0) {
                floor /= 2;
                if (isNear && stance.distance() > 0 && stance.angle() > 0) {
                    ofLengths *= Math.max(0.5, Math.min(2, Math.sqrt(stance.distance() / stance.angle())));
                }
            }
            stance = step(arm, stance, stance.lacking(), aim, room, Math.max(error, floor), ofLengths);
        }
        return stance;
    }

    /** The same, but first as near as small steps come to lacking just something given, and not nothing. */
    static @Nullable Stance lacking(PathArm arm, double[] start, Aim aim, Room room, double[] wanted, double within) {
        Stance stance = arm.at(room.clamped(start), aim);
        for (int step = 0; step < PATIENCE; step++) {
            double[] excess = Vectors.plus(stance.lacking(), -1, wanted);
            double error = Vectors.norm(excess);
            if (!(error > within)) {
                break;
            }
            stance = step(arm, stance, excess, aim, room, Math.max(error, arm.tolerance() / Moves.FINE), 1);
        }
        return stance.miss() <= USED * arm.tolerance() ? stance : onto(arm, stance.q(), aim, room, arm.tolerance());
    }

    private static Stance step(
            PathArm arm, Stance from, double[] wanted, Aim aim, Room room, double damping, double ofLengths) {
        double[] quick = ofLengths == 1 ? from.stepped(wanted, damping) : null;
        if (quick != null && Arrays.equals(quick, room.clamped(quick))) {
            return arm.at(quick, aim);
        }
        double[][] rows = from.jacobian();
        for (int row = 0; ofLengths != 1 && row < arm.task().lengthCount(); row++) {
            rows[row] = Vectors.times(ofLengths, rows[row]);
            wanted[row] *= ofLengths;
        }
        return arm.at(
                room.clamped(LeastSquares.bounded(rows, wanted, damping, from.q(), room.lower(), room.upper())), aim);
    }
}
