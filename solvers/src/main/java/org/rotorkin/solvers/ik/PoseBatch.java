package org.rotorkin.solvers.ik;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.trace.Rows;
import org.rotorkin.robots.PoseFormat;
import org.rotorkin.solvers.ik.internal.Batch;
import org.rotorkin.solvers.ik.internal.kernel.Formulas;
import org.rotorkin.solvers.ik.internal.problem.Problem;

/** Many poses, laid out for the SIMD kernel. It can be refilled and used again. */
public final class PoseBatch {
    private final Rows rows;

    private PoseBatch(int size) {
        this.rows = Rows.ofSize(size, Formulas.POSE_INPUTS);
    }

    /** The batch of these poses. */
    public static PoseBatch of(List<Motor> poses) {
        PoseBatch batch = new PoseBatch(poses.size());
        int index = 0;
        for (Motor pose : poses) {
            batch.set(index++, pose);
        }
        return batch;
    }

    /** The batch of a table with a row for each pose, as {@link PoseFormat#pose} reads one. */
    public static PoseBatch of(PoseFormat format, double[][] rows) {
        PoseBatch batch = new PoseBatch(rows.length);
        for (int row = 0; row < rows.length; row++) {
            try {
                batch.set(row, format.pose(rows[row]));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("the pose of index " + row + ": " + e.getMessage(), e);
            }
        }
        return batch;
    }

    /** A batch of identity poses, to be filled with {@link #set}. */
    public static PoseBatch ofSize(int size) {
        return of(Collections.nCopies(size, Motor.IDENTITY));
    }

    /** The number of poses. */
    public int size() {
        return rows.rowCount();
    }

    /** A pose, counted from 0. */
    public Motor get(int index) {
        return Batch.pose(rows, index);
    }

    /** Replaces a pose. */
    public void set(int index, Motor pose) {
        double[] coefficients = Problem.requireFinite(pose).dualQuaternion();
        for (int column = 0; column < coefficients.length; column++) {
            rows.set(index, column, coefficients[column]);
        }
    }

    /** A row for each pose, as {@link PoseFormat#numbers} writes one. */
    public double[][] toArray(PoseFormat format) {
        return IntStream.range(0, size())
                .mapToObj(index -> format.numbers(get(index)))
                .toArray(double[][]::new);
    }

    Rows rows() {
        return rows;
    }
}
