package org.rotorkin.ga;

import java.util.Arrays;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** The pseudo-inverse with a threshold of the caller's; Hipparchus' own is at rounding. */
final class PseudoInverse {
    private PseudoInverse() {}

    static RealMatrix of(RealMatrix matrix, double leastSingularValue) {
        SingularValueDecomposition svd = new SingularValueDecomposition(matrix);
        double[] inverses = Arrays.stream(svd.getSingularValues())
                .map(value -> value > leastSingularValue ? 1 / value : 0)
                .toArray();
        return svd.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(inverses))
                .multiply(svd.getUT());
    }
}
