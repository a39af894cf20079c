package org.rotorkin.solvers.motion;

import java.util.Random;

/** The oracle of timing: a sum of sines in each joint, timed by small Euler steps forwards and backwards. */
final class DenseTiming {
    private static final int STEPS = 20_000;

    private final double[][] sizes;
    private final double[][] phases;

    private DenseTiming(double[][] sizes, double[][] phases) {
        this.sizes = sizes;
        this.phases = phases;
    }

    static DenseTiming random(Random random, int joints) {
        double[][] sizes = new double[joints][];
        double[][] phases = new double[joints][];
        for (int j = 0; j < joints; j++) {
            sizes[j] = random.doubles(3, -0.5, 0.5).toArray();
            phases[j] = random.doubles(3, 0, 2 * Math.PI).toArray();
        }
        return new DenseTiming(sizes, phases);
    }

    /** The joints, or a derivative of them, for s from 0 to 1. */
    double[] at(double s, int derivative) {
        double[] q = new double[sizes.length];
        for (int j = 0; j < q.length; j++) {
            for (int k = 0; k < 3; k++) {
                double frequency = 2 + 3 * k;
                q[j] += sizes[j][k]
                        * Math.pow(frequency, derivative)
                        * Math.sin(frequency * s + phases[j][k] + derivative * Math.PI / 2);
            }
        }
        return q;
    }

    double duration(double[] speeds, double[] accelerations) {
        double[][] first = new double[STEPS + 1][];
        double[][] second = new double[STEPS + 1][];
        double[] squared = new double[STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            first[i] = at((double) i / STEPS, 1);
            second[i] = at((double) i / STEPS, 2);
            squared[i] = i == 0 || i == STEPS ? 0 : ceiling(first[i], second[i], speeds, accelerations);
        }
        for (int i = 0; i < STEPS; i++) {
            double gain = 2 * push(first[i], second[i], squared[i], accelerations, 1) / STEPS;
            squared[i + 1] = Math.min(squared[i + 1], squared[i] + gain);
        }
        for (int i = STEPS; i > 0; i--) {
            double gain = 2 * push(first[i], second[i], squared[i], accelerations, -1) / STEPS;
            squared[i - 1] = Math.min(squared[i - 1], squared[i] + gain);
        }
        double time = 0;
        for (int i = 0; i < STEPS; i++) {
            time += 2.0 / STEPS / (Math.sqrt(squared[i]) + Math.sqrt(squared[i + 1]));
        }
        return time;
    }

    /** The greatest squared rate at which the speeds are kept and no two joints ask for different pushes. */
    private static double ceiling(double[] first, double[] second, double[] speeds, double[] accelerations) {
        double most = Double.POSITIVE_INFINITY;
        for (int j = 0; j < first.length; j++) {
            most = Math.min(most, Math.pow(speeds[j] / first[j], 2));
            for (int k = 0; k < j; k++) {
                most = Math.min(
                        most,
                        (accelerations[j] * Math.abs(first[k]) + accelerations[k] * Math.abs(first[j]))
                                / Math.abs(second[j] * first[k] - second[k] * first[j]));
            }
        }
        return most;
    }

    /** The greatest push, forwards or backwards in time. */
    private static double push(double[] first, double[] second, double squared, double[] accelerations, int sense) {
        double most = Double.POSITIVE_INFINITY;
        for (int j = 0; j < first.length; j++) {
            most = Math.min(most, accelerations[j] / Math.abs(first[j]) - sense * second[j] * squared / first[j]);
        }
        return most;
    }
}
