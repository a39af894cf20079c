package org.rotorkin.solvers.ik.internal.motions;

import java.util.ArrayList;
import java.util.List;
import org.rotorkin.robots.Angles;

/**
 * The values of a single spare joint at which its solutions inside the limits may begin or end: where another joint
 * meets a limit, or it turns back itself. Arcs are halved for as long as they may hold such a place.
 */
final class Landmarks {
    /** An arc along which the spare joint changes by less than this stands for one value. */
    private static final double POINT = 1e-9;

    /** A curve that needs more halvings than this runs along a limit. */
    private static final int MOST_HALVINGS = 4000;

    /** Halving makes a point of any arc before this, except at a singularity, where its halves need not be shorter. */
    private static final int DEEPEST = 40;

    private final Target target;
    private final Limits limits;
    private final int spare;
    private final List<Double> values = new ArrayList<>();
    private int halvings;

    private Landmarks(Target target) {
        this.target = target;
        this.limits = target.arm().limits();
        this.spare = target.arm().spare().get(0);
    }

    /** Those of some curves, in any turn, and in the original arm's unit. */
    static List<Double> of(List<Curve> curves, Target target) {
        Landmarks landmarks = new Landmarks(target);
        for (Curve curve : curves) {
            landmarks.halvings = 0;
            landmarks.add(curve.start().joint(landmarks.spare));
            curve.arcs().forEach(arc -> landmarks.search(arc, 0));
        }
        return landmarks.values;
    }

    private void add(double value) {
        values.add(value * limits.unit(spare));
    }

    private void search(Arc arc, int depth) {
        boolean mayHoldOne = !arc.isMonotone(spare);
        for (int joint = 0; joint < limits.jointCount(); joint++) {
            double excess = excess(joint, arc.middle(joint));
            if (excess > arc.spread(joint) + Tolerances.ON_LIMIT) {
                return;
            }
            mayHoldOne |= excess > -arc.spread(joint) && !arc.isStill(joint);
        }
        if (mayHoldOne && arc.spread(spare) > POINT && depth < DEEPEST && halvings++ < MOST_HALVINGS) {
            arc.halves(target).forEach(half -> search(half, depth + 1));
        } else if (mayHoldOne) {
            add(arc.middle(spare));
        }
    }

    /** How far a value is outside the limits in its best turn; negative inside. */
    private double excess(int joint, double value) {
        double lower = limits.lower(joint);
        double upper = limits.upper(joint);
        if (!limits.repeats(joint)) {
            return Math.max(lower - value, value - upper);
        }
        return upper - lower >= Angles.TURN
                ? Double.NEGATIVE_INFINITY
                : Math.abs(limits.difference(joint, value, (lower + upper) / 2)) - (upper - lower) / 2;
    }
}
