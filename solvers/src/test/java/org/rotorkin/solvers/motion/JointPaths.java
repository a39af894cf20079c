package org.rotorkin.solvers.motion;

import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Quaternion;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.solvers.ik.IkSolver;

/** Random smooth paths of the joints inside an arm's limits, and their poses as a file would hold them. */
final class JointPaths {
    enum Kind {
        ANYWHERE,
        /** Some joints are pressed against a limit for part of the way. */
        ALONG_LIMITS,
        /** Through a singular configuration, on a row or between two. */
        THROUGH_SINGULARITY,
        /** With a joint kept at a value that makes the arm singular, or else at zero, for the middle third. */
        ALONG_SINGULARITY
    }

    private JointPaths() {}

    static List<double[]> random(Robot robot, Kind kind, int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = robot.jointCount();
        double[] middle = new double[count];
        Arrays.setAll(middle, joint -> within(robot.joints().get(joint), random.nextDouble()));
        int special = -1;
        if (kind == Kind.THROUGH_SINGULARITY || kind == Kind.ALONG_SINGULARITY) {
            special = makeSingular(robot, middle, random);
        }
        double[][] terms = new double[count][];
        for (int joint = 0; joint < count; joint++) {
            Joint own = robot.joints().get(joint);
            double reach = Math.min(own.isPrismatic() ? 0.5 : 1.5, (own.upper() - own.lower()) / 2);
            terms[joint] = new double[] {
                reach * random.nextDouble(-1, 1),
                reach * random.nextDouble(-0.5, 0.5),
                random.nextDouble(2, 7),
                random.nextDouble(6)
            };
            if (kind == Kind.ALONG_LIMITS && own.isLimited() && random.nextInt(3) == 0) {
                middle[joint] = random.nextBoolean() ? own.lower() : own.upper();
            }
        }
        double centre = (Math.floorDiv(rows, 2) + (random.nextBoolean() ? 0 : random.nextDouble())) / rows;
        List<double[]> path = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            double[] q = new double[count];
            for (int joint = 0; joint < count; joint++) {
                double s = (double) row / rows - centre;
                if (kind == Kind.ALONG_SINGULARITY && joint == special) {
                    s = Math.signum(s) * Math.max(0, Math.abs(s) - 1.0 / 6);
                }
                double[] t = terms[joint];
                double value = middle[joint] + 2 * t[0] * s + t[1] * (Math.sin(t[2] * s + t[3]) - Math.sin(t[3]));
                q[joint] = Math.max(
                        robot.joints().get(joint).lower(),
                        Math.min(robot.joints().get(joint).upper(), value));
            }
            path.add(q);
        }
        return path;
    }

    private static double within(Joint joint, double share) {
        double lower = Math.max(joint.lower(), joint.isPrismatic() ? -40 : -7);
        return lower + share * (Math.min(joint.upper(), joint.isPrismatic() ? 40 : 7) - lower);
    }

    /** Moves one joint to where the least singular value is least, and tells which. Joints are tried until it is zero. */
    private static int makeSingular(Robot robot, double[] q, SplittableRandom random) {
        MatrixArm oracle = MatrixArm.of(robot);
        int first = random.nextInt(q.length);
        int bestJoint = first;
        double bestValue = q[first];
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < q.length && least > 1e-12; k++) {
            int joint = (first + k) % q.length;
            double[] moved = q.clone();
            DoubleUnaryOperator sigma = share -> {
                moved[joint] = within(robot.joints().get(joint), Math.max(0, Math.min(1, share)));
                return oracle.smallestSingularValue(moved);
            };
            double share = IntStream.rangeClosed(0, 24)
                    .mapToObj(i -> Map.entry(i / 24.0, sigma.applyAsDouble(i / 24.0)))
                    .min(Map.Entry.comparingByValue())
                    .orElseThrow()
                    .getKey();
            double value = sigma.applyAsDouble(share);
            for (double step = 1.0 / 48; step > (value < 20 * step ? 1e-16 : 1); step /= 2) {
                double centre = share;
                for (double other : new double[] {centre - step, centre + step}) {
                    double there = sigma.applyAsDouble(other);
                    share = there < value ? other : share;
                    value = Math.min(there, value);
                }
            }
            if (sigma.applyAsDouble(share) < least) {
                least = value;
                bestJoint = joint;
                bestValue = moved[joint];
            }
        }
        q[bestJoint] = bestValue;
        return bestJoint;
    }

    /** The poses, with this many decimals in position and quaternion, or exact for 0. */
    static List<Motor> poses(Robot robot, List<double[]> path, int decimals) {
        double scale = Math.pow(10, decimals);
        DoubleUnaryOperator round = x -> Math.rint(x * scale) / scale;
        return path.stream()
                .map(robot::forward)
                .map(pose -> {
                    Vec3 p = pose.position();
                    Quaternion r = pose.quaternion();
                    return decimals == 0
                            ? pose
                            : Motor.of(
                                    new Vec3(
                                            round.applyAsDouble(p.x()),
                                            round.applyAsDouble(p.y()),
                                            round.applyAsDouble(p.z())),
                                    new Quaternion(
                                            round.applyAsDouble(r.w()),
                                            round.applyAsDouble(r.x()),
                                            round.applyAsDouble(r.y()),
                                            round.applyAsDouble(r.z())));
                })
                .toList();
    }

    /** Five units of the last decimal place, as the manual advises. */
    static double tolerance(int decimals) {
        return decimals == 0 ? IkSolver.DEFAULT_TOLERANCE : 5 * Math.pow(10, -decimals);
    }

    static double travel(List<double[]> path) {
        return IntStream.range(1, path.size())
                .mapToDouble(i -> new ArrayRealVector(path.get(i)).getDistance(new ArrayRealVector(path.get(i - 1))))
                .sum();
    }

    static double largestStep(List<double[]> path) {
        return IntStream.range(1, path.size())
                .mapToDouble(
                        i -> new ArrayRealVector(path.get(i)).getLInfDistance(new ArrayRealVector(path.get(i - 1))))
                .max()
                .orElse(0);
    }
}
