package org.rotorkin.solvers.motion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.linear.RealMatrix;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.testing.MatrixArm;

/** Plans a small path of a six-joint arm with matrices alone: every solution in every turn, each pair of them tried. */
final class BrutePlan {
    /** The fewest reconfigurations, and the least travel with that many. */
    record Best(int reconfigurations, double travel) {}

    private static final Comparator<Best> ORDER =
            Comparator.comparingInt(Best::reconfigurations).thenComparingDouble(Best::travel);

    private static final int STARTS = 150;
    private static final int PARTS = 8;

    private final Robot robot;
    private final MatrixArm arm;

    BrutePlan(Robot robot) {
        this.robot = robot;
        this.arm = MatrixArm.of(robot);
    }

    /** @param start a solution of the first pose, or nothing */
    Best plan(List<Motor> poses, double... start) {
        List<List<double[]>> roots = roots(poses);
        IdentityHashMap<double[], Best> front = new IdentityHashMap<>();
        for (double[] q : start.length > 0 ? List.of(start) : turns(roots.get(0))) {
            front.put(q, new Best(0, 0));
        }
        for (int row = 1; row < poses.size(); row++) {
            Best least = Collections.min(front.values(), ORDER);
            IdentityHashMap<double[], Best> next = new IdentityHashMap<>();
            turns(roots.get(row)).forEach(q -> next.put(q, new Best(least.reconfigurations() + 1, least.travel())));
            for (double[] root : roots.get(row - 1)) {
                List<double[]> way = followed(root, poses.get(row - 1), poses.get(row));
                front.forEach((from, best) -> {
                    if (way.isEmpty() || !areTurnsApart(root, from)) {
                        return;
                    }
                    List<double[]> shifted = way.stream()
                            .map(q -> IntStream.range(0, 6)
                                    .mapToDouble(j -> q[j] + from[j] - root[j])
                                    .toArray())
                            .toList();
                    if (shifted.stream().allMatch(robot::allows)) {
                        double[] to = shifted.get(PARTS - 1);
                        next.put(
                                to,
                                new Best(
                                        best.reconfigurations(), best.travel() + JointPaths.travel(List.of(from, to))));
                    }
                });
            }
            front = next;
        }
        return Collections.min(front.values(), ORDER);
    }

    /** Each row's solutions but for whole turns: from random starts at the first row, and from the row before and a few more after it. */
    private List<List<double[]>> roots(List<Motor> poses) {
        Random random = new Random(1);
        List<List<double[]>> all = new ArrayList<>();
        List<double[]> before = List.of();
        for (Motor pose : poses) {
            List<double[]> starts = new ArrayList<>(before);
            for (int k = 0; k < (before.isEmpty() ? STARTS : STARTS / 10); k++) {
                starts.add(random.doubles(6, -Math.PI, Math.PI).toArray());
            }
            List<double[]> found = new ArrayList<>();
            for (double[] q : starts) {
                arm.newton(MatrixArm.matrix(pose), q)
                        .filter(root -> found.stream().noneMatch(other -> areTurnsApart(root, other)))
                        .ifPresent(found::add);
            }
            all.add(found);
            before = found;
        }
        return all;
    }

    private static boolean areTurnsApart(double[] a, double[] b) {
        return IntStream.range(0, 6).allMatch(j -> Math.abs(Math.IEEEremainder(a[j] - b[j], 2 * Math.PI)) < 1e-6);
    }

    private List<double[]> turns(List<double[]> roots) {
        List<double[]> all = roots;
        for (int joint = 0; joint < 6; joint++) {
            List<double[]> more = new ArrayList<>();
            int reach = robot.joints().get(joint).isLimited() ? 2 : 0;
            for (double[] q : all) {
                for (int turn = -reach; turn <= reach; turn++) {
                    double[] turned = q.clone();
                    turned[joint] = Math.IEEEremainder(q[joint], 2 * Math.PI) + 2 * Math.PI * turn;
                    if (robot.joints().get(joint).allows(turned[joint])) {
                        more.add(turned);
                    }
                }
            }
            all = more;
        }
        return all;
    }

    /** The configurations along the straight line of the tip, or none if the branch ends. */
    private List<double[]> followed(double[] root, Motor from, Motor to) {
        RealMatrix a = MatrixArm.matrix(from);
        RealMatrix b = MatrixArm.matrix(to);
        Rotation turn = new Rotation(
                a.getSubMatrix(0, 2, 0, 2)
                        .transpose()
                        .multiply(b.getSubMatrix(0, 2, 0, 2))
                        .getData(),
                1e-10);
        List<double[]> way = new ArrayList<>();
        double[] last = root;
        for (int part = 1; part <= PARTS; part++) {
            double share = (double) part / PARTS;
            RealMatrix between = MatrixArm.translation(MatrixArm.column(b, 3)
                            .subtract(MatrixArm.column(a, 3))
                            .scalarMultiply(share))
                    .multiply(a)
                    .multiply(MatrixArm.rotation(
                            turn.getAxis(RotationConvention.VECTOR_OPERATOR), share * turn.getAngle()));
            double[] q = arm.newton(between, last).orElse(null);
            if (q == null || JointPaths.largestStep(List.of(last, q)) > 0.5) {
                return List.of();
            }
            way.add(q);
            last = q;
        }
        return way;
    }
}
