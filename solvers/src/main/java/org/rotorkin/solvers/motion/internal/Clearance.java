package org.rotorkin.solvers.motion.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.internal.Vectors;
import org.rotorkin.solvers.singularity.RotorMetric;
import org.rotorkin.solvers.singularity.SingularDistance;

/**
 * Whether configurations and edges keep a distance from the singularities: by {@link DistanceProof}, or by the slow
 * search where that is allowed. The room of a configuration is by how much it exceeds the distance. Thread-safe.
 */
public final class Clearance {
    /** Proofs lose too much of the free space above this distance, so there the search helps them. */
    private static final double LARGEST_PROVED = 0.3;

    /** An edge is refused where it has less room than this share of the distance. Its proof would need too many steps. */
    private static final double LEAST_ROOM = 0.05;

    /** A proof of more room than this costs more than two of half as much. */
    private static final double MOST_ROOM = 0.15;

    /** The tightest place of an edge is looked for in steps of this length. */
    private static final double GLANCE = 0.3;

    /** The share of the estimated room that a proof tries first. */
    private static final double HOPE = 0.4;

    /** The boxes for a proof of more than the least room. If they do not do, asking for less is cheaper. */
    private static final int FEW_BOXES = 24;

    /** The boxes for the least room in a quick test. */
    private static final int SOME_BOXES = 64;

    /** The boxes for the least room at last. They are more, so that an edge seldom fails after most of its proof. */
    private static final int MANY_BOXES = 200;

    /** Each step out of a tight place about doubles the room, so these suffice from a thousandth of the distance. */
    private static final int MOST_STEPS_OUT = 16;

    /** Such a step is first tried at this many times the room, which holds if the room doubles. */
    private static final double FIRST_STRIDE = 3;

    private final Chain chain;
    private final RotorMetric metric;
    private final SingularDistance distance;
    private final double threshold;
    private final double leastRoom;
    private final @Nullable DistanceProof proof;
    private final Aspects aspects;

    /** The first and the last joint, where they only turn the whole arm or its tip, and so leave the distance as it is. */
    private final List<Integer> neutral;

    /** Samples the arm's wedges, which takes some tens of milliseconds. */
    public Clearance(Chain chain, RotorMetric metric, SingularDistance distance, double threshold) {
        this.chain = chain;
        this.metric = metric;
        this.distance = distance;
        this.threshold = threshold;
        this.leastRoom = Math.max(Tolerances.FINEST_EDGE / 2, LEAST_ROOM * threshold);
        Optional<WedgePolynomial> wedges = WedgePolynomial.of(chain.robot(), chain.task());
        this.proof = wedges.flatMap(found -> DistanceProof.of(metric, found)).orElse(null);
        this.aspects = new Aspects(metric, chain.task(), threshold, wedges.orElse(null));
        Robot robot = chain.robot();
        this.neutral = Stream.of(0, robot.jointCount() - 1)
                .filter(joint -> !robot.hasMimicJoints()
                        && !robot.joints().get(joint).isPrismatic()
                        && wedges.filter(found -> !found.dependsOn(joint)).isPresent())
                .toList();
    }

    double threshold() {
        return threshold;
    }

    public Aspects aspects() {
        return aspects;
    }

    /** Whether proofs alone are enough to plan with. */
    boolean isProvable() {
        return proof != null && threshold <= LARGEST_PROVED;
    }

    /** Whether a configuration is proved to keep the distance. */
    public boolean isProved(double[] q) {
        return proves(q, 0, MANY_BOXES);
    }

    private boolean proves(double[] q, double room, int boxes) {
        return proof != null && proof.exceeds(q, threshold + room, boxes);
    }

    /** Whether it keeps the distance with enough room for edges, or by the search at all. */
    boolean keeps(double[] q, boolean searches) {
        return proves(q, leastRoom, MANY_BOXES) || (searches && distance.value(q) >= threshold);
    }

