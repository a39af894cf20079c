package org.rotorkin.solvers.ik;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Rows;

/** Many poses, laid out for the SIMD kernel. It can be refilled and used again. */
public final class PoseBatch {
    private final Rows rows;

    private PoseBatch(int size) {
        this.rows = Rows.ofSize(size, 8);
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
        return Motor.fromDualQuaternion(IntStream.range(0, rows.columnCount())
                .mapToObj(column -> Scalar.of(rows.get(index, column)))
                .toList());
    }

    /** Replaces a pose. */
    public void set(int index, Motor pose) {
        double[] coefficients = IkSolver.requireFinite(pose).dualQuaternion();
        for (int column = 0; column < coefficients.length; column++) {
            rows.set(index, column, coefficients[column]);
        }
    }

    Rows rows() {
        return rows;
    }
}
