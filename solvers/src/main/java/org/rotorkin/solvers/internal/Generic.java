package org.rotorkin.solvers.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.Combinations;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;

/** What holds for an arm in almost every configuration. */
public final class Generic {
    /** A singular value that stays under this in every sampled configuration of a unit arm is taken for zero. */
    public static final double ZERO = 1e-8;

    private static final int SAMPLES = 4;

    private Generic() {}

    /** An arbitrary configuration of a unit arm; the same index gives the same one. */
    public static double[] configuration(int jointCount, int index) {
        return new SplittableRandom(index)
                .doubles(jointCount, 0.3, 1.3)
                .map(x -> x > 0.8 ? -x : x + 0.4)
                .toArray();
    }

    /** For each rank, the largest singular value of that rank that the samples show. Some last joints may be kept at 0. */
    public static double[] singularValues(Robot robot, Task task, int movingCount) {
        double[] best = new double[Math.min(robot.jointCount(), task.dimension())];
        for (int sample = 0; sample < SAMPLES && !(best[best.length - 1] > Tolerances.PLAINLY_REGULAR); sample++) {
            double[] q = Arrays.copyOf(configuration(movingCount, sample), robot.jointCount());
            double[] values = new SingularValueDecomposition(
                            MatrixUtils.createRealMatrix(task.jacobian(robot.postureAt(q))))
                    .getSingularValues();
            Arrays.setAll(best, i -> Math.max(best[i], values[i]));
        }
        return best;
    }

    /** The rank of the task's Jacobian away from singularities. */
    public static int rank(Robot robot, Task task) {
        return (int) Arrays.stream(singularValues(robot, task, robot.jointCount()))
                .filter(value -> value > ZERO)
                .count();
    }

    /** Those of some joints that are each independent of the ones taken before, by a singular value over a cut. */
    public static List<Integer> independent(Robot robot, Task task, List<Integer> joints, double cut) {
        List<double[][]> jacobians = IntStream.range(0, SAMPLES)
                .mapToObj(sample -> task.jacobian(robot.postureAt(configuration(robot.jointCount(), sample))))
                .toList();
        List<Integer> taken = new ArrayList<>();
        for (int k = 0; k < joints.size() && taken.size() < task.dimension(); k++) {
            taken.add(joints.get(k));
            if (jacobians.stream().noneMatch(rows -> singularValues(rows, taken)[taken.size() - 1] > cut)) {
                taken.remove(joints.get(k));
            }
        }
        return List.copyOf(taken);
    }

    /** The arm at the origin, and at a size of exactly 1, so that no verdict depends on its place or its unit. */
    public static Robot normalized(Robot robot) {
        return robot.withBase(Motor.translation(robot.axes().get(0).origin().times(-1)))
                .scaled(1 / robot.size());
    }

    /** A configuration with its slides multiplied, as {@link Robot#scaled} needs. */
    public static double[] scaled(Robot robot, double[] q, double factor) {
        robot.requireConfiguration(q);
        return IntStream.range(0, q.length)
                .mapToDouble(joint -> robot.joints().get(joint).isPrismatic() ? q[joint] * factor : q[joint])
                .toArray();
    }

    /** The singular values of some columns of a matrix, the largest first. */
    public static double[] singularValues(double[][] matrix, List<Integer> columns) {
        double[][] part = Arrays.stream(matrix)
                .map(row -> columns.stream().mapToDouble(column -> row[column]).toArray())
                .toArray(double[][]::new);
        return new SingularValueDecomposition(new Array2DRowRealMatrix(part, false)).getSingularValues();
    }

    /** Joints, counted from 0, in words from 1: "2, 3 and 5". */
    public static String numbers(List<Integer> joints) {
        return joints.stream()
                .map(joint -> String.valueOf(joint + 1))
                .collect(Collectors.joining(", "))
                .replaceFirst(", (\\d+)$", " and $1");
    }

    /** The subsets of 0..n-1 that have this size, those of the lowest numbers first. */
    public static Stream<List<Integer>> subsets(int n, int size) {
        Iterable<int[]> all = new Combinations(n, size);
        return StreamSupport.stream(all.spliterator(), false)
                .map(subset -> Arrays.stream(subset).boxed().toList());
    }
}
