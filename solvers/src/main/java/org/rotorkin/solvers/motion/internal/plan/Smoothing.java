package org.rotorkin.solvers.motion.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.solvers.internal.Vectors;

/**
 * Lessens a route's {@link Strain} by damped Gauss-Newton steps on all its rows at once. That spreads self-motions over
 * the path, and takes out what a pose's rounding does to the joints beside a singularity. A step is taken only if every row
 * stays within the tolerance and the limits, and joined to the next. For one thread.
 */
final class Smoothing {
    /** No joint moves by more than this in one step. */
    private static final double LONGEST = 0.4;

    /** A step that gains less than this share of the strain is the last. */
    private static final double SETTLED = 2e-5;

    /** The damping, as a stiffness for each radian of travel. Self-motions curve by about 1. */
    private static final double FIRST_DAMPING = 0.3;

    private static final double LEAST_DAMPING = 0.01;
    private static final double MOST_DAMPING = 1e6;

    /** A limit pushes back with each of these stiffnesses in turn. A soft one first finds where the route touches it. */
    private static final double[] WALLS = {1e2, 1e4, 1e6, 1e8};

    /** The share of the tolerance that a step may plan to use. A row that wants more is tightened. */
    private static final double ROOM = 0.8;

    /** A landing meets the planned miss to within this share of the tolerance. */
    private static final double CLOSELY = 0.003;

    /** A row that moves by less than this stays joined to its neighbours. */
    private static final double UNSEEN = 1e-5;

    /** The stiffness that holds a row in place. */
    private static final double HELD = 1e20;

    private final PathArm arm;
    private final Wishes wishes;
    private final Moves moves;
    private final Course course;
    private final Room limits;
    private final int firstRow;
    private final boolean holdsFirst;
    private final Strain strain;

    /** For each row, the stiffness that holds it back because a step went wrong there. */
    private final double[] pins;

    private Stance[] route;
    private double damping = FIRST_DAMPING;
    private boolean isSettled;

    /**
     * @param before where the arm is before the first row, if that move counts
     * @param holdsFirst whether the first row must stay as it is
     */
    Smoothing(
            PathArm arm,
            Wishes wishes,
            Course course,
            int firstRow,
            Stance[] route,
            double @Nullable [] before,
            boolean holdsFirst) {
        this.arm = arm;
        this.wishes = wishes;
        this.moves = new Moves(arm, wishes);
        this.course = course;
        this.limits = Room.of(arm);
        this.firstRow = firstRow;
        this.holdsFirst = holdsFirst;
        this.route = route;
        this.strain = new Strain(arm, wishes, course, firstRow, route, before);
        this.pins = new double[route.length];
    }

    List<double[]> configurations() {
        return Arrays.stream(route).map(Stance::q).toList();
    }

    /** For exact poses, takes out what the landings left of the tolerance. */
    void polish() {
        double[] nothing = new double[arm.task().dimension()];
        double within = CLOSELY * arm.tolerance();
        for (int k = holdsFirst ? 1 : 0; k < route.length && !arm.hasRoom(); k++) {
            Stance closer = route[k].error() > within
                    ? Landing.lacking(arm, route[k].q(), course.aim(firstRow + k), limits, nothing, within)
                    : null;
            if (closer != null
                    && closer.error() < route[k].error()
                    && Vectors.gap(closer.q(), route[k].q()) < UNSEEN
                    && wishes.admit(closer)) {
                route[k] = closer;
            }
        }
    }

    /** Takes up to this many steps. */
    void run(int steps) {
        Stiffness stiffness = new Stiffness(route.length, arm.robot().jointCount());
        for (int step = 0; step < steps && !isSettled; step++) {
            double[][] change = change(stiffness);
            double old = strain.of(route);
            List<Integer> tight = new ArrayList<>();
            Stance[] next = landed(change, tight);
            if (next == null) {
                continue;
            }
            double gain = old - strain.of(next);
            boolean isTightened = false;
            for (int k : tight) {
                isTightened |= strain.tighten(k);
            }
            if (gain > 0) {
                route = next;
                Arrays.setAll(pins, k -> pins[k] * 0.3);
            }
            isSettled = (Math.abs(gain) < SETTLED * old && damping <= FIRST_DAMPING * 20 && !isTightened)
                    || damping > MOST_DAMPING;
            damping = gain > 0 ? Math.max(LEAST_DAMPING, damping * 0.4) : isTightened ? damping : damping * 5;
        }
    }

