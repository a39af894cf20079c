package org.rotorkin.solvers.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.Vectors;
import org.rotorkin.solvers.motion.internal.Stride;
import org.rotorkin.solvers.motion.internal.Targets;

/** Fills in between the rows of a table by straight lines. */
final class Filling {
    /** This near half a turn, in radians, the rounding of rows with six decimals would choose the way round. */
    private static final double HALF_TURN = 1e-5;

    private Filling() {}

    static List<FilledPose> of(Task task, List<Motor> given, Stride stride) {
        List<Motor> rows = List.copyOf(given);
        int[] steps = new int[rows.size()];
        double added = 0;
        for (int row = 1; row < rows.size(); row++) {
            steps[row] = steps(task, rows, row, stride);
            added += steps[row] - 1;
            stride.requireFew(added);
        }
        List<FilledPose> filled = new ArrayList<>(rows.size() + (int) added);
        for (int row = 0; row < rows.size(); row++) {
            if (steps[row] > 1) {
                Motor from = rows.get(row - 1);
                TaskPath line = SteadyPath.line(from, Targets.after(task, from, rows.get(row)));
                for (int step = 1; step < steps[row]; step++) {
                    double share = (double) step / steps[row];
                    filled.add(new FilledPose(line.at(share), row, share));
                }
            }
            filled.add(new FilledPose(rows.get(row), row, 1));
        }
        return Collections.unmodifiableList(filled);
    }

    private static int steps(Task task, List<Motor> rows, int row, Stride stride) {
        double[] change = task.error(rows.get(row - 1), rows.get(row));
        double length = Vectors.norm(Arrays.copyOf(change, task.lengthCount()));
        double angle = Vectors.norm(Arrays.copyOfRange(change, task.lengthCount(), change.length));
        int steps = stride.steps(stride.share(length, angle));
        if (steps > 1 && angle > Math.PI - HALF_TURN) {
            throw new IllegalArgumentException("rows " + row + " and " + (row + 1)
                    + " are half a turn apart, which can be gone either way; put a row between them");
        }
        return steps;
    }
}
