package org.rotorkin.solvers.ik.internal.motions;

import java.util.Arrays;

/**
 * The amounts z of a spot's self-motions that minimise slope · z + z · K⁻¹ z / 2 with the joints inside their limits. It
 * solves for the forces with which the limits push back (Lawson and Hanson). The limits yield a little, so there is
 * always an answer; where they cannot all be kept, it is the least-squares one, with huge forces. For one thread.
 */
final class BoundedStep {
    /** How far a limit yields to a unit force. */
    private static final double YIELD = 1e-13;

    /** A force above this means that the limits contradict one another. */
    private static final double CONTRADICTION = 1e6;

    private final Limits limits;
    private final int jointCount;
    private final int size;
    private final double[] amounts;
    private final double[] unbounded;
    private final double[] forces;

    // For each joint that is held at a limit: which it is, 1 for the upper and -1 for the lower, and K times its row.
    private final int[] held;
    private final double[] sides;
    private final double[][] pushed;
    private final double[][] equations;
    private int heldCount;

    /** For this many self-motions. */
    BoundedStep(Limits limits, int size) {
        this.limits = limits;
        this.jointCount = limits.jointCount();
        this.size = size;
        this.amounts = new double[size];
        this.unbounded = new double[size];
        this.forces = new double[jointCount];
        this.held = new int[jointCount];
        this.sides = new double[jointCount];
        this.pushed = new double[jointCount][size];
        this.equations = new double[jointCount][jointCount + 1];
    }

    /** Forgets which joints were held, which otherwise is the first guess for the next step. */
    void release() {
        heldCount = 0;
        Arrays.fill(forces, 0);
    }

    /** The force on each joint: positive at its upper limit, and 0 if it is free. Not a copy. */
    double[] forces() {
        return forces;
    }

    /** Whether the last step cannot keep all the limits. */
    boolean isBlocked() {
        for (int k = 0; k < heldCount; k++) {
            if (Math.abs(forces[held[k]]) > CONTRADICTION) {
                return true;
            }
        }
        return false;
    }

    /** Writes the change of each joint, for a step that starts from some joints. K is the compliance, row by row. */
    void solve(Spot spot, double[] from, double[] slope, double[] compliance, double[] change) {
        for (int a = 0; a < size; a++) {
            double sum = 0;
            for (int b = 0; b < size; b++) {
                sum -= compliance[a * size + b] * slope[b];
            }
            unbounded[a] = sum;
        }
        for (int k = 0; k < heldCount; k++) {
            push(spot, held[k], compliance);
        }
        for (int round = 0; round < 2 * jointCount; round++) {
            while (!balance(spot, from)) {
                // A joint was let go.
            }
            int worst = move(spot, from, change);
            if (worst < 0) {
                return;
            }
            sides[worst] = from[worst] + change[worst] > limits.upper(worst) ? 1 : -1;
            held[heldCount++] = worst;
            push(spot, worst, compliance);
        }
    }

    private void push(Spot spot, int joint, double[] compliance) {
        for (int a = 0; a < size; a++) {
            double sum = 0;
            for (int b = 0; b < size; b++) {
                sum += compliance[a * size + b] * spot.motion(b, joint);
            }
            pushed[joint][a] = sum;
        }
    }

    private double along(Spot spot, int joint, double[] z) {
        double sum = 0;
        for (int a = 0; a < size; a++) {
            sum += spot.motion(a, joint) * z[a];
        }
        return sum;
    }

    /** Moves the forces towards those that keep each held joint on its limit. If one would pull first, its joint is let go. */
    private boolean balance(Spot spot, double[] from) {
        int count = heldCount;
        for (int row = 0; row < count; row++) {
            int joint = held[row];
            for (int column = row; column < count; column++) {
                equations[row][column] = along(spot, joint, pushed[held[column]]);
            }
            equations[row][row] += YIELD;
            double limit = sides[joint] > 0 ? limits.upper(joint) : limits.lower(joint);
            equations[row][count] = from[joint] + along(spot, joint, unbounded) - limit;
        }
        solveSymmetric(count);
        double share = 1;
        int pulling = -1;
        for (int k = 0; k < count; k++) {
            double force = forces[held[k]];
            double wanted = equations[k][count];
            if (wanted * sides[held[k]] < 0 && force / (force - wanted) <= share) {
                share = force / (force - wanted);
                pulling = k;
            }
        }
        for (int k = 0; k < count; k++) {
            forces[held[k]] = (1 - share) * forces[held[k]] + share * equations[k][count];
        }
        if (pulling >= 0) {
            forces[held[pulling]] = 0;
            held[pulling] = held[--heldCount];
        }
        return pulling < 0;
    }

    /** Gauss's elimination on the upper triangle, which needs no pivoting. The answer replaces the last column. */
    private void solveSymmetric(int count) {
        for (int pivot = 0; pivot < count; pivot++) {
            for (int row = pivot + 1; row < count; row++) {
                double share = equations[pivot][row] / equations[pivot][pivot];
                for (int column = row; column <= count; column++) {
                    equations[row][column] -= share * equations[pivot][column];
                }
            }
        }
        for (int row = count - 1; row >= 0; row--) {
            for (int column = row + 1; column < count; column++) {
                equations[row][count] -= equations[row][column] * equations[column][count];
            }
            equations[row][count] /= equations[row][row];
        }
    }

    /** Writes the change that the forces give, and returns the free joint that it takes farthest outside, or -1. */
    private int move(Spot spot, double[] from, double[] change) {
        long isHeld = 0;
        System.arraycopy(unbounded, 0, amounts, 0, size);
        for (int k = 0; k < heldCount; k++) {
            isHeld |= 1L << held[k];
            for (int a = 0; a < size; a++) {
                amounts[a] -= forces[held[k]] * pushed[held[k]][a];
            }
        }
        int worst = -1;
        double farthest = Tolerances.ON_LIMIT / 8;
        for (int joint = 0; joint < jointCount; joint++) {
            change[joint] = along(spot, joint, amounts);
            double value = from[joint] + change[joint];
            double excess = Math.abs(value - limits.clamped(joint, value));
            if (excess > farthest && (isHeld & 1L << joint) == 0) {
                worst = joint;
                farthest = excess;
            }
        }
        return worst;
    }
}
