package org.rotorkin.solvers.ik.internal.motions;

import org.rotorkin.solvers.internal.Vectors;

/**
 * The inverse curvature of a cost along a spot's self-motions, as it is learnt from steps (Broyden, Fletcher, Goldfarb
 * and Shanno). For one thread.
 */
final class Compliance {
    /** A step along which the cost curves upwards by less than this teaches only that longer steps will do. */
    private static final double FLAT = 0.02;

    private final int size;
    private final double[][] matrix;
    private final double[][] turn;
    private final double[][] half;
    private final double[] image;

    Compliance(int size) {
        this.size = size;
        this.matrix = new double[size][size];
        this.turn = new double[size][size];
        this.half = new double[size][size];
        this.image = new double[size];
    }

    /** Not a copy. */
    double[][] matrix() {
        return matrix;
    }

    /** Starts from that of the distance from a seed along each motion, as if it were straight. */
    void reset(Spot spot, Limits limits) {
        for (int a = 0; a < size; a++) {
            double curvature = 0;
            for (int joint = 0; joint < limits.jointCount(); joint++) {
                curvature += limits.weight(joint) * spot.motion(a, joint) * spot.motion(a, joint);
            }
            for (int b = 0; b < size; b++) {
                matrix[a][b] = a == b ? 1 / curvature : 0;
            }
        }
    }

    /** Takes it to the motions of another spot, and a vector of amounts with it. */
    void carry(Spot from, Spot to, double[] amounts) {
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                double sum = 0;
                for (int joint = 0; joint < to.jointCount(); joint++) {
                    sum += to.motion(a, joint) * from.motion(b, joint);
                }
                turn[a][b] = sum;
            }
        }
        for (int a = 0; a < size; a++) {
            image[a] = Vectors.dot(turn[a], amounts);
            for (int b = 0; b < size; b++) {
                half[a][b] = Vectors.dot(turn[a], matrix[b]);
            }
        }
        for (int a = 0; a < size; a++) {
            amounts[a] = image[a];
            for (int b = 0; b <= a; b++) {
                matrix[a][b] = Vectors.dot(half[a], turn[b]);
                matrix[b][a] = matrix[a][b];
            }
        }
    }

    /** Makes it take a change of the slope to the step that caused it. */
    void learn(double[] step, double[] slopeChange) {
        double curved = Vectors.dot(step, slopeChange);
        double stepSquared = Vectors.dot(step, step);
        boolean isFlat = !(curved > FLAT * stepSquared);
        for (int a = 0; a < size; a++) {
            image[a] = Vectors.dot(matrix[a], slopeChange);
        }
        double own = (1 + Vectors.dot(image, slopeChange) / curved) / curved;
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                matrix[a][b] += isFlat
                        ? 2 * step[a] * step[b] / (stepSquared + Double.MIN_NORMAL)
                        : own * step[a] * step[b] - (step[a] * image[b] + image[a] * step[b]) / curved;
            }
        }
    }
}
