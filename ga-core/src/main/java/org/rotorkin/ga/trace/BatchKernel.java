package org.rotorkin.ga.trace;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Kernel} for many rows, in SIMD lanes where the JVM runs with {@code --add-modules jdk.incubator.vector}.
 *
 * <p>Vector code is a hundred times slower than scalar code until HotSpot has compiled it. So rows go to the scalar
 * kernel at first, and the vector code gets a block now and then until it proves faster. Both give the same
 * bits (exp and log aside), so the change cannot be seen. Safe to share between threads.
 */
public final class BatchKernel {
    private final Kernel scalar;
    private final boolean hasVectorApi = VectorEmitter.isAvailable();
    private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();
    private final Trial trial = new Trial();
    private volatile boolean vectorized;
    private volatile @Nullable Lanes lanes;

    private record Lanes(Code code, int scratchSize) {}

    private final class Workspace {
        final double[] inputs = new double[scalar.inputCount()];
        final double[] outputs = new double[scalar.outputCount()];
        final double[] scratch = new double[scalar.scratchSize()];

        @Nullable
        AlignedScratch laneScratch;
    }

    private BatchKernel(Kernel scalar) {
        this.scalar = scalar;
    }

    /** The batch form of a kernel. */
    public static BatchKernel of(Kernel kernel) {
        return new BatchKernel(kernel);
    }

    /** Whether the rows now go through SIMD lanes. */
    public boolean isVectorized() {
        return vectorized;
    }

    /** Fills a row of outputs for each row of inputs. */
    public void run(Rows inputs, Rows outputs) {
        run(inputs, outputs, 0, inputs.rowCount());
    }

    /** The same on all cores, through the common fork-join pool. */
    public void runInParallel(Rows inputs, Rows outputs) {
        runInParallel(inputs, outputs, 0, inputs.rowCount());
    }

    /** The same on all cores for the rows from {@code from} up to {@code to}. */
    public void runInParallel(Rows inputs, Rows outputs, int from, int to) {
        Objects.checkFromToIndex(from, to, Math.min(inputs.rowCount(), outputs.rowCount()));
        // Each worker takes the next small share when it is free, so a slow core holds nobody up.
        int share = 8 * Rows.BLOCK;
        AtomicLong next = new AtomicLong(from & -Rows.BLOCK);
        IntStream.rangeClosed(0, ForkJoinPool.getCommonPoolParallelism())
                .parallel()
                .forEach(worker -> {
                    for (long start = next.getAndAdd(share); start < to; start = next.getAndAdd(share)) {
                        run(inputs, outputs, (int) Math.max(from, start), (int) Math.min(to, start + share));
                    }
                });
    }

    /** The same for the rows from {@code from} up to {@code to}. Threads may share tables if their ranges are apart. */
    public void run(Rows inputs, Rows outputs, int from, int to) {
        if (inputs.columnCount() != scalar.inputCount() || outputs.columnCount() != scalar.outputCount()) {
            throw new IllegalArgumentException(
                    "the kernel takes " + scalar.inputCount() + " columns and gives " + scalar.outputCount());
        }
        Objects.checkFromToIndex(from, to, Math.min(inputs.rowCount(), outputs.rowCount()));
        Workspace workspace = idle.poll();
        if (workspace == null) {
            workspace = new Workspace();
        }
        for (int row = from; row < to; ) {
            int end = Math.min(to, (row & -Rows.BLOCK) + Rows.BLOCK);
            if (!hasVectorApi || end - row < Rows.BLOCK) {
                runScalar(inputs, outputs, row, end, workspace);
            } else if (vectorized) {
                runVector(inputs, outputs, row, workspace);
            } else {
                runOnTrial(inputs, outputs, row, workspace);
            }
            row = end;
        }
        idle.add(workspace);
    }

    private void runOnTrial(Rows inputs, Rows outputs, int row, Workspace workspace) {
        long start = System.nanoTime();
        if (trial.isDue()) {
            runVector(inputs, outputs, row, workspace);
            if (trial.vectorTook(System.nanoTime() - start)) {
                vectorized = true;
            }
            VectorEmitter.urge(compileLanes().code(), workspace.scratch);
        } else {
            runScalar(inputs, outputs, row, row + Rows.BLOCK, workspace);
            trial.scalarTook(System.nanoTime() - start);
            Lanes waiting = lanes;
            if (waiting != null) {
                VectorEmitter.remind(waiting.code(), workspace.scratch);
            }
        }
    }

    private void runScalar(Rows inputs, Rows outputs, int from, int to, Workspace workspace) {
        double[] in = inputs.data();
        double[] out = outputs.data();
        for (int row = from; row < to; row++) {
            int inStart = inputs.blockStart(row) + row % Rows.BLOCK;
            int outStart = outputs.blockStart(row) + row % Rows.BLOCK;
            for (int column = 0; column < workspace.inputs.length; column++) {
                workspace.inputs[column] = in[inStart + column * Rows.BLOCK];
            }
            scalar.run(workspace.inputs, workspace.outputs, workspace.scratch);
            for (int column = 0; column < workspace.outputs.length; column++) {
                out[outStart + column * Rows.BLOCK] = workspace.outputs[column];
            }
        }
    }

    /**
     * Sends all whole blocks to the vector code from now on, however slow that is until HotSpot has compiled it.
     *
     * @return false, and changes nothing, if this JVM lacks the Vector API
     */
    public boolean vectorizeNow() {
        vectorized = hasVectorApi;
        return hasVectorApi;
    }

    private void runVector(Rows inputs, Rows outputs, int row, Workspace workspace) {
        Lanes ready = lanes;
        if (ready == null) {
            ready = compileLanes();
        }
        if (workspace.laneScratch == null) {
            workspace.laneScratch = new AlignedScratch(ready.scratchSize());
        }
        workspace.laneScratch.run(
                ready.code(), inputs.data(), inputs.blockStart(row), outputs.data(), outputs.blockStart(row));
    }

    private synchronized Lanes compileLanes() {
        Lanes ready = lanes;
        if (ready == null) {
            Schedule schedule = Schedule.forLanes(scalar.steps());
            ready = new Lanes(new VectorEmitter().define(schedule), schedule.slotCount() * Rows.BLOCK);
            lanes = ready;
        }
        return ready;
    }
}
