package org.rotorkin.ga.trace;

import java.util.List;

/** A {@link Program} compiled for one row of numbers at a time. It branches only in a {@link Loop}, and is safe to share. */
public final class Kernel {
    /** Spares each call an array. Kernels do not nest, so all share it. */
    private static final ThreadLocal<double[]> SCRATCH = ThreadLocal.withInitial(() -> new double[0]);

    private final int inputCount;
    private final int outputCount;
    private final List<Step> steps;
    private final Code code;
    private final int scratchSize;
    private final int operationCount;

    private Kernel(Program program) {
        this.inputCount = program.inputCount();
        this.outputCount = program.outputCount();
        this.steps = Lowering.of(program);
        Schedule schedule = Schedule.forRows(steps);
        this.code = new ScalarEmitter().define(schedule);
        this.scratchSize = schedule.slotCount();
        this.operationCount = schedule.operationCount();
    }

    /** Compiles a program. */
    public static Kernel of(Program program) {
        return new Kernel(program);
    }

    /** The outputs for these inputs. As in any arithmetic on doubles, a division by zero is not reported. */
    public double[] apply(double... inputs) {
        if (inputs.length != inputCount) {
            throw new IllegalArgumentException("the kernel takes " + inputCount + " inputs, not " + inputs.length);
        }
        double[] outputs = new double[outputCount];
        double[] scratch = SCRATCH.get();
        if (scratch.length < scratchSize) {
            scratch = new double[scratchSize];
            SCRATCH.set(scratch);
        }
        run(inputs, outputs, scratch);
        return outputs;
    }

    void run(double[] inputs, double[] outputs, double[] scratch) {
        code.run(inputs, 0, outputs, 0, scratch, 0);
    }

    /** The number of inputs. */
    public int inputCount() {
        return inputCount;
    }

    /** The number of outputs. */
    public int outputCount() {
        return outputCount;
    }

    /** The number of arithmetic instructions; a fused multiply-add counts once, and so does a loop's body. */
    public int operationCount() {
        return operationCount;
    }

    List<Step> steps() {
        return steps;
    }

    int scratchSize() {
        return scratchSize;
    }
}