    /** The Gauss-Newton step. Where it would pass a limit, it is taken again with a wall there. */
    private double[][] change(Stiffness stiffness) {
        double[][] springs = strain.springs(route);
        double[][] forces = strain.forces(route, arm.task().dimension());
        double[][] change = stiffness.solve((k, block, force) -> write(k, block, force, forces[k], null, 0), springs);
        for (int pass = 0; pass < WALLS.length && passesLimit(change); pass++) {
            double[][] last = change;
            double wall = WALLS[pass];
            change = stiffness.solve((k, block, force) -> write(k, block, force, forces[k], last[k], wall), springs);
        }
        double[] none = new double[arm.robot().jointCount()];
        double longest = Arrays.stream(change)
                .mapToDouble(row -> Vectors.gap(row, none))
                .max()
                .orElse(0);
        if (longest > LONGEST) {
            double[][] all = change;
            Arrays.setAll(all, k -> Vectors.times(LONGEST / longest, all[k]));
        }
        return change;
    }

    private boolean passesLimit(double[][] change) {
        return IntStream.range(0, route.length).anyMatch(k -> {
            double[] q = Vectors.plus(route[k].q(), 1, change[k]);
            return Vectors.gap(q, limits.clamped(q)) > arm.tolerance();
        });
    }

    private void write(int k, double[] block, double[] force, double[] own, double @Nullable [] tried, double wall) {
        Stance stance = route[k];
        int size = force.length;
        int dimension = arm.task().dimension();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (int row = 0; row < dimension; row++) {
                    sum += stance.jacobian(row, i) * stance.jacobian(row, j);
                }
                block[i * size + j] = strain.weight(k) * sum;
                block[j * size + i] = strain.weight(k) * sum;
            }
            boolean isHeld = !arm.moves(i) || (k == 0 && holdsFirst);
            block[i * size + i] += isHeld ? HELD : damping * strain.share(k) + pins[k];
            force[i] = isHeld ? 0 : own[i];
            double value = stance.q()[i] + (tried == null ? 0 : tried[i]);
            double limit = Math.max(limits.lower()[i], Math.min(limits.upper()[i], value));
            if (value != limit) {
                block[i * size + i] += wall * strain.share(k);
                force[i] += wall * strain.share(k) * (limit - stance.q()[i]);
            }
        }
    }

    /** The route after a step, with each row brought to the miss that was planned for it. A row that fails is pinned. */
    private Stance @Nullable [] landed(double[][] change, List<Integer> tight) {
        Stance[] next = route.clone();
        boolean isSound = true;
        boolean isLastSound = true;
        for (int k = holdsFirst ? 1 : 0; k < route.length; k++) {
            wishes.report(firstRow + k);
            Stance stance = landed(k, change[k], tight);
            boolean isLanded = stance != null && wishes.admit(stance);
            if (stance != null && isLanded) {
                next[k] = stance;
            }
            if (!isLanded
                    || (k > 0
                            && isLastSound
                            && !moves.joins(next[k - 1], next[k], course.legTo(firstRow + k), limits))) {
                isSound = false;
                pins[k] = Math.max(1, 10 * pins[k]);
                if (isLanded) {
                    pins[k - 1] = Math.max(pins[k - 1], pins[k]);
                }
            }
            isLastSound = isLanded;
        }
        return isSound ? next : null;
    }

    private @Nullable Stance landed(int k, double[] change, List<Integer> tight) {
        Stance from = route[k];
        double[] planned = from.lacking();
        double[] q = from.q().clone();
        for (int joint = 0; joint < q.length; joint++) {
            if (arm.moves(joint)) {
                q[joint] += change[joint];
                for (int row = 0; row < planned.length; row++) {
                    planned[row] -= from.jacobian(row, joint) * change[joint];
                }
            }
        }
        double room = ROOM * arm.tolerance();
        double miss = Vectors.norm(planned);
        if (!arm.hasRoom()) {
            Arrays.fill(planned, 0);
        } else if (miss > room) {
            tight.add(k);
            planned = Vectors.times(room / miss, planned);
        }
        return Vectors.isFinite(q)
                ? Landing.lacking(arm, q, course.aim(firstRow + k), limits, planned, CLOSELY * arm.tolerance())
                : null;
    }
}
