package org.rotorkin.solvers.motion.internal.timing;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.motion.internal.Sorted;

/** A curve of the joints with its timing. */
public final class Profile {
    /** The curve passes a joint's limit by no more than this through rounding, and is put back. */
    private static final double ROUNDING = 1e-12;

    private final List<Joint> joints;
    private final JointCurve curve;
    private final Grid grid;

    /** When each cell begins, and the last ends. */
    private final double[] cellTimes;

    private final double[] pieceTimes;

    /** Where on a parabola the motion is, with the first and second derivative of s in time. */
    private record State(Parabola piece, double s, double rate, double push) {}

    private Profile(List<Joint> joints, JointCurve curve, Grid grid) {
        this.joints = joints;
        this.curve = curve;
        this.grid = grid;
        this.cellTimes = new double[grid.cells().size() + 1];
        this.pieceTimes = new double[curve.pieces().size() + 1];
        int pieces = 0;
        for (int i = 0; i < grid.cells().size(); i++) {
            cellTimes[i + 1] = cellTimes[i] + grid.time(i);
            pieces += grid.cells().get(i).from() == 0 ? 1 : 0;
            pieceTimes[pieces] = cellTimes[i + 1];
        }
    }

    /** The accelerations are null, and the tool's speed is infinite, where they have no limit. */
    public static Profile fastest(
            Robot robot, JointCurve curve, double[] speeds, double @Nullable [] accelerations, double toolSpeed) {
        Grid grid = Grid.fastest(curve.pieces(), new SpeedBounds(robot, speeds, toolSpeed), accelerations);
        Profile profile = new Profile(robot.joints(), curve, grid);
        if (!Double.isFinite(profile.duration())) {
            throw new IllegalArgumentException("the motion is too long, or its limits too low, to be timed");
        }
        return profile;
    }

    public double duration() {
        return cellTimes[cellTimes.length - 1];
    }

    public double time(int row) {
        return pieceTimes[curve.piecesBefore(row)];
    }

    public double[] joints(double time) {
        if (isAtRest(time)) {
            return time <= 0 ? curve.first() : curve.last();
        }
        State state = state(time);
        double[] q = state.piece().at(state.s());
        for (int joint = 0; joint < q.length; joint++) {
            double inside = Math.max(
                    joints.get(joint).lower(), Math.min(joints.get(joint).upper(), q[joint]));
            q[joint] = Math.abs(inside - q[joint]) <= ROUNDING ? inside : q[joint];
        }
        return q;
    }

    public double[] velocities(double time) {
        double[] velocities = new double[joints.size()];
        if (!isAtRest(time)) {
            State state = state(time);
            Arrays.setAll(velocities, joint -> state.piece().slope(joint, state.s()) * state.rate());
        }
        return velocities;
    }

    public double[] accelerations(double time) {
        double[] accelerations = new double[joints.size()];
        if (!isAtRest(time)) {
            State state = state(time);
            Arrays.setAll(
                    accelerations,
                    joint -> state.piece().slope(joint, state.s()) * state.push()
                            + state.piece().bend(joint) * state.rate() * state.rate());
        }
        return accelerations;
    }

    private boolean isAtRest(double time) {
        return time <= 0 || time >= duration();
    }

    private State state(double time) {
        int i = Sorted.interval(cellTimes, time);
        Cell cell = grid.cells().get(i);
        double since = Math.min(time - cellTimes[i], grid.time(i));
        double first = Math.sqrt(grid.start(i));
        double push = cell.push(grid.start(i), grid.end(i));
        return new State(cell.piece(), cell.from() + since * (first + since * push / 2), first + since * push, push);
    }
}
