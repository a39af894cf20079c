package org.rotorkin.solvers.ik.internal.motions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.solvers.ik.internal.kernel.Verdict;
import org.rotorkin.solvers.internal.Frame;
import org.rotorkin.solvers.internal.Vectors;

/** One pose for a {@link SpareArm}, and the ways to its solutions. Joints are the unit arm's. For one thread. */
final class Target {
    /** Newton's method that has not arrived after this many steps seldom does. */
    private static final int MOST_STEPS = 12;

    /** No step undoes a miss of more than this many times its length. Half a turn off, the steps are short too. */
    private static final double STEEPEST = 20;

    /** Far enough from a singularity for a step with most of its digits. */
    private static final double NUDGE = 1e-2;

    /** A member that was moved onto a limit may need a step or two to meet the pose again. */
    private static final int CONFIRMATIONS = 4;

    /** The error of a miss for each unit of a configuration's length. A slide far out could meet the pose by luck of it. */
    private static final double ROUNDING = 1e-15;

    private final SpareArm arm;
    private final Slices slices;
    private final Motor pose;
    private final Map<Integer, Double> locks;
    private final int jointCount;
    private final double[] inputs;
    private boolean isSeedBeside;
    private boolean isInDoubt;

    Target(SpareArm arm, Slices slices, Map<Integer, Double> locks, Motor pose) {
        this.arm = arm;
        this.slices = slices;
        this.pose = pose;
        this.locks = locks;
        this.jointCount = arm.limits().jointCount();
        this.inputs = new double[jointCount + Frame.SIZE];
        Motor local = arm.unitArm().toUnit(pose);
        int next = jointCount;
        for (Vec3 v : List.of(local.position(), local.rotate(Vec3.X), local.rotate(Vec3.Y), local.rotate(Vec3.Z))) {
            inputs[next++] = v.x();
            inputs[next++] = v.y();
            inputs[next++] = v.z();
        }
    }

    SpareArm arm() {
        return arm;
    }

    boolean hasClosedSlices() {
        return slices.areClosed();
    }

    /** Leaves the pose to the careful path. */
    void doubt() {
        isInDoubt = true;
    }

    boolean isInDoubt() {
        return isInDoubt;
    }

    /** One step from a configuration. */
    Spot step(double[] q) {
        System.arraycopy(q, 0, inputs, 0, jointCount);
        return arm.kernel().apply(inputs);
    }

    /** The step from a seed. One that is singular and all but a solution has none to trust, and leaves the pose in doubt. */
    Spot stepFromSeed(double[] seed) {
        Spot spot = step(seed);
        isSeedBeside = spot.miss() < Tolerances.BESIDE;
        boolean isRegular = spot.wedge() > Tolerances.SINGULAR_WEDGE && spot.basicWedge() > Tolerances.BLIND_WEDGE;
        if (isSeedBeside && !isRegular) {
            doubt();
        }
        return spot;
    }

    /** Whether that seed was all but a solution. */
    boolean isSeedBeside() {
        return isSeedBeside;
    }

    /** Puts the locked joints' values into a configuration, and returns it. */
    double[] locked(double[] q) {
        locks.forEach((joint, value) -> q[joint] = value / arm.unitArm().jointUnit(joint));
        return q;
    }

    /** A copy of one of the arm's fixed starts. */
    double[] start(int index) {
        return locked(arm.start(index));
    }

    /** The solution that Newton's method reaches from a start, which it overwrites, with no regard to limits. */
    @Nullable
    Spot land(double[] q, double lastStep) {
        for (int round = 0; round < MOST_STEPS; round++) {
            Spot spot = step(q);
            if (!(spot.basicWedge() > Tolerances.BLIND_WEDGE)) {
                nudge(q);
            } else if (spot.shift() > lastStep) {
                approach(q, spot);
            } else {
                return spot.miss() < STEEPEST * lastStep ? spot : null;
            }
        }
        return null;
    }

    /** Moves a configuration as far towards the end of its step as the screws can be trusted. */
    void approach(double[] q, Spot end) {
        double turn = Tolerances.LONGEST_TURN;
        for (int joint = 0; joint < jointCount; joint++) {
            double own = Math.abs(end.joint(joint) - q[joint]);
            turn = own > turn && arm.limits().repeats(joint) ? own : turn;
        }
        double share = Tolerances.LONGEST_TURN / turn;
        for (int joint = 0; joint < jointCount; joint++) {
            q[joint] += share * (end.joint(joint) - q[joint]);
        }
    }

    /** Moves a configuration a little, off a singularity at which there is no step. */
    void nudge(double[] q) {
        double[] direction = arm.start(0);
        for (int joint : arm.moving()) {
            q[joint] += NUDGE * Math.sin(direction[joint] + joint);
        }
    }

    /** What a kernel gives for some values of the spare joints. */
    record Slice(List<double[]> points, Verdict verdict) {
        /** Whether the points are solutions. If not, they are a closed form's near misses or guesses, or there are none. */
        boolean areRoots() {
            return verdict.count() > 0;
        }

        /** One of the near misses, another for each index, or else a configuration that is given. */
        double[] nearMiss(int index, double[] otherwise) {
            // Neighbouring branches differ only in their last step.
            return areRoots() || points.isEmpty() ? otherwise : points.get(3 * index % points.size());
        }
    }

    /** The slice whose spare joints are those of a configuration. */
    Slice slice(double[] through) {
        double[] values = new double[arm.spare().size()];
        for (int k = 0; k < values.length; k++) {
            int joint = arm.spare().get(k);
            values[k] = through[joint] * arm.limits().unit(joint);
        }
        double[] outputs = slices.solve(pose, values);
        if (outputs == null) {
            return new Slice(List.of(), Verdict.DOUBT);
        }
        Verdict verdict = Verdict.in(outputs);
        boolean areRoots = verdict.count() > 0;
        int count = areRoots || !slices.areClosed() ? verdict.count() : outputs.length / jointCount;
        List<double[]> points = new ArrayList<>(count);
        for (int k = 0; k < count; k++) {
            int first = jointCount * (areRoots ? verdict.branch(k) : k);
            double[] q = Arrays.copyOfRange(outputs, first, first + jointCount);
            arm.limits().toUnit(q);
            if (areRoots || Vectors.isFinite(q)) {
                points.add(q);
            }
        }
        return new Slice(points, verdict);
    }

    /** Moves a configuration onto the limits that it passes, and gives the step from there if it is a solution. It
     * must leave most of the tolerance, so that the listing has room to move it onto a limit in another turn.
     */
    @Nullable
    Spot confirm(double[] q) {
        for (int round = 0; round < CONFIRMATIONS; round++) {
            arm.limits().clamp(q);
            Spot spot = step(q);
            if (spot.miss() + ROUNDING * (1 + Vectors.norm(q)) < arm.accuracy().finest() / 4) {
                double[] corrected = spot.joints();
                if (spot.shift() < Tolerances.SETTLED && arm.limits().squaredExcess(corrected) == 0) {
                    System.arraycopy(corrected, 0, q, 0, jointCount);
                }
                return spot.basicWedge() > Tolerances.BLIND_WEDGE ? spot : null;
            }
            approach(q, spot);
        }
        return null;
    }
}
