package org.rotorkin.solvers.ik.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Rows;
import org.rotorkin.solvers.ik.internal.kernel.CompiledForm;
import org.rotorkin.solvers.ik.internal.kernel.Formulas;
import org.rotorkin.solvers.ik.internal.kernel.Verdict;
import org.rotorkin.solvers.ik.internal.listing.Lines;
import org.rotorkin.solvers.ik.internal.listing.Listing;
import org.rotorkin.solvers.ik.internal.listing.Marks;
import org.rotorkin.solvers.ik.internal.listing.Turns;

/** Takes many poses along a route at once: the kernel in lanes, then the limits, then the careful path for the rest. */
public final class Batch {
    private final int capacity;
    private final int jointCount;
    private Route route;
    private int size;

    /** What the kernel wrote. Without limits, solutions are read from here. */
    private Rows outputs;

    /** The poses with their parameters, for a kernel that has some. */
    private Rows inputs = Rows.ofSize(0, 0);

    /** With limits, pose i has the lines from starts[i] to starts[i + 1]. */
    private Turns turns;

    private final int[] starts;

    /** The poses that the kernel did not settle. */
    private final Map<Integer, Lines> careful = new HashMap<>();

    private double[] scratch;

    /** Room for this many poses. */
    public Batch(Route route, int capacity) {
        this.capacity = capacity;
        this.jointCount = route.ranges().jointCount();
        this.route = route;
        this.outputs = Rows.ofSize(capacity, outputCount(route));
        this.turns = new Turns(route.ranges());
        this.starts = new int[route.ranges().isUnlimited() ? 0 : capacity + 1];
        this.scratch = new double[outputs.columnCount()];
    }

    private static int outputCount(Route route) {
        return route.kernel().map(compiled -> compiled.kernel().outputCount()).orElse(0);
    }

    /** The pose in a row of dual quaternions. */
    public static Motor pose(Rows poses, int row) {
        return Motor.fromDualQuaternion(IntStream.range(0, Formulas.POSE_INPUTS)
                .mapToObj(column -> Scalar.of(poses.get(row, column)))
                .toList());
    }

    /** Solves poses along one route. */
    public void solve(Rows poses, Route along, boolean inParallel) {
        begin(poses, along);
        run(poses, (row, column) -> along.parameters()[column], row -> along, inParallel);
    }

    /** Solves each pose along the route for its own row of parameters. All those routes must share one kernel. */
    public void solve(
            Rows poses, Rows values, int parameterCount, Function<double[], Route> routes, boolean inParallel) {
        if (values.rowCount() != poses.rowCount() || values.columnCount() != parameterCount) {
            throw new IllegalArgumentException("the values must be " + poses.rowCount() + " rows of " + parameterCount
                    + ", one for each pose and parameter, not " + values.rowCount() + " rows of "
                    + values.columnCount());
        }
        if (!Double.isFinite(values.largestSize())) {
            throw new IllegalArgumentException("the values of the parameters must be finite");
        }
        begin(poses, routes.apply(new double[parameterCount]));
        run(
                poses,
                values::get,
                row -> routes.apply(IntStream.range(0, parameterCount)
                        .mapToDouble(column -> values.get(row, column))
                        .toArray()),
                inParallel);
    }

    private interface Parameters {
        double get(int row, int column);
    }

    /** Forgets the last solutions. */
    private void begin(Rows poses, Route along) {
        if (poses.rowCount() > capacity) {
            throw new IllegalArgumentException(
                    "this batch has room for " + capacity + " poses, not " + poses.rowCount());
        }
        if (outputs.columnCount() != outputCount(along)) {
            outputs = Rows.ofSize(capacity, outputCount(along));
            scratch = new double[outputs.columnCount()];
        }
        if (!along.ranges().equals(route.ranges())) {
            turns = new Turns(along.ranges());
        }
        route = along;
        size = poses.rowCount();
        careful.clear();
        turns.clear();
    }

