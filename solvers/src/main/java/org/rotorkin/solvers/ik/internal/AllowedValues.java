package org.rotorkin.solvers.ik.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Angles;
import org.rotorkin.robots.Joint;
import org.rotorkin.solvers.ik.internal.kernel.Verdict;
import org.rotorkin.solvers.ik.internal.listing.JointRanges;
import org.rotorkin.solvers.ik.internal.listing.Lines;

/**
 * The values of a single spare joint at which a pose has a solution inside the limits. Slices decide: one is solved
 * between each two landmarks of the self-motions, and bisection finds the edge between two that differ.
 */
public final class AllowedValues {
    /** This many even steps are probed too, for arms and poses whose self-motions are not followed all the way. */
    private static final int STEPS = 256;

    /** An edge is found to this many radians, or sizes of the arm. */
    private static final double PRECISION = 1e-10;

    /** Where the kernels are in doubt of the values around it, it is found to this many. */
    private static final double BEYOND = 4e-8;

    /** A regular root that is this many tolerances outside a limit is not brought inside. */
    private static final double TOLERANCES_OUTSIDE = 100;

    /** Landmarks that are nearer than this are one. */
    private static final double SAME = 1e-7;

    /** A turn with a longer range than this counts as continuous, as it does in a list of solutions. */
    private static final double LONGEST_TURNS = 16 * Angles.TURN;

    /** An endless slide is stepped through this many sizes of the arm to either side. */
    private static final double NEAR = 8;

    /** One that still reaches the pose from this many does so from any distance. */
    private static final double FAR = 1e3;

    private final Pipeline pipeline;
    private final Motor pose;
    private final int spare;
    private final Joint joint;
    private final boolean repeats;
    private final double unit;
    private final double lowest;
    private final double highest;

    /** For a pipeline with one spare joint. */
    public AllowedValues(Pipeline pipeline, Motor pose) {
        this.pipeline = pipeline;
        this.pose = pose;
        this.spare = pipeline.spare().get(0);
        this.joint = pipeline.robot().joints().get(spare);
        this.repeats = pipeline.robot().isPeriodic(spare);
        this.unit = joint.isPrismatic() ? pipeline.robot().size() : 1;
        if (repeats && joint.upper() - joint.lower() > LONGEST_TURNS) {
            this.lowest = Math.max(joint.lower(), Math.min(joint.upper() - Angles.TURN, -Math.PI));
            this.highest = lowest + Angles.TURN;
        } else {
            this.lowest = Double.isFinite(joint.lower()) ? joint.lower() : Math.min(joint.upper(), 0) - FAR * unit;
            this.highest = Double.isFinite(joint.upper()) ? joint.upper() : Math.max(joint.lower(), 0) + FAR * unit;
        }
    }

    /** The closed intervals, ascending, each made from its two ends. */
    public <T> List<T> intervals(BiFunction<Double, Double, T> interval) {
        List<T> intervals = new ArrayList<>();
        double start = repeats ? lowest : joint.lower();
        double before = lowest;
        boolean wasAllowed = allows(lowest);
        NavigableSet<Double> landmarks = new TreeSet<>(List.of(lowest, highest));
        pipeline.landmarks(pose).forEach(value -> addInEachTurn(value, landmarks));
        for (double value : probes(landmarks).tailSet(lowest, false)) {
            boolean isAllowed = allows(value);
            if (isAllowed && !wasAllowed) {
                start = edge(value, before);
            } else if (wasAllowed && !isAllowed) {
                intervals.add(interval.apply(start, edge(before, value)));
            } else if (!isAllowed) {
                // A self-motion may touch the limits at a landmark, and be outside them on both sides.
                for (double landmark : landmarks.subSet(before, false, value, false)) {
                    if (allows(landmark)) {
                        intervals.add(interval.apply(edge(landmark, before), edge(landmark, value)));
                        break;
                    }
                }
            }
            before = value;
            wasAllowed = isAllowed;
        }
        if (wasAllowed) {
            intervals.add(interval.apply(start, repeats ? highest : joint.upper()));
        }
        return List.copyOf(intervals);
    }

    private boolean allows(double value) {
        return surelyAllows(value)
                || (!surelyRefuses(value)
                        && pipeline.sliceAt(new double[] {value})
                                        .solve(pose, null)
                                        .rootCount()
                                > 0);
    }

    /** By the kernels alone. Beside an edge they are in doubt, and the careful path takes a thousand times as long. */
    private boolean surelyAllows(double value) {
        return leastExcess(value) == 0;
    }

    private boolean surelyRefuses(double value) {
        return leastExcess(value) > TOLERANCES_OUTSIDE;
    }

    /** By how many tolerances the best root is outside the limits; NaN if the kernels are in doubt. */
    private double leastExcess(double value) {
        Pipeline slice = pipeline.sliceAt(new double[] {value});
        double[] outputs = slice.settled(pose);
        if (outputs == null) {
            return Double.NaN;
        }
        JointRanges ranges = slice.ranges();
        double least = Double.POSITIVE_INFINITY;
        for (int branch : Verdict.in(outputs).branches()) {
            double most = 0;
            for (int k = 0; k < ranges.jointCount(); k++) {
                double own = outputs[branch * ranges.jointCount() + k];
                most = Double.isNaN(ranges.nearest(k, own, 0))
                        ? Math.max(most, ranges.tolerancesOutside(k, own))
                        : most;
            }
            least = Math.min(least, most);
        }
        return least;
    }

    /** The last allowed value on the way to one that is not. */
    private double edge(double allowed, double refused) {
        double sure = surelyAllows(allowed) ? edge(allowed, refused, this::surelyAllows, PRECISION) : allowed;
        double beyond = sure + Math.copySign(BEYOND * unit, refused - allowed);
        return Math.abs(refused - sure) > BEYOND * unit && allows(beyond)
                ? edge(beyond, refused, this::allows, BEYOND)
                : sure;
    }

    private double edge(double allowed, double refused, DoublePredicate test, double precision) {
        double inside = allowed;
        double outside = refused;
        while (Math.abs(inside - outside) > precision * unit + 2 * Math.ulp(inside)) {
            double middle = (inside + outside) / 2;
            if (test.test(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }

    private NavigableSet<Double> probes(NavigableSet<Double> landmarks) {
        NavigableSet<Double> probes = new TreeSet<>(List.of(lowest, highest));
        double before = lowest;
        for (double landmark : landmarks) {
            if (landmark - before > SAME * unit) {
                probes.add((before + landmark) / 2);
            }
            before = landmark;
        }
        boolean isEndless = !repeats && !Double.isFinite(joint.upper() - joint.lower());
        double from = isEndless ? Math.max(lowest, Math.min(highest, 0) - NEAR * unit) : lowest;
        double to = isEndless ? Math.min(highest, Math.max(lowest, 0) + NEAR * unit) : highest;
        for (int step = 0; step < STEPS; step++) {
            probes.add(from + (step + 0.5) / STEPS * (to - from));
        }
        // A family may touch the limits at a single point.
        Lines members = pipeline.solve(pose, null).nearestTurns();
        for (int line = 0; line < members.size(); line++) {
            addInEachTurn(members.joint(line, spare), probes);
        }
        return probes;
    }

    private void addInEachTurn(double value, NavigableSet<Double> values) {
        double first = repeats ? value + Angles.TURN * Math.ceil((lowest - value) / Angles.TURN) : value;
        for (double own = first; own >= lowest && own <= highest; own += repeats ? Angles.TURN : Double.NaN) {
            values.add(own + 0.0);
        }
    }
}
