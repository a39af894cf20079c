package org.rotorkin.solvers.motion.internal.plan;

/**
 * The linear system of a step of smoothing. Each row of the path has a block of its own and a spring to the next, so
 * the matrix is block tridiagonal and is solved in linear time, by Thomas' elimination.
 */
final class Stiffness {
    private final int size;
    private final double[][] inverses;

    Stiffness(int rowCount, int jointCount) {
        this.size = jointCount;
        this.inverses = new double[rowCount][jointCount * jointCount];
    }

    /** Writes a row's block, row by row and without the springs, and its force. */
    interface Rows {
        void write(int row, double[] block, double[] force);
    }

    /**
     * The displacement of each row.
     *
     * @param springs the stiffness of each joint between each row and the one before; the first ties the first row to where it is
     */
    double[][] solve(Rows rows, double[][] springs) {
        int count = inverses.length;
        double[][] x = new double[count][size];
        double[] force = new double[size];
        for (int row = 0; row < count; row++) {
            double[] block = inverses[row];
            rows.write(row, block, force);
            double[] spring = springs[row];
            for (int i = 0; i < size; i++) {
                block[i * size + i] += spring[i] + (row + 1 < count ? springs[row + 1][i] : 0);
            }
            for (int i = 0; i < size && row > 0; i++) {
                for (int j = 0; j < size; j++) {
                    block[i * size + j] -= spring[i] * spring[j] * inverses[row - 1][i * size + j];
                }
                force[i] += spring[i] * x[row - 1][i];
            }
            invert(block);
            addProduct(block, force, x[row]);
        }
        for (int row = count - 2; row >= 0; row--) {
            for (int i = 0; i < size; i++) {
                force[i] = springs[row + 1][i] * x[row + 1][i];
            }
            addProduct(inverses[row], force, x[row]);
        }
        return x;
    }

    private void addProduct(double[] matrix, double[] vector, double[] sum) {
        for (int i = 0; i < size; i++) {
            double product = 0;
            for (int j = 0; j < size; j++) {
                product += matrix[i * size + j] * vector[j];
            }
            sum[i] += product;
        }
    }

    /** Gauss-Jordan in place, which needs no pivoting for a positive definite matrix. */
    private void invert(double[] matrix) {
        for (int k = 0; k < size; k++) {
            double reciprocal = 1 / matrix[k * size + k];
            matrix[k * size + k] = 1;
            for (int j = 0; j < size; j++) {
                matrix[k * size + j] *= reciprocal;
            }
            for (int i = 0; i < size; i++) {
                if (i != k) {
                    double share = matrix[i * size + k];
                    matrix[i * size + k] = 0;
                    for (int j = 0; j < size; j++) {
                        matrix[i * size + j] -= share * matrix[k * size + j];
                    }
                }
            }
        }
    }
}
