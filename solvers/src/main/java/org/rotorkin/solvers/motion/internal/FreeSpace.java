package org.rotorkin.solvers.motion.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.rotorkin.robots.Joint;
import org.rotorkin.solvers.internal.Vectors;

/**
 * The configurations that are inside the limits, clear of obstacles and far enough from singularities.
 *
 * @param searches whether the slow search may show that; if not, this is only the part that proofs reach
 */
public record FreeSpace(Chain chain, Clearance clearance, Predicate<double[]> collides, boolean searches) {
    /** Obstacles are looked for at steps of this many radians along an edge. */
    private static final double RESOLUTION = 0.01;

    /** The wedge's sign is looked at in every so many of those steps, which refuses most bad edges sooner than a proof. */
    private static final int SIGN_STEPS = 16;

    /** A way to find a path between two configurations of a space. */
    public interface Method {
        Optional<List<double[]>> path(FreeSpace space, double[] start, double[] goal);
    }

    /** Why no path can join two ends, which must be free. */
    public Optional<String> refusal(double[] start, double[] goal) {
        require("start", start);
        require("goal", goal);
        return clearance.aspects().refusal(start, goal);
    }

    private void require(String name, double[] q) {
        if (!contains(q)) {
            throw new IllegalArgumentException("the " + name + " is "
                    + (!chain.robot().allows(q)
                            ? "outside the limits"
                            : collides.test(q.clone())
                                    ? "in an obstacle"
                                    : "nearer a singularity than " + clearance.threshold()));
        }
    }

    /** A method's path, unless it is refused. It is sought where proofs reach, if both ends can be led there. */
    public Optional<List<double[]>> path(double[] start, double[] goal, Method method) {
        if (refusal(start, goal).isPresent()) {
            return Optional.empty();
        }
        Optional<List<double[]>> head = wayOut(start);
        Optional<List<double[]>> tail = head.flatMap(unused -> wayOut(goal));
        if (tail.isEmpty()) {
            return method.path(this, start.clone(), goal.clone());
        }
        List<double[]> path = new ArrayList<>(head.orElseThrow());
        List<double[]> rest = new ArrayList<>(tail.get());
        Collections.reverse(rest);
        FreeSpace proved = new FreeSpace(chain, clearance, collides, /* searches= */ false);
        return method.path(proved, path.remove(path.size() - 1), rest.remove(0)).map(middle -> {
            path.addAll(middle);
            path.addAll(rest);
            return path;
        });
    }

    private Optional<List<double[]>> wayOut(double[] end) {
        return Optional.of(end.clone())
                .filter(unused -> clearance.isProvable())
                .flatMap(clearance::wayOut)
                .filter(way -> IntStream.range(1, way.size()).allMatch(i -> isOpen(way.get(i - 1), way.get(i))));
    }

    public boolean contains(double[] q) {
        return chain.robot().allows(q) && !collides.test(q.clone()) && clearance.keeps(q, searches);
    }

    /** Whether the straight edge from a free configuration to one inside the limits is free. */
    boolean joins(double[] a, double[] b) {
        return mayJoin(a, b) && keepsDistance(a, b);
    }

    /** The quick part of that, which few bad edges pass. */
    public boolean mayJoin(double[] a, double[] b) {
        return isOpen(a, b) && (searches || clearance.mayKeep(a, b));
    }

    /** The slow part, which planners leave until an edge is on a whole path. */
    public boolean keepsDistance(double[] a, double[] b) {
        return clearance.keeps(a, b, searches);
    }

    /** No change of the wedge's sign, and no obstacle. */
    private boolean isOpen(double[] a, double[] b) {
        int steps = (int) Math.ceil(chain.step(a, b) / RESOLUTION);
        double[] edge = Vectors.plus(b, -1, a);
        int sign = clearance.aspects().sign(a);
        return IntStream.rangeClosed(1, steps).allMatch(i -> {
            double[] q = Vectors.plus(a, (double) i / steps, edge);
            return ((i % SIGN_STEPS != 0 && i < steps) || clearance.aspects().sign(q) == sign) && !collides.test(q);
        });
    }

    /** Uniform inside the limits; a joint without them ranges over a half turn, or the arm's size, to either side. */
    public double[] sample(RandomGenerator random) {
        return IntStream.range(0, chain.robot().jointCount())
                .mapToDouble(i -> {
                    Joint joint = chain.robot().joints().get(i);
                    double home = Math.max(joint.lower(), Math.min(joint.upper(), 0));
                    return draw(random, joint, joint.lower(), joint.upper(), home, home);
                })
                .toArray();
    }

    /** The same about two ends, and only between their walls. */
    double[] sampleBeside(RandomGenerator random, double[] a, double[] b) {
        Aspects aspects = clearance.aspects();
        return IntStream.range(0, a.length)
                .mapToDouble(i -> draw(
                        random,
                        chain.robot().joints().get(i),
                        aspects.end(i, a[i], -1),
                        aspects.end(i, a[i], 1),
                        a[i],
                        b[i]))
                .toArray();
    }

    private double draw(RandomGenerator random, Joint joint, double least, double most, double a, double b) {
        double reach = joint.isPrismatic() ? chain.robot().size() : Math.PI;
        double lower = Double.isFinite(least) ? least : Math.min(a, b) - reach;
        double upper = Double.isFinite(most) ? most : Math.max(a, b) + reach;
        return lower + (upper - lower) * random.nextDouble();
    }

    public static double length(double[] a, double[] b) {
        return Vectors.norm(Vectors.plus(a, -1, b));
    }
}
