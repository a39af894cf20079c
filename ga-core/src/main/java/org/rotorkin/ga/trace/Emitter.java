package org.rotorkin.ga.trace;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes a schedule as a hidden class with a method for each segment. The class is unloaded with its last user. */
abstract class Emitter {
    // The parameters of each segment's method, which are those of Code.run.
    static final int IN = 0;
    static final int IN_START = 1;
    static final int OUT = 2;
    static final int OUT_START = 3;
    static final int SCRATCH = 4;
    static final int SCRATCH_START = 5;
    static final int FIRST_LOCAL = 6;

    private static final String NAME = Type.getInternalName(Code.class) + "Impl";
    private static final String SIGNATURE = "([DI[DI[DI)V";

    private final Type valueType;

    Emitter(Type valueType) {
        this.valueType = valueType;
    }

    /** Wraps a segment's instructions in whatever loop they need. */
    abstract void around(MethodVisitor method, Runnable body);

    abstract void constant(MethodVisitor method, double value);

    /** Pushes a column of one of the arrays. */
    abstract void load(MethodVisitor method, int array, int start, int column);

    /** Writes the value that {@code value} pushes to a column of one of the arrays. */
    abstract void store(MethodVisitor method, int array, int start, int column, Runnable value);

    /** Pushes the result of a step; {@code operand} pushes the step's i-th operand. */
    abstract void compute(MethodVisitor method, Step.Op op, IntConsumer operand);

    final Code define(Schedule schedule) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        String[] interfaces = {Type.getInternalName(Code.class)};
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, "java/lang/Object", interfaces);
        method(writer, 0, "<init>", "()V", method -> {
            method.visitVarInsn(Opcodes.ALOAD, 0);
            method.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        });
        method(writer, Opcodes.ACC_PUBLIC, "run", SIGNATURE, method -> callSegments(method, schedule));
        for (int s = 0; s < schedule.segments().size(); s++) {
            List<Integer> segment = schedule.segments().get(s);
            method(
                    writer,
                    Opcodes.ACC_STATIC,
                    "segment" + s,
                    SIGNATURE,
                    method -> around(method, () -> new Segment(method, schedule).write(segment)));
        }
        try {
            Class<?> hidden = MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass();
            return hidden.asSubclass(Code.class).getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the generated class did not load", e);
        }
    }

    private static void method(ClassWriter writer, int access, String name, String type, Consumer<MethodVisitor> body) {
        MethodVisitor method = writer.visitMethod(access, name, type, null, null);
        method.visitCode();
        body.accept(method);
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
        method.visitEnd();
    }

    private static void callSegments(MethodVisitor method, Schedule schedule) {
        Type[] parameters = Type.getArgumentTypes(SIGNATURE);
        for (int s = 0; s < schedule.segments().size(); s++) {
            for (int i = 0; i < parameters.length; i++) {
                method.visitVarInsn(parameters[i].getOpcode(Opcodes.ILOAD), i + 1);
            }
            method.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, "segment" + s, SIGNATURE, false);
            schedule.loopAfter(s).ifPresent(range -> {
                method.visitVarInsn(Opcodes.ALOAD, SCRATCH + 1);
                method.visitLdcInsn(range.from());
                method.visitLdcInsn(range.to());
                method.visitMethodInsn(
                        Opcodes.INVOKESTATIC, Type.getInternalName(Arctangents.class), "inPlace", "([DII)V", false);
            });
        }
    }

    /** One segment being written; each value that it touches gets a local variable. */
    private final class Segment {
        private final MethodVisitor method;
        private final Schedule schedule;
        private final Map<Integer, Integer> locals = new HashMap<>();

        Segment(MethodVisitor method, Schedule schedule) {
            this.method = method;
            this.schedule = schedule;
        }

        void write(List<Integer> segment) {
            for (int index : segment) {
                Step step = schedule.step(index);
                if (step.op() == Step.Op.OUTPUT) {
                    store(method, OUT, OUT_START, (int) step.literal(), () -> push(step.operand(0)));
                    continue;
                }
                compute(method, step.op(), i -> push(step.operand(i)));
                keep(index);
                if (schedule.slot(index) >= 0) {
                    store(method, SCRATCH, SCRATCH_START, schedule.slot(index), () -> push(index));
                }
            }
        }

        private void push(int index) {
            Step step = schedule.step(index);
            if (step.op() == Step.Op.CONSTANT) {
                constant(method, step.literal());
                return;
            }
            if (!locals.containsKey(index)) {
                if (step.op() == Step.Op.INPUT) {
                    load(method, IN, IN_START, (int) step.literal());
                } else {
                    load(method, SCRATCH, SCRATCH_START, schedule.slot(index));
                }
                keep(index);
            }
            method.visitVarInsn(valueType.getOpcode(Opcodes.ILOAD), Objects.requireNonNull(locals.get(index)));
        }

        private void keep(int index) {
            int local = FIRST_LOCAL + 1 + locals.size() * valueType.getSize();
            locals.put(index, local);
            method.visitVarInsn(valueType.getOpcode(Opcodes.ISTORE), local);
        }
    }
}
