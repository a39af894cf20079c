package org.rotorkin.solvers.motion.internal.plan;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;
import org.rotorkin.solvers.internal.NullSpace;

/** A configuration, with the arm's Jacobian there and what the tip lacks of an aim. For one thread. */
final class Stance {
    /** Below this an angle is its sine, to the digits that a tolerance needs. */
    private static final double SMALL_ANGLE = 1e-4;

    private final PathArm arm;
    private final double[] q;
    private final double[] outputs;
    private final int dimension;
    private final double distance;
    private final double angle;
    private double @Nullable [][] rowBasis;
    private double leastPivot;

    /** For the outputs of the arm's kernel. */
    Stance(PathArm arm, double[] q, double[] outputs) {
        this.arm = arm;
        this.q = q;
        this.outputs = outputs;
        this.dimension = arm.task().dimension();
        double lengths = 0;
        double sines = 0;
        for (int row = 0; row < dimension; row++) {
            double square = lacking(row) * lacking(row);
            lengths += row < arm.task().lengthCount() ? square : 0;
            sines += row < arm.task().lengthCount() ? 0 : square;
        }
        this.distance = Math.sqrt(lengths);
        // The sine vanishes half a turn off too. The chord does not, but has fewer digits.
        double chordSquared = outputs[outputs.length - 1] - lengths;
        this.angle =
                chordSquared < SMALL_ANGLE * SMALL_ANGLE ? Math.sqrt(sines) : angleOfChord(Math.sqrt(chordSquared));
    }

    /** The series of 2 asin(chord / 2), with its second term raised so that it is never too small. */
    private static double angleOfChord(double chord) {
        return chord * (1 + chord * chord / 7);
    }

    /** The joints. Not a copy. */
    double[] q() {
        return q;
    }

    double jacobian(int row, int joint) {
        return outputs[row * q.length + joint];
    }

    double lacking(int row) {
        return outputs[dimension * q.length + row];
    }

    /** A copy of the Jacobian. */
    double[][] jacobian() {
        double[][] rows = new double[dimension][];
        for (int row = 0; row < dimension; row++) {
            rows[row] = Arrays.copyOfRange(outputs, row * q.length, (row + 1) * q.length);
        }
        return rows;
    }

    /** A copy of what the tip lacks, in the Jacobian's rows. */
    double[] lacking() {
        return Arrays.copyOfRange(outputs, dimension * q.length, outputs.length - 1);
    }

    /** Where a damped step towards moving the tip by something leads, whatever the limits; null if a careful one is needed. */
    double @Nullable [] stepped(double[] wanted, double damping) {
        double[] inputs = outputs.clone();
        System.arraycopy(wanted, 0, inputs, dimension * q.length, dimension);
        inputs[inputs.length - 1] = damping;
        return arm.quickStep().from(q, inputs);
    }

    double distance() {
        return distance;
    }

    double angle() {
        return angle;
    }

    double miss() {
        return Math.max(distance, angle);
    }

    /** The length of the distance and the angle together. */
    double error() {
        return Math.sqrt(distance * distance + angle * angle);
    }

    /** The least singular value, or up to a few times more: the last pivot of Gram-Schmidt on the rows. */
    double sigma() {
        rowBasis();
        return leastPivot;
    }

    /** The least singular value itself, which takes far longer. */
    double exactSigma() {
        return new SingularValueDecomposition(new Array2DRowRealMatrix(jacobian(), false))
                .getSingularValues()[Math.max(0, arm.rank() - 1)];
    }

    /** The part of a motion of the joints that leaves the tip at rest. */
    double[] selfMotionIn(double[] motion) {
        return NullSpace.part(motion, Arrays.asList(rowBasis()));
    }

    /** The part that moves the tip least, or not at all: near a singularity, this leads across it. */
    double[] weakMotionIn(double[] motion) {
        return NullSpace.part(motion, Arrays.asList(rowBasis()).subList(0, Math.max(0, arm.rank() - 1)));
    }

    private double[][] rowBasis() {
        double[][] known = rowBasis;
        if (known == null) {
            known = jacobian();
            leastPivot = NullSpace.orthonormalize(known, arm.rank());
            known = Arrays.copyOf(known, arm.rank());
            rowBasis = known;
        }
        return known;
    }
}
