package org.rotorkin.ga.trace;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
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

    /** In place of the number of an operand, the constant 0. */
    static final int ZERO = -1;

    private static final String NAME = Type.getInternalName(Code.class) + "Impl";
    private static final String SIGNATURE = "([DI[DI[DI)V";

    private final Type valueType;

    Emitter(Type valueType) {
        this.valueType = valueType;
    }

    /** Wraps a segment's instructions in whatever loop they need. */
    abstract void around(MethodVisitor method, boolean isInLoop, Runnable body);

    /** Writes the method that runs a loop; {@code round} calls the segments of its body. */
    abstract void loop(MethodVisitor method, Schedule.Body body, boolean isInLoop, Runnable round);

    /** Calls {@link Arctangents#inPlace} on a range of slots. */
    abstract void arctangents(MethodVisitor method, Schedule.Gathered range);

    abstract void constant(MethodVisitor method, double value);

    /** Pushes a column of one of the arrays. */
    abstract void load(MethodVisitor method, int array, int start, int column);

    /** Writes the value that {@code value} pushes to a column of one of the arrays. */
    abstract void store(MethodVisitor method, int array, int start, int column, Runnable value);

    /** Pushes the result of a step; {@code operand} pushes the step's i-th operand, or {@link #ZERO}. */
    abstract void compute(MethodVisitor method, Step.Op op, IntConsumer operand);

    final Code define(Schedule schedule) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        String[] interfaces = {Type.getInternalName(Code.class)};
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, "java/lang/Object", interfaces);
        method(writer, 0, "<init>", "()V", method -> {
            method.visitVarInsn(Opcodes.ALOAD, 0);
            method.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        });
        method(writer, Opcodes.ACC_PUBLIC, "run", SIGNATURE, method -> call(method, 1, "all"));
        method(writer, Opcodes.ACC_STATIC, "all", SIGNATURE, method -> callSegments(method, "segment", schedule));
        writeSegments(writer, "segment", schedule, null);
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

    private void writeSegments(ClassWriter writer, String prefix, Schedule schedule, Schedule.@Nullable Body own) {
        for (int s = 0; s < schedule.segments().size(); s++) {
            List<Integer> segment = schedule.segments().get(s);
            method(
                    writer,
                    Opcodes.ACC_STATIC,
                    prefix + s,
                    SIGNATURE,
                    method -> around(method, own != null, () -> new Segment(method, schedule, own).write(segment)));
        }
        for (Schedule.Body body : schedule.bodies()) {
            method(
                    writer,
                    Opcodes.ACC_STATIC,
                    name(body),
                    SIGNATURE,
                    method -> loop(
                            method,
                            body,
                            own != null,
                            () -> callSegments(method, name(body) + "segment", body.schedule())));
            writeSegments(writer, name(body) + "segment", body.schedule(), body);
        }
    }

    private static String name(Schedule.Body body) {
        return "loop" + body.firstSlot();
    }

    private void callSegments(MethodVisitor method, String prefix, Schedule schedule) {
        for (int s = 0; s < schedule.segments().size(); s++) {
            call(method, 0, prefix + s);
            schedule.gatheredAfter(s).ifPresent(range -> arctangents(method, range));
            schedule.runAfter(s).ifPresent(body -> call(method, 0, name(body)));
        }
    }

    /** Calls a static method of ours, whose first parameter is the scratch array and whose others are whole numbers. */
    static void callOnScratch(MethodVisitor method, Class<?> owner, String name, int numberCount, Type result) {
        String type = "([D" + "I".repeat(numberCount) + ")" + result.getDescriptor();
        method.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, type, false);
    }

    /** Passes on the parameters of a method, which begin at some local variable. */
    private static void call(MethodVisitor method, int first, String name) {
        Type[] parameters = Type.getArgumentTypes(SIGNATURE);
        for (int i = 0; i < parameters.length; i++) {
            method.visitVarInsn(parameters[i].getOpcode(Opcodes.ILOAD), first + i);
        }
        method.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, name, SIGNATURE, false);
    }

    /** One segment being written; each value that it touches gets a local variable. */
    private final class Segment {
        private final MethodVisitor method;
        private final Schedule schedule;
        private final Map<Integer, Integer> locals = new HashMap<>();

        /** The loop whose body this is part of. Its inputs and outputs are slots. */
        private final Schedule.@Nullable Body own;

        Segment(MethodVisitor method, Schedule schedule, Schedule.@Nullable Body own) {
            this.own = own;
            this.method = method;
            this.schedule = schedule;
        }

        void write(List<Integer> segment) {
            for (int index : segment) {
                Step step = schedule.step(index);
                if (step.op() == Step.Op.OUTPUT || step.op() == Step.Op.STORE) {
                    put(step);
                    continue;
                }
                if (step.op() == Step.Op.FETCH) {
                    load(method, SCRATCH, SCRATCH_START, schedule.place(step));
                } else {
                    compute(method, step.op(), i -> push(i == ZERO ? ZERO : step.operand(i)));
                }
                keep(index);
                if (schedule.slot(index) >= 0) {
                    store(method, SCRATCH, SCRATCH_START, schedule.slot(index), () -> push(index));
                }
            }
        }

        private void put(Step step) {
            Runnable value = () -> push(step.operand(0));
            if (step.op() == Step.Op.STORE) {
                store(method, SCRATCH, SCRATCH_START, schedule.place(step), value);
            } else if (own != null) {
                store(method, SCRATCH, SCRATCH_START, own.nextState() + (int) step.literal(), value);
            } else {
                store(method, OUT, OUT_START, (int) step.literal(), value);
            }
        }

        private void push(int index) {
            Step step = index == ZERO ? new Step(Step.Op.CONSTANT, List.of(), 0) : schedule.step(index);
            if (!locals.containsKey(index)) {
                if (step.op() == Step.Op.CONSTANT) {
                    constant(method, step.literal());
                } else if (step.op() == Step.Op.INPUT && own != null) {
                    load(method, SCRATCH, SCRATCH_START, own.firstSlot() + (int) step.literal());
                } else if (step.op() == Step.Op.INPUT) {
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
