package org.rotorkin.solvers.ik.internal.motions;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows a self-motion round to its start, with about one step of the kernel for each arc. The last arc's cubic
 * predicts, and the kernel corrects. A jump to a curve that passes close by shows as a reversed tangent.
 */
final class Follower {
    /** The first stride is short, since it is predicted by a straight line. */
    private static final double FIRST_STRIDE = 0.3;

    /** Over a longer one, the screws change too much for the ends to tell what lies between. */
    private static final double LONGEST_STRIDE = 1.2;

    /** A curve that needs a shorter stride than this runs into a singularity. */
    private static final double SHORTEST_STRIDE = 1e-5;

    /** A closed curve has some tens of arcs. One along endless slides never closes. */
    private static final int MOST_ARCS = 400;

    /** Strides are chosen for a prediction that is off by this share of them, and are refused at four times that. */
    private static final double AIMED_SHIFT = 0.05;

    /** They are also chosen to turn the tangent by no more than this many radians, and are refused at twice that. */
    private static final double AIMED_TURN = 0.5;

    /** The wedge falls in proportion to the distance from a singularity, so a stride may change it by only this factor. */
    private static final double WEDGE_FACTOR = 4.5;

    // An arc's error as shares of its ends' shifts, of its length times 1 - cos of its turn, and of its length. On real
    // arms the true error is mostly under a fifth of that.
    private static final double ERROR_OF_SHIFT = 0.2;
    private static final double ERROR_OF_TURN = 0.05;
    private static final double ERROR_OF_LENGTH = 0.004;

    private final Target target;
    private final Limits limits;
    private final double[] aim;

    Follower(Target target) {
        this.target = target;
        this.limits = target.arm().limits();
        this.aim = new double[limits.jointCount()];
    }

    /** The curve through a settled spot. If it does not close, the pose is in doubt, and this is a part of it. */
    List<Arc> from(Spot start) {
        List<Arc> arcs = new ArrayList<>();
        double[] home = start.joints();
        Spot here = start;
        Arc last = null;
        double stride = FIRST_STRIDE;
        while (stride > SHORTEST_STRIDE && here.wedge() > Tolerances.SINGULAR_WEDGE && arcs.size() < MOST_ARCS) {
            Spot next = target.step(predicted(here, last, stride));
            double shift = next.shift();
            double strain = strain(here, next, stride);
            if (strain < 1 && shift > next.wedge()) {
                // The nearest singularity is only a few wedges away, so one step has not come close.
                next = target.step(next.joints());
                strain = next.shift() < shift / 4 ? Math.max(strain, strain(here, next, stride)) : 1;
            }
            if (!(strain < 1)) {
                stride /= 2;
                if (last != null && here.shift() > AIMED_SHIFT * stride / 4) {
                    // The fault may lie with the spot that the stride starts from.
                    here = target.step(here.joints());
                    last = arc(last.from(), here);
                    arcs.set(arcs.size() - 1, last);
                }
                continue;
            }
            last = arc(here, next);
            if (!arcs.isEmpty() && start.alignment(next) > 0 && Passage.isThrough(last, home, limits)) {
                arcs.add(arc(here, start.inTurnOf(here, limits)));
                return arcs;
            }
            arcs.add(last);
            here = next;
            stride = Math.min(LONGEST_STRIDE, stride * Math.min(2, 0.5 / strain));
        }
        target.doubt();
        return arcs;
    }

    private double[] predicted(Spot here, @Nullable Arc last, double stride) {
        if (last != null) {
            return last.at(1 + stride / last.length(), aim);
        }
        for (int joint = 0; joint < aim.length; joint++) {
            aim[joint] = here.joint(joint) + stride * here.tangent(joint);
        }
        return aim;
    }

    /** About in proportion to the stride: 1/2 for the one aimed at, and 1 or more, or NaN, for one that is refused. */
    private static double strain(Spot here, Spot next, double stride) {
        double ofShift = Math.sqrt(next.shift() / (4 * AIMED_SHIFT * stride));
        double ofTurn = Math.sqrt(Math.abs(2 - 2 * here.alignment(next))) / (2 * AIMED_TURN);
        double ofWedge = Math.abs(next.wedge() - here.wedge())
                / (next.wedge() + here.wedge())
                * ((WEDGE_FACTOR + 1) / (WEDGE_FACTOR - 1));
        return next.basicWedge() > Tolerances.BLIND_WEDGE ? Math.max(ofShift, Math.max(ofTurn, ofWedge)) : 1;
    }

    /** A prediction's error is many times that between the ends, and the ends' own errors go with it too. */
    private static Arc arc(Spot from, Spot to) {
        double bend = ERROR_OF_TURN * (1 - from.alignment(to)) + ERROR_OF_LENGTH;
        return Arc.between(from, to, ERROR_OF_SHIFT * (from.shift() + to.shift()) + bend * from.distance(to));
    }
}
