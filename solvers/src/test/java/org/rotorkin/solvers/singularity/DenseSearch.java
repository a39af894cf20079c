package org.rotorkin.solvers.singularity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Robot;

/**
 * The least rotor distance to a singular set that is known in closed form, by random starts and a random descent. It has its
 * own quaternions.
 */
final class DenseSearch {
    private static final int STARTS = 40;
    private static final int TRIES = 250;

    private final List<Vec3> axes;
    private final double[][] home;
    private final double[] q;
    private final SplittableRandom random = new SplittableRandom(1);

    DenseSearch(Robot robot, double[] q) {
        this.axes = robot.axes().stream().map(axis -> axis.screw().angular()).toList();
        this.q = q;
        this.home = links(q);
    }

    /** For each component of an arm, what puts a configuration onto it. */
    static List<Consumer<double[]>> components(String name) {
        Consumer<double[]> wrist = s -> snap(s, 4, 0);
        return switch (name) {
            case "lwr4" ->
                Stream.of(new int[] {3}, new int[] {1, 2}, new int[] {5, 4}, new int[] {5, 1})
                        .<Consumer<double[]>>map(joints -> s -> Arrays.stream(joints)
                                .forEach(joint -> snap(s, joint, joint == 3 || joint == 5 ? 0 : Math.PI / 2)))
                        .toList();
            // At the shoulder, a2 cos q2 + a3 cos(q2 + q3) + d5 sin(q2 + q3 + q4) = 0.
            case "ur5e" ->
                List.of(
                        wrist,
                        s -> snap(s, 2, 0),
                        s -> snap(
                                s,
                                1,
                                Math.atan2(
                                        -0.425 - 0.3922 * Math.cos(s[2]) + 0.0997 * Math.sin(s[2] + s[3]),
                                        -0.3922 * Math.sin(s[2]) - 0.0997 * Math.cos(s[2] + s[3]))));
            case "puma560" ->
                List.of(
                        wrist,
                        s -> snap(s, 2, Math.atan2(433.07, -20.32)),
                        s -> snap(
                                s,
                                1,
                                Math.atan2(
                                        -431.8 + 20.32 * Math.cos(s[2]) - 433.07 * Math.sin(s[2]),
                                        20.32 * Math.sin(s[2]) + 433.07 * Math.cos(s[2]))));
            case "irb6640" ->
                List.of(wrist, s -> snap(s, 2, Math.atan2(-1.392, 0.2)), s -> {
                    // The wrist centre is on axis 1: 0.32 + u sin q2 + v cos q2 = 0.
                    double u = 1.075 + 0.2 * Math.cos(s[2]) - 1.392 * Math.sin(s[2]);
                    double v = 0.2 * Math.sin(s[2]) + 1.392 * Math.cos(s[2]);
                    double middle = Math.atan2(u, v);
                    s[1] = middle + Math.copySign(Math.acos(-0.32 / Math.hypot(u, v)), Math.sin(s[1] - middle));
                });
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static void snap(double[] s, int joint, double phase) {
        s[joint] = phase + Math.PI * Math.rint((s[joint] - phase) / Math.PI);
    }

    private double[][] links(double[] joints) {
        double[][] links = new double[joints.length][];
        double[] a = {1, 0, 0, 0};
        for (int k = 0; k < joints.length; k++) {
            double w = Math.cos(joints[k] / 2);
            Vec3 v = axes.get(k).times(Math.sin(joints[k] / 2));
            a = new double[] {
                a[0] * w - a[1] * v.x() - a[2] * v.y() - a[3] * v.z(),
                a[0] * v.x() + a[1] * w + a[2] * v.z() - a[3] * v.y(),
                a[0] * v.y() + a[2] * w + a[3] * v.x() - a[1] * v.z(),
                a[0] * v.z() + a[3] * w + a[1] * v.y() - a[2] * v.x()
            };
            links[k] = a;
        }
        return links;
    }

    double distance(double[] joints) {
        double[][] links = links(joints);
        double sum = 0;
        for (int k = 0; k < links.length; k++) {
            double minus = 0;
            double plus = 0;
            for (int i = 0; i < 4; i++) {
                minus += (links[k][i] - home[k][i]) * (links[k][i] - home[k][i]);
                plus += (links[k][i] + home[k][i]) * (links[k][i] + home[k][i]);
            }
            sum += Math.sqrt(Math.min(minus, plus));
        }
        return sum;
    }

    /** The nearest configuration that was found. Another's answer is one more start. */
    double[] nearest(List<Consumer<double[]>> components, double[] rival) {
        return components.stream()
                .map(onto -> {
                    double[] best = IntStream.rangeClosed(0, STARTS)
                            .mapToObj(k -> descended(k == 0 ? rival : nudged(q, 3.0 * k / STARTS), onto, TRIES))
                            .min(Comparator.comparingDouble(this::distance))
                            .orElseThrow();
                    return descended(best, onto, 20 * TRIES);
                })
                .filter(joints -> Double.isFinite(distance(joints)))
                .min(Comparator.comparingDouble(this::distance))
                .orElseThrow();
    }

    /** Some joints move, or one turns against the next, or back to where it was given. */
    private double[] nudged(double[] from, double size) {
        double[] to = from.clone();
        int joint = random.nextInt(to.length - 1);
        double step = size * random.nextGaussian();
        switch (random.nextInt(4)) {
            case 0 -> Arrays.setAll(to, k -> from[k] + (random.nextBoolean() ? size * random.nextGaussian() : 0));
            case 1 -> {
                to[joint] += step;
                to[joint + 1] += random.nextBoolean() ? step : -step;
            }
            case 2 -> to[joint + 1] += step;
            default -> to[joint] = q[joint];
        }
        return to;
    }

    private double[] descended(double[] start, Consumer<double[]> onto, int tries) {
        double[] best = start.clone();
        onto.accept(best);
        double least = distance(best);
        for (int k = 0; k < tries; k++) {
            double[] next = nudged(best, Math.pow(10, -random.nextDouble(1 + 3.0 * k / tries)));
            onto.accept(next);
            double distance = distance(next);
            if (distance < least || Double.isNaN(least)) {
                least = distance;
                best = next;
            }
        }
        return best;
    }
}
