package org.rotorkin.solvers.motion.internal.plan;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Kernel;
import org.rotorkin.ga.trace.Program;

/**
 * The damped step J' (J J' + damping²)⁻¹ b, compiled. These normal equations lose half the digits, so they serve only where
 * enough are left. Immutable.
 */
final class QuickStep {
    /** With no pivot under this, a step has six digits. */
    private static final double LEAST_PIVOT = 1e-9;

    private final int rows;
    private final int joints;
    private final Kernel kernel;

    QuickStep(int rows, int joints) {
        this.rows = rows;
        this.joints = joints;
        this.kernel = Kernel.of(Program.trace(rows * (joints + 1) + 1, this::formula));
    }

    /** Where the step leads from a configuration, for J row by row, b and the damping; null if it has too few digits. */
    double @Nullable [] from(double[] q, double[] inputs) {
        double[] outputs = kernel.apply(inputs);
        for (int row = 0; row < rows; row++) {
            if (!(outputs[joints + row] > LEAST_PIVOT)) {
                return null;
            }
        }
        double[] next = q.clone();
        Arrays.setAll(next, joint -> q[joint] + outputs[joint]);
        return next;
    }

    /** The step, and then the pivots of Gauss's elimination. */
    private List<Scalar> formula(List<Scalar> inputs) {
        Scalar[][] system = new Scalar[rows][rows + 1];
        for (int i = 0; i < rows; i++) {
            for (int j = i; j < rows; j++) {
                system[i][j] = i == j ? inputs.get(inputs.size() - 1).squared() : Scalar.ZERO;
                for (int joint = 0; joint < joints; joint++) {
                    system[i][j] =
                            system[i][j].plus(inputs.get(i * joints + joint).times(inputs.get(j * joints + joint)));
                }
            }
            system[i][rows] = inputs.get(rows * joints + i);
        }
        for (int pivot = 0; pivot < rows; pivot++) {
            for (int i = pivot + 1; i < rows; i++) {
                Scalar share = system[pivot][i].times(system[pivot][pivot].reciprocal());
                for (int j = i; j <= rows; j++) {
                    system[i][j] = system[i][j].minus(share.times(system[pivot][j]));
                }
            }
        }
        Scalar[] outputs = new Scalar[joints + rows];
        Arrays.fill(outputs, Scalar.ZERO);
        for (int i = rows - 1; i >= 0; i--) {
            Scalar amount = system[i][rows].times(system[i][i].reciprocal());
            for (int above = 0; above < i; above++) {
                system[above][rows] = system[above][rows].minus(system[above][i].times(amount));
            }
            for (int joint = 0; joint < joints; joint++) {
                outputs[joint] = outputs[joint].plus(amount.times(inputs.get(i * joints + joint)));
            }
            outputs[joints + i] = system[i][i];
        }
        return List.of(outputs);
    }
}
