package org.rotorkin.ga.trace;

import java.util.Locale;
import java.util.function.IntConsumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Code for one row, whose columns lie side by side from index 0. */
class ScalarEmitter extends Emitter {
    /** Keeps a method well under HotSpot's limit of 8000 bytes, at about 20 bytes for an instruction. */
    static final int SEGMENT_LENGTH = 250;

    private static final long INFINITY_BITS = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    ScalarEmitter() {
        super(Type.DOUBLE_TYPE);
    }

    /** {@code test > 0 ? yes : no} on the bits. A branch here would be mispredicted half the time. */
    static double select(double test, double yes, double no) {
        long below = Double.doubleToRawLongBits(test) - 1;
        long mask = (~below & (below - INFINITY_BITS)) >> 63;
        long noBits = Double.doubleToRawLongBits(no);
        return Double.longBitsToDouble(noBits ^ (mask & (noBits ^ Double.doubleToRawLongBits(yes))));
    }

    /** {@code test < 0 ? yes : no} by the sign bit alone, so NaN may give either. Adding 0 clears the sign of -0. */
    static double side(double test, double yes, double no) {
        long mask = Double.doubleToRawLongBits(test + 0.0) >> 63;
        long noBits = Double.doubleToRawLongBits(no);
        return Double.longBitsToDouble(noBits ^ (mask & (noBits ^ Double.doubleToRawLongBits(yes))));
    }

    @Override
    void around(MethodVisitor method, boolean isInLoop, Runnable body) {
        body.run();
    }

    @Override
    void loop(MethodVisitor method, Schedule.Body body, boolean isInLoop, Runnable round) {
        Label top = new Label();
        Label end = new Label();
        method.visitLdcInsn(body.loop().mostRounds());
        method.visitVarInsn(Opcodes.ISTORE, FIRST_LOCAL);
        method.visitLabel(top);
        load(method, SCRATCH, SCRATCH_START, body.state());
        method.visitInsn(Opcodes.DCONST_0);
        method.visitInsn(Opcodes.DCMPL);
        method.visitJumpInsn(Opcodes.IFLE, end);
        round.run();
        address(method, SCRATCH, body.state());
        method.visitLdcInsn(body.loop().stateCount());
        callOnScratch(method, Rounds.class, "advanceOne", 2, Type.VOID_TYPE);
        method.visitIincInsn(FIRST_LOCAL, -1);
        method.visitVarInsn(Opcodes.ILOAD, FIRST_LOCAL);
        method.visitJumpInsn(Opcodes.IFGT, top);
        method.visitLabel(end);
    }

    @Override
    void arctangents(MethodVisitor method, Schedule.Gathered range) {
        address(method, SCRATCH, range.from());
        method.visitLdcInsn(range.to());
        callOnScratch(method, Arctangents.class, "inPlace", 2, Type.VOID_TYPE);
    }

    @Override
    void constant(MethodVisitor method, double value) {
        method.visitLdcInsn(value);
    }

    @Override
    void load(MethodVisitor method, int array, int start, int column) {
        address(method, array, column);
        method.visitInsn(Opcodes.DALOAD);
    }

    @Override
    void store(MethodVisitor method, int array, int start, int column, Runnable value) {
        address(method, array, column);
        value.run();
        method.visitInsn(Opcodes.DASTORE);
    }

    /** Pushes an array and an index. */
    void address(MethodVisitor method, int array, int column) {
        method.visitVarInsn(Opcodes.ALOAD, array);
        method.visitLdcInsn(column);
    }

    @Override
    void compute(MethodVisitor method, Step.Op op, IntConsumer operand) {
        for (int i = 0; i < op.arity(); i++) {
            operand.accept(i);
        }
        switch (op) {
            case ADD -> method.visitInsn(Opcodes.DADD);
            case SUBTRACT -> method.visitInsn(Opcodes.DSUB);
            case MULTIPLY -> method.visitInsn(Opcodes.DMUL);
            case DIVIDE -> method.visitInsn(Opcodes.DDIV);
            case NEGATE -> method.visitInsn(Opcodes.DNEG);
            case ARCTANGENT -> {} // the argument goes to its slot, where a later loop replaces it
            case SELECT, SIDE -> call(method, ScalarEmitter.class, op);
            default -> call(method, Math.class, op);
        }
    }

    private static void call(MethodVisitor method, Class<?> owner, Step.Op op) {
        String type = "(" + "D".repeat(op.arity()) + ")D";
        method.visitMethodInsn(
                Opcodes.INVOKESTATIC, Type.getInternalName(owner), op.name().toLowerCase(Locale.ROOT), type, false);
    }
}