    private void run(Rows poses, Parameters parameters, IntFunction<Route> routes, boolean inParallel) {
        route.kernel().map(CompiledForm::batchKernel).ifPresent(kernel -> {
            Rows all = route.parameters().length == 0 ? poses : withParameters(poses, parameters);
            if (inParallel) {
                kernel.runInParallel(all, outputs);
            } else {
                kernel.run(all, outputs);
            }
        });
        List<Integer> open = new ArrayList<>();
        for (int pose = 0; pose < size; pose++) {
            Verdict verdict = verdict(pose);
            boolean stands = isUnlimited() || list(pose, verdict);
            if (!stands) {
                outputs.set(pose, outputs.columnCount() - 1, Verdict.DOUBT_OUTPUT);
            }
            if (verdict.isInDoubt() || !stands) {
                open.add(pose);
            }
        }
        if (!open.isEmpty()) {
            careful.putAll((inParallel ? open.parallelStream() : open.stream())
                    .collect(Collectors.toMap(
                            row -> row, row -> routes.apply(row).solveCarefully(pose(poses, row), null))));
        }
    }

    private Rows withParameters(Rows poses, Parameters parameters) {
        int count = route.parameters().length;
        if (inputs.rowCount() != size || inputs.columnCount() != Formulas.POSE_INPUTS + count) {
            inputs = Rows.ofSize(size, Formulas.POSE_INPUTS + count);
        }
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < Formulas.POSE_INPUTS; column++) {
                inputs.set(row, column, poses.get(row, column));
            }
            for (int column = 0; column < count; column++) {
                inputs.set(row, Formulas.POSE_INPUTS + column, parameters.get(row, column));
            }
        }
        return inputs;
    }

    /** Tells whether the limits settle the pose. */
    private boolean list(int pose, Verdict verdict) {
        Verdict inside = Listing.place(row(pose, scratch), verdict, route.ranges(), null);
        for (int root : inside.branches()) {
            turns.add(scratch, root * jointCount, Marks.ORDINARY);
        }
        starts[pose + 1] = turns.size();
        return !inside.isInDoubt();
    }

    private double[] row(int pose, double[] into) {
        for (int column = 0; column < into.length; column++) {
            into[column] = outputs.get(pose, column);
        }
        return into;
    }

    /** The route of the poses last solved, or one like theirs. */
    public Route route() {
        return route;
    }

    /** The number of poses last solved. */
    public int size() {
        return size;
    }

    /** The number of solutions of a pose. */
    public int count(int pose) {
        Verdict verdict = verdict(pose);
        if (verdict.isInDoubt()) {
            return careful(pose).size();
        }
        return isUnlimited() ? verdict.count() : starts[pose + 1] - starts[pose];
    }

    /** One joint of one solution of a pose. */
    public double joint(int pose, int solution, int joint) {
        Objects.checkIndex(solution, count(pose));
        Objects.checkIndex(joint, jointCount);
        Verdict verdict = verdict(pose);
        if (verdict.isInDoubt()) {
            return careful(pose).joint(solution, joint);
        }
        return isUnlimited()
                ? outputs.get(pose, verdict.branch(solution) * jointCount + joint)
                : turns.joint(starts[pose] + solution, joint);
    }

    /** The lines of a pose, which stay valid when this is reused. */
    public Lines lines(int pose) {
        Verdict verdict = verdict(pose);
        if (verdict.isInDoubt()) {
            return careful(pose);
        }
        return Objects.requireNonNull(Listing.of(
                row(pose, new double[scratch.length]), verdict, route.ranges(), null, route.kernelIsComplete()));
    }

    private boolean isUnlimited() {
        return starts.length == 0;
    }

    private Verdict verdict(int pose) {
        Objects.checkIndex(pose, size);
        return outputs.columnCount() == 0 ? Verdict.DOUBT : Verdict.of(outputs.get(pose, outputs.columnCount() - 1));
    }

    private Lines careful(int pose) {
        return Objects.requireNonNull(careful.get(pose));
    }
}
