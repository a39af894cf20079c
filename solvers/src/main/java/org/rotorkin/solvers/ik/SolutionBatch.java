package org.rotorkin.solvers.ik;

import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.ik.internal.Batch;

/** The solutions of a {@link PoseBatch}. Made by {@link IkSolver#newBatch}, and reusable, by one thread at a time. */
public final class SolutionBatch {
    private final IkSolver owner;
    private final Batch batch;

    SolutionBatch(IkSolver owner, Batch batch) {
        this.owner = owner;
        this.batch = batch;
    }

    /** The number of poses last solved. */
    public int size() {
        return batch.size();
    }

    /** The number of solutions of a pose. */
    public int count(int pose) {
        return batch.count(pose);
    }

    /** One joint of one solution of a pose, all counted from 0, in radians or metres. It allocates nothing. */
    public double joint(int pose, int solution, int joint) {
        return batch.joint(pose, solution, joint);
    }

    /** The solutions of a pose, as {@link IkSolver#solve(Motor)} gives them. They stay valid when this is reused. */
    public Solutions get(int pose) {
        return new Solutions(batch.lines(pose), batch.route(), null);
    }

    /** The {@link #count} of each pose. */
    public int[] counts() {
        return IntStream.range(0, size()).map(this::count).toArray();
    }

    /** A row of joints for each solution: those of the first pose, then those of the next. */
    public double[][] toArray() {
        double[][] rows =
                new double[Math.toIntExact(IntStream.of(counts()).asLongStream().sum())]
                        [owner.robot().jointCount()];
        for (int pose = 0, row = 0; pose < size(); pose++) {
            for (int solution = 0; solution < count(pose); solution++, row++) {
                for (int joint = 0; joint < rows[row].length; joint++) {
                    rows[row][joint] = joint(pose, solution, joint);
                }
            }
        }
        return rows;
    }

    /** The storage, for the solver that made it. */
    Batch of(IkSolver solver) {
        if (!solver.equals(owner)) {
            throw new IllegalArgumentException("this batch was made by another solver");
        }
        return batch;
    }
}
