package org.rotorkin.solvers.motion.internal.plan;

import org.jspecify.annotations.Nullable;
import org.rotorkin.solvers.internal.Vectors;

/** Continuous motions of an arm along the legs of a course. For one thread. */
final class Moves {
    /** A step in which no joint moves more than this is continuous: the tip strays by 3e-4 of the arm's size at most. */
    static final double FINE = 0.05;

    /** Newton's method may change branch in a step longer than this, so the leg is first halved. */
    private static final double LEAP = 0.5;

    /** After this many halvings a leg is a billionth of itself, and a step that is still long is a self-motion or a jump. */
    private static final int DEEPEST = 40;

    /** After this many, halving has failed to shorten a leap. */
    private static final int DEEP = 12;

    /** On one branch, a step times the least singular value is under this many times the tip's step. */
    private static final double ONE_BRANCH = 10;

    /** The landings that one question may take, beyond those that the length of its step needs. */
    private static final int LANDINGS = 600;

    private final PathArm arm;
    private final Wishes wishes;
    private int landingsLeft;

    Moves(PathArm arm, Wishes wishes) {
        this.arm = arm;
        this.wishes = wishes;
    }

    /** The {@link Landing} on a row, if the wishes admit it. */
    @Nullable
    Stance land(double[] start, Aim aim, Room room) {
        return admitted(Landing.onto(arm, start, aim, room, arm.tolerance()));
    }

    private @Nullable Stance admitted(@Nullable Stance stance) {
        return stance != null && wishes.admit(stance) ? stance : null;
    }

    /** Where the arm comes to if it follows a leg with the least motion that it can, sliding along any limit. */
    @Nullable
    Stance carry(Stance from, Leg leg, Room room) {
        landingsLeft = 4 * LANDINGS;
        return carry(from, leg, room, arm.tolerance(), 0);
    }

    private @Nullable Stance carry(Stance from, Leg leg, Room room, double accepted, int depth) {
        Stance end = Landing.onto(arm, from.q(), leg.to(), room, accepted);
        if (end != null && !wishes.admit(end) && Vectors.gap(from.q(), end.q()) <= FINE) {
            return null;
        }
        if (end != null
                && (depth >= DEEP || Vectors.gap(from.q(), end.q()) <= LEAP)
                && wishes.admit(end)
                && bridge(from, end, leg, room, FINE, 0)) {
            return end;
        }
        boolean isLinear = leg.length() < from.sigma() * FINE / 4;
        if (isLinear || leg.length() < leg.allowance() / 16 || depth == DEEPEST || --landingsLeft < 0) {
            return null;
        }
        Aim middle = leg.middle();
        Stance half = carry(from, leg.upTo(middle), room, leg.allowance(), depth + 1);
        return half == null ? null : carry(half, leg.onFrom(middle), room, accepted, depth + 1);
    }

    /** Whether a continuous motion along a leg leads from one configuration to another. */
    boolean joins(Stance from, Stance to, Leg leg, Room room) {
        return joins(from, to, leg, room, FINE);
    }

    /** The same for two that may lie on different branches, however close. The gap between them is looked into. */
    boolean crosses(Stance from, Stance to, Leg leg, Room room) {
        return joins(from, to, leg, room, Math.min(FINE, Vectors.gap(from.q(), to.q()) / 5));
    }

    private boolean joins(Stance from, Stance to, Leg leg, Room room, double fine) {
        landingsLeft = LANDINGS + (int) Math.min(1e6, 4 * Vectors.gap(from.q(), to.q()) / FINE);
        return bridge(from, to, leg, room, fine, 0);
    }

    /** Lands the middle of the joints' straight line on the middle of the leg, and so on until all steps are fine. */
    private boolean bridge(Stance from, Stance to, Leg leg, Room room, double fine, int depth) {
        double step = Vectors.gap(from.q(), to.q());
        if (step <= fine && !mayHideSingularity(from, to, step)) {
            return true;
        }
        if (!mayJoin(from, to, step, leg) || depth == DEEPEST || --landingsLeft < 0) {
            return false;
        }
        Aim middle = leg.middle();
        double[] between = Vectors.times(0.5, Vectors.plus(from.q(), 1, to.q()));
        Stance half = admitted(Landing.onto(arm, between, middle, room, leg.allowance()));
        if (half == null) {
            return false;
        }
        // A jump is in the longer half, so that goes first.
        return Vectors.gap(from.q(), half.q()) > Vectors.gap(half.q(), to.q())
                ? bridge(from, half, leg.upTo(middle), room, fine, depth + 1)
                        && bridge(half, to, leg.onFrom(middle), room, fine, depth + 1)
                : bridge(half, to, leg.onFrom(middle), room, fine, depth + 1)
                        && bridge(from, half, leg.upTo(middle), room, fine, depth + 1);
    }

    /** False if a step is surely a jump: without spare joints, far too long for a regular end and so short a leg. */
    boolean mayJoin(Stance from, Stance to, double step, Leg leg) {
        return arm.hasSpare()
                || step * Math.max(from.sigma(), to.sigma()) <= ONE_BRANCH * (leg.length() + 2 * leg.allowance());
    }

    /** With a clearance, a step must also be too short for the least singular value to fall to zero and rise again. */
    private boolean mayHideSingularity(Stance from, Stance to, double step) {
        return wishes.clearance() > 0 && 4 * arm.lever() * step > from.sigma() + to.sigma();
    }
}
