package org.rotorkin.solvers.ik.internal;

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
import org.rotorkin.solvers.ik.internal.listing.BatchListing;
import org.rotorkin.solvers.ik.internal.listing.Lines;

/** Takes many poses along a route at once: the first kernel and the limits in lanes, and the rest one by one. */
public final class Batch {
    private final int capacity;
    private Route route;
    private int size;

    /** What the kernel wrote. */
    private Rows outputs;

    /** The poses with their parameters, for a kernel that has some. */
    private Rows inputs = Rows.ofSize(0, 0);

    private BatchListing listing;

    /** The poses that the kernel and the limits did not settle. */
    private final Map<Integer, Lines> others = new HashMap<>();

    /** Room for this many poses. */
    public Batch(Route route, int capacity) {
        this.capacity = capacity;
        this.route = route;
        this.outputs = Rows.ofSize(capacity, outputCount(route));
        this.listing = new BatchListing(outputs, route.ranges());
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
        if (outputs.columnCount() != outputCount(along) || !along.ranges().equals(route.ranges())) {
            outputs = Rows.ofSize(capacity, outputCount(along));
            listing = new BatchListing(outputs, along.ranges());
        }
        route = along;
        size = poses.rowCount();
        others.clear();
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
        List<Integer> open = listing.settle(size, inParallel);
        if (!open.isEmpty()) {
            others.putAll((inParallel ? open.parallelStream() : open.stream())
                    .collect(Collectors.toMap(
                            row -> row, row -> routes.apply(row).solve(pose(poses, row), null))));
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
        return isSettled(pose) ? listing.count(pose) : other(pose).size();
    }

    /** One joint of one solution of a pose. */
    public double joint(int pose, int solution, int joint) {
        Objects.checkIndex(solution, count(pose));
        Objects.checkIndex(joint, route.ranges().jointCount());
        return isSettled(pose)
                ? listing.joint(pose, solution, joint)
                : other(pose).joint(solution, joint);
    }

    /** The lines of a pose, which stay valid when this is reused. */
    public Lines lines(int pose) {
        return isSettled(pose) ? listing.lines(pose, route.kernelIsComplete()) : other(pose);
    }

    private boolean isSettled(int pose) {
        return listing.isSettled(Objects.checkIndex(pose, size));
    }

    private Lines other(int pose) {
        return Objects.requireNonNull(others.get(pose));
    }
}
