package org.rotorkin.solvers.singularity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.G6;
import org.rotorkin.ga.Multivector;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.Generic;
import org.rotorkin.solvers.internal.Vectors;

/**
 * The singularities of one arm for one task. Immutable and thread-safe.
 *
 * <p>Ranks are taken on the arm at size 1, where a singular value under 1e-6 counts as zero. So no verdict changes when
 * the arm is moved or its unit is.
 */
public final class Singularities {
    /** On the arm at size 1, a singular value under this counts as zero. */
    public static final double ZERO_SINGULAR_VALUE = 1e-6;

    /** The most sets of joints of one size that are searched for dependent ones. */
    private static final int MOST_SETS = 5000;

    private final Robot robot;
    private final Robot normalized;
    private final Task task;
    private final Degeneracy degeneracy;
    private final boolean isDegenerate;

    private Singularities(Robot robot, Task task) {
        this.robot = robot;
        this.normalized = Generic.normalized(robot);
        this.task = task;
        this.degeneracy = Degeneracy.of(robot, task);
        this.isDegenerate = degeneracy.isDegenerate();
    }

    /** For the arm's full pose. */
    public static Singularities of(Robot robot) {
        return of(robot, Task.POSE);
    }

    /** For a task. */
    public static Singularities of(Robot robot, Task task) {
        return new Singularities(robot, task);
    }

    /** The rank away from singularities of an arm that is not degenerate: the fewer of its joints and its conditions. */
    public int fullRank() {
        return Math.min(robot.jointCount(), task.dimension());
    }

    /** The rank of the Jacobian. */
    public int rank(double... q) {
        return rank(jacobian(q), IntStream.range(0, q.length).boxed().toList());
    }

    private static int rank(double[][] jacobian, List<Integer> joints) {
        return (int) Arrays.stream(Generic.singularValues(jacobian, joints))
                .filter(value -> value >= ZERO_SINGULAR_VALUE)
                .count();
    }

    private double[][] jacobian(double[] q) {
        return task.jacobian(normalized.postureAt(Generic.scaled(robot, q, 1 / robot.size())));
    }

    /** Whether the rank is less than full. */
    public boolean isSingular(double... q) {
        return rank(q) < fullRank();
    }

    /** The singularity in a configuration, if there is one. */
    public Optional<Singularity> at(double... q) {
        int rank = rank(q);
        if (rank == fullRank()) {
            return Optional.empty();
        }
        List<List<Integer>> dependent = dependentSets(jacobian(q), rank);
        double[] scaled = Generic.scaled(robot, q, 1 / robot.size());
        List<Naming.Cause> causes = task == Task.ORIENTATION
                ? Naming.ofOrientation(normalized, scaled, rank, unusual(dependent))
                : telling(unusual(dependent), rank).stream()
                        .map(joints -> Naming.of(normalized, task, scaled, joints))
                        .toList();
        String kind = isDegenerate
                ? "degenerate"
                : causes.isEmpty()
                        ? "other"
                        : causes.stream()
                                .map(Naming.Cause::kind)
                                .distinct()
                                .sorted()
                                .collect(Collectors.joining("+"));
        List<Multivector> screws = Wedges.screws(robot, task, q);
        List<Integer> basis = independent(Wedges.columns(jacobian(q)), rank);
        return Optional.of(new Singularity(
                kind,
                causes.stream().map(Naming.Cause::reason).distinct().toList(),
                dependent,
                lostTwists(screws, basis).stream()
                        .map(twist -> inBase(twist, robot.forward(q)))
                        .toList(),
                selfMotions(screws, basis)));
    }

    /** A set that is dependent everywhere, such as a last joint that only spins the tool, explains nothing here. */
    private List<List<Integer>> unusual(List<List<Integer>> dependent) {
        return isDegenerate || task == Task.POSE
                ? dependent
                : dependent.stream()
                        .filter(joints -> degeneracy.rank(joints) == joints.size())
                        .toList();
    }

