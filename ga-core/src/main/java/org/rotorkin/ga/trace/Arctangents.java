package org.rotorkin.ga.trace;

import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The polynomial inside atan2, which is half the work of a kinematic kernel. In a row of straight-line code each one
 * waits on its own chain of products, and in vector code each would cost HotSpot as much to compile as any other. So both
 * gather them in the scratch array, and one short loop does them all, which HotSpot vectorises by itself.
 */
final class Arctangents {
    /** From one input to one output. */
    static final Schedule SCHEDULE =
            Schedule.forRows(Lowering.of(Program.trace(1, t -> List.of(Polynomials.fromVertical(t.get(0))))));

    static final int OPERATION_COUNT = SCHEDULE.operationCount();

    private static final Code LOOP = new LoopEmitter().define(SCHEDULE);

    private Arctangents() {}

    /** Replaces each number in a range by the polynomial's value there. Generated code calls this. */
    static void inPlace(double[] numbers, int from, int to) {
        LOOP.run(numbers, from, numbers, to, numbers, 0);
    }

    /** Code of one segment that works in place on the input array, from the input's start up to the output's. */
    private static final class LoopEmitter extends ScalarEmitter {
        @Override
        void around(MethodVisitor method, boolean isInLoop, Runnable body) {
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
