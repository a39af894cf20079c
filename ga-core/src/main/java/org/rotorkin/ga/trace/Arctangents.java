package org.rotorkin.ga.trace;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.rotorkin.ga.trace.Step.Op;

/**
 * The polynomial inside atan2, which is half the work of a kinematic kernel. In a row of straight-line code each one
 * waits on its own chain of products. So scalar code gathers them in the scratch array, and one short loop does them
 * all, which HotSpot vectorises by itself. Vector code has the same steps in line, and so gives the same bits.
 */
final class Arctangents {
    /** From one input to one output. */
    private static final List<Step> STEPS =
            Lowering.of(Program.trace(1, t -> List.of(Polynomials.fromVertical(t.get(0)))));

    private static final Code LOOP = new LoopEmitter().define(Schedule.forRows(STEPS));

    private Arctangents() {}

    /** Replaces each number in a range by the polynomial's value there. Generated code calls this. */
    static void inPlace(double[] numbers, int from, int to) {
        LOOP.run(numbers, from, numbers, to, numbers, 0);
    }

    /** The same steps with the polynomial written out in place of each {@link Op#ARCTANGENT}. */
    static List<Step> inlined(List<Step> steps) {
        List<Step> all = new ArrayList<>();
        List<Integer> places = new ArrayList<>();
        for (Step step : steps) {
            places.add(step.op() == Op.ARCTANGENT ? inline(places.get(step.operand(0)), all) : copy(step, places, all));
        }
        return all;
    }

    private static int inline(int argument, List<Step> all) {
        List<Integer> places = new ArrayList<>();
        for (Step step : STEPS) {
            places.add(
                    switch (step.op()) {
                        case INPUT -> argument;
                        case OUTPUT -> places.get(step.operand(0));
                        default -> copy(step, places, all);
                    });
        }
        return places.get(places.size() - 1);
    }

    private static int copy(Step step, List<Integer> places, List<Step> all) {
        all.add(new Step(step.op(), step.operands().stream().map(places::get).toList(), step.literal(), step.loop()));
        return all.size() - 1;
    }

    /** Code of one segment that works in place on the input array, from the input's start up to the output's. */
    private static final class LoopEmitter extends ScalarEmitter {
        @Override
        void around(MethodVisitor method, Runnable body) {
            Label top = new Label();
            Label end = new Label();
            method.visitLabel(top);
            method.visitVarInsn(Opcodes.ILOAD, IN_START);
            method.visitVarInsn(Opcodes.ILOAD, OUT_START);
            method.visitJumpInsn(Opcodes.IF_ICMPGE, end);
            body.run();
            method.visitIincInsn(IN_START, 1);
            method.visitJumpInsn(Opcodes.GOTO, top);
            method.visitLabel(end);
        }

        @Override
        void address(MethodVisitor method, int array, int column) {
            method.visitVarInsn(Opcodes.ALOAD, IN);
            method.visitVarInsn(Opcodes.ILOAD, IN_START);
        }
    }
}