    /** The distance changes no faster than an edge's length, so each point's room covers a stretch to either side. */
    boolean keeps(double[] a, double[] b, boolean searches) {
        record Stretch(double from, double to) {}
        double[] edge = Vectors.plus(b, -1, a);
        double length = lengthOf(edge);
        // Breadth first, so that a bad edge fails early.
        Deque<Stretch> open = new ArrayDeque<>(List.of(new Stretch(0, 1)));
        while (!open.isEmpty()) {
            Stretch stretch = open.removeFirst();
            double middle = (stretch.from() + stretch.to()) / 2;
            double wanted = (middle - stretch.from()) * length;
            double room = room(Vectors.plus(a, middle, edge), wanted, searches);
            if (room < Math.min(wanted, Tolerances.FINEST_EDGE / 2)) {
                return false;
            }
            if (room < wanted) {
                open.add(new Stretch(stretch.from(), middle - room / length));
                open.add(new Stretch(middle + room / length, stretch.to()));
            }
        }
        return true;
    }

    /** The most by which a step changes the distance. */
    private double lengthOf(double[] step) {
        double[] felt = step.clone();
        neutral.forEach(joint -> felt[joint] = 0);
        return metric.lengthOf(felt);
    }

    /** Whether a proof holds where an edge is likeliest to fail, past its start. Most edges that pass keep the distance. */
    boolean mayKeep(double[] start, double[] end) {
        double[] edge = Vectors.plus(end, -1, start);
        int steps = (int) Math.ceil(lengthOf(edge) / GLANCE);
        double[] tightest = start;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 1; step <= steps; step++) {
            double[] q = Vectors.plus(start, (double) step / steps, edge);
            double estimate = estimate(q);
            tightest = estimate < least ? q : tightest;
            least = Math.min(least, estimate);
        }
        return proves(tightest, leastRoom, SOME_BOXES);
    }

    /** Some room that a configuration has, if possible as much as is wanted; negative if none is shown. */
    private double room(double[] q, double wanted, boolean searches) {
        if (proof != null) {
            double hope = Math.min(MOST_ROOM, HOPE * (proof.estimate(q) - threshold));
            // The estimate can be far too low, so the least room is not the first try.
            for (double room = Math.min(wanted, Math.max(hope, 4 * leastRoom)); room > leastRoom; room /= 2) {
                if (proves(q, room, FEW_BOXES)) {
                    return room;
                }
            }
            if (!searches) {
                return proves(q, leastRoom, MANY_BOXES) ? leastRoom : -1;
            }
        }
        return searches ? distance.value(q) - threshold : -1;
    }

    /**
     * A path up the distance's gradient, from a configuration that keeps the distance to one with room for proofs.
     * Nothing if a few steps inside the limits find none.
     */
    Optional<List<double[]>> wayOut(double[] start) {
        List<double[]> path = new ArrayList<>(List.of(start));
        if (isRoomy(start)) {
            return Optional.of(path);
        }
        Optional<SingularDistance.Nearest> nearest = distance.nearest(start);
        // A step is covered if it is no longer than the rooms of its ends together.
        double stride = FIRST_STRIDE;
        for (int attempt = 0; attempt < MOST_STEPS_OUT && nearest.isPresent(); attempt++) {
            double[] q = path.get(path.size() - 1);
            double[] slope = nearest.get().gradient();
            double room = nearest.get().distance() - threshold;
            if (metric.lengthOf(slope) < Tolerances.NO_SLOPE) {
                break;
            }
            double[] next = chain.clamped(Vectors.plus(q, stride * room / metric.lengthOf(slope), slope));
            Optional<SingularDistance.Nearest> found = distance.nearest(next);
            double nextRoom = found.map(there -> there.distance() - threshold).orElse(0.0);
            if (nextRoom < 0 || room + nextRoom < metric.lengthOf(Vectors.plus(next, -1, q))) {
                stride = (1 + stride) / 2;
                continue;
            }
            path.add(next);
            if (isRoomy(next)) {
                return Optional.of(path);
            }
            nearest = found;
        }
        return Optional.empty();
    }

    private boolean isRoomy(double[] q) {
        return proves(q, 2 * leastRoom, SOME_BOXES);
    }

    /** About the distance, and quick where there are proofs. It steers, but shows nothing. */
    double estimate(double[] q) {
        return proof != null ? proof.estimate(q) : distance.value(q);
    }

    /** The gradient of the {@link #estimate}. */
    double[] slope(double[] q) {
        if (proof == null) {
            return distance.gradient(q);
        }
        double here = estimate(q);
        return IntStream.range(0, q.length)
                .mapToDouble(joint -> {
                    double[] moved = q.clone();
                    moved[joint] += Tolerances.ESTIMATE_NUDGE;
                    return (estimate(moved) - here) / Tolerances.ESTIMATE_NUDGE;
                })
                .toArray();
    }
}