    /** The larger sets of a redundant arm follow from the smallest ones and from its always-spare joints. */
    private List<List<Integer>> telling(List<List<Integer>> dependent, int rank) {
        List<List<Integer>> told = new ArrayList<>();
        Set<Integer> named = new HashSet<>();
        for (List<Integer> joints : dependent) {
            // Six joints have one to spare for an axis task, so one set, such as a straight wrist, may not be enough.
            boolean addsMore = task.toolAxis().isPresent()
                    ? joints.size() <= rank && !named.containsAll(joints)
                    : task == Task.POSE && joints.size() == 2;
            if (told.size() < fullRank() - rank || addsMore) {
                told.add(joints);
                named.addAll(joints);
            }
        }
        return told;
    }

    /** A vector of the task's own rows as vx..wz in the base frame. The rows are orthonormal, so this is their transpose. */
    private Multivector inBase(Multivector own, Motor tip) {
        List<Vec3> units = List.of(Vec3.X, Vec3.Y, Vec3.Z);
        return G6.vector(Stream.concat(
                        units.stream().map(unit -> task.coordinates(tip, unit, Vec3.ZERO)),
                        units.stream().map(unit -> task.coordinates(tip, Vec3.ZERO, unit)))
                .mapToDouble(rows -> G6.vector(rows).dot(own).value())
                .toArray());
    }

    private List<List<Integer>> dependentSets(double[][] jacobian, int rank) {
        List<List<Integer>> sets = new ArrayList<>();
        for (int size = 1; size <= rank + 1; size++) {
            Generic.subsets(robot.jointCount(), size)
                    .limit(MOST_SETS)
                    .filter(joints ->
                            sets.stream().noneMatch(joints::containsAll) && rank(jacobian, joints) < joints.size())
                    .toList()
                    .forEach(sets::add);
        }
        return List.copyOf(sets);
    }

    /** Joints whose screws span what the arm can do: each time, the one that makes the wedge largest. */
    private static List<Integer> independent(List<Multivector> screws, int rank) {
        List<Integer> chosen = new ArrayList<>();
        while (chosen.size() < rank) {
            Multivector spanned = Wedges.wedge(screws, chosen);
            chosen.add(IntStream.range(0, screws.size())
                    .boxed()
                    .max(Comparator.comparingDouble(
                            joint -> spanned.wedge(screws.get(joint)).magnitude()))
                    .orElseThrow());
        }
        return chosen;
    }

    /** The dual of the wedge, within the task's own space, taken apart into orthonormal vectors. */
    private List<Multivector> lostTwists(List<Multivector> screws, List<Integer> basis) {
        List<Multivector> axes = G6.ALGEBRA.basis().subList(0, task.dimension());
        Multivector lost = Wedges.wedge(screws, basis)
                .normalized()
                .leftContraction(axes.stream().reduce(Multivector::wedge).orElseThrow());
        List<Multivector> twists = new ArrayList<>();
        while (twists.size() < task.dimension() - basis.size()) {
            Multivector rest = lost;
            Multivector twist = axes.stream()
                    .map(axis -> axis.leftContraction(rest).leftContraction(rest.reverse()))
                    .max(Comparator.comparingDouble(Multivector::magnitude))
                    .orElseThrow()
                    .normalized();
            twists.add(twist);
            lost = twist.leftContraction(lost);
        }
        return twists;
    }

    /** Each other joint's screw is undone by the basis's, in the amounts that Cramer's rule reads off the wedges. */
    private static List<List<Double>> selfMotions(List<Multivector> screws, List<Integer> basis) {
        Multivector spanned = Wedges.wedge(screws, basis);
        return IntStream.range(0, screws.size())
                .filter(joint -> !basis.contains(joint))
                .mapToObj(joint -> {
                    double[] speeds = new double[screws.size()];
                    speeds[joint] = spanned.normSquared().value();
                    for (int replaced : basis) {
                        speeds[replaced] = -Wedges.wedge(
                                        screws,
                                        basis.stream()
                                                .map(other -> other == replaced ? joint : other)
                                                .toList())
                                .dot(spanned.reverse())
                                .value();
                    }
                    return Arrays.stream(Vectors.times(1 / Vectors.norm(speeds), speeds))
                            .boxed()
                            .toList();
                })
                .toList();
    }
}
