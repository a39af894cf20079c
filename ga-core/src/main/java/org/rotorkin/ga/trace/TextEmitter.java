package org.rotorkin.ga.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.ga.trace.Dialect.Role;

/**
 * Writes schedules as source code, with a function for each segment, as {@link Emitter} has a method. A loop's slots are
 * counted from its first, so its code is written once and serves wherever it is run.
 */
final class TextEmitter {
    /** A compiler's time grows faster than a function's length, and V8 optimises no long function. */
    private static final int SEGMENT_LENGTH = 2000;

    private final Dialect dialect;
    private final StringBuilder text = new StringBuilder();
    private final Map<Loop, String> loops = new HashMap<>();
    private @Nullable String arctangents;
    private String stem = "";
    private int partCount;

    TextEmitter(Dialect dialect) {
        this.dialect = dialect;
    }

    String text() {
        return text.toString();
    }

    /** Writes a function from an array of inputs to one of outputs, after the parts that it needs. */
    void function(Role role, String name, String comment, List<Step> steps) {
        stem = name;
        Schedule schedule = Schedule.of(steps, SEGMENT_LENGTH);
        Set<String> used = new HashSet<>();
        String calls = calls(schedule, null, used);
        String head = dialect.head(role, name, List.of(Dialect.INPUTS, Dialect.OUTPUTS));
        String unused = Stream.of(Dialect.INPUTS, Dialect.OUTPUTS)
                .filter(array -> !used.contains(array))
                .map(array -> "  " + (dialect == Dialect.C ? "(void) " : "void ") + array + ";\n")
                .collect(Collectors.joining());
        text.append('\n')
                .append(comment)
                .append(used.contains(Dialect.SCRATCH) ? dialect.withScratch(name, head, schedule.slotCount()) : head)
                .append(unused)
                .append(calls)
                .append("}\n");
    }

    private String newName(String kind) {
        return stem + "_" + kind + ++partCount;
    }

    private void part(String name, List<String> arrays, String body) {
        text.append('\n')
                .append(dialect.head(Role.PART, name, arrays))
                .append(body)
                .append("}\n");
    }

    /** Writes the parts of a schedule, and gives the statements that call them. The arrays that those use are noted. */
    private String calls(Schedule schedule, Schedule.@Nullable Body own, Set<String> used) {
        int base = own == null ? 0 : own.firstSlot();
        Set<Integer> read = schedule.segments().stream()
                .flatMap(List::stream)
                .flatMap(index -> schedule.step(index).operands().stream())
                .collect(Collectors.toSet());
        StringBuilder calls = new StringBuilder();
        for (int s = 0; s < schedule.segments().size(); s++) {
            Segment segment = new Segment(schedule, own, read);
            String body = segment.statements(schedule.segments().get(s));
            if (!body.isEmpty()) {
                String name = newName("part");
                part(name, segment.arrays(), body);
                used.addAll(segment.arrays());
                calls.append(call(
                        name,
                        segment.arrays().stream()
                                .map(array -> array.equals(Dialect.SCRATCH) ? dialect.scratchFrom(0) : array)
                                .collect(Collectors.joining(", "))));
            }
            schedule.gatheredAfter(s)
                    .ifPresent(range -> calls.append(arctangents(range.from() - base, range.to() - base)));
            schedule.runAfter(s)
                    .ifPresent(inner -> calls.append(call(loop(inner), dialect.scratchFrom(inner.firstSlot() - base))));
        }
        return calls.toString();
    }

    private static String call(String name, String arguments) {
        return "  " + name + "(" + arguments + ");\n";
    }

    private String count(int from, int to) {
        return "  for (" + dialect.counter + " k = " + from + "; k < " + to + "; k++)";
    }

    private String loop(Schedule.Body body) {
        Loop loop = body.loop();
        String known = loops.get(loop);
        if (known != null) {
            return known;
        }
        int state = loop.givenCount();
        String round = calls(body.schedule(), body, new HashSet<>()) + count(state, state + loop.stateCount()) + " "
                + dialect.slot("k") + " = " + dialect.slot("k + " + loop.stateCount()) + ";\n";
        String name = newName("loop");
        part(
                name,
                List.of(Dialect.SCRATCH),
                "  for (" + dialect.counter + " pass = 0; pass < " + loop.mostRounds() + " && "
                        + dialect.slot(Integer.toString(state)) + " > 0; pass++) {\n" + round.indent(2) + "  }\n");
        loops.put(loop, name);
        return name;
    }

    /** A loop of a known length over a function that is short enough to inline, which a C compiler vectorises. */
    private String arctangents(int from, int to) {
        if (arctangents == null) {
            arctangents = newName("arctangent");
            Segment segment = new Segment(Arctangents.SCHEDULE, null, null);
            String body = segment.statements(Arctangents.SCHEDULE.segments().get(0))
                    .replace(Dialect.INPUTS + "[0]", dialect.slot("0"))
                    .replace(Dialect.OUTPUTS + "[0]", dialect.slot("0"));
            text.append('\n')
                    .append(dialect.head(Role.INTERNAL, arctangents, List.of(Dialect.SCRATCH)))
                    .append(body)
                    .append("}\n");
        }
        return count(from, to) + " " + arctangents + "(" + dialect.scratchFrom(0) + " + k);\n";
    }

    /** One segment being written. Each value gets a constant, and those of other segments are loaded when first needed. */
    private final class Segment {
        private final Schedule schedule;
        private final Schedule.@Nullable Body own;

        /** The steps that some other reads, if that is not all. A compiler would warn of the others. */
        private final @Nullable Set<Integer> read;

        private final Set<Integer> named = new HashSet<>();
        private final Set<String> arrays = new HashSet<>();
        private final StringBuilder lines = new StringBuilder();

        Segment(Schedule schedule, Schedule.@Nullable Body own, @Nullable Set<Integer> read) {
            this.schedule = schedule;
            this.own = own;
            this.read = read;
        }

        List<String> arrays() {
            return Stream.of(Dialect.INPUTS, Dialect.OUTPUTS, Dialect.SCRATCH)
                    .filter(arrays::contains)
                    .toList();
        }

        String statements(List<Integer> segment) {
            for (int index : segment) {
                Step step = schedule.step(index);
                if (step.op() == Step.Op.STORE) {
                    assign(slot(schedule.place(step)), value(step.operand(0)));
                } else if (step.op() == Step.Op.OUTPUT) {
                    assign(
                            own == null ? element(Dialect.OUTPUTS, step) : slot(own.nextState() + (int) step.literal()),
                            value(step.operand(0)));
                } else if (read == null || read.contains(index)) {
                    declare(index, expression(step));
                    if (schedule.slot(index) >= 0) {
                        assign(slot(schedule.slot(index)), value(index));
                    }
                }
            }
            return lines.toString();
        }

        private void assign(String place, String value) {
            lines.append("  ").append(place).append(" = ").append(value).append(";\n");
        }

        private void declare(int index, String expression) {
            assign(dialect.constant + " v" + index, expression);
            named.add(index);
        }

        private String element(String array, Step step) {
            arrays.add(array);
            return array + "[" + (int) step.literal() + "]";
        }

        private String slot(int slot) {
            arrays.add(Dialect.SCRATCH);
            return dialect.slot(Integer.toString(slot - (own == null ? 0 : own.firstSlot())));
        }

        private String value(int index) {
            Step step = schedule.step(index);
            if (step.op() == Step.Op.CONSTANT) {
                return dialect.number(step.literal());
            }
            if (!named.contains(index)) {
                declare(
                        index,
                        step.op() != Step.Op.INPUT
                                ? slot(schedule.slot(index))
                                : own == null
                                        ? element(Dialect.INPUTS, step)
                                        : slot(own.firstSlot() + (int) step.literal()));
            }
            return "v" + index;
        }

        private String expression(Step step) {
            List<String> x = new ArrayList<>();
            step.operands().forEach(operand -> x.add(value(operand)));
            return switch (step.op()) {
                case ADD -> x.get(0) + " + " + x.get(1);
                case SUBTRACT -> x.get(0) + " - " + x.get(1);
                case MULTIPLY -> x.get(0) + " * " + x.get(1);
                case DIVIDE -> x.get(0) + " / " + x.get(1);
                case FMA -> dialect.multiplyAdd(x.get(0), x.get(1), x.get(2));
                case NEGATE -> "-" + x.get(0);
                case ABS -> dialect.abs(x.get(0));
                case SQRT -> dialect.math + "sqrt(" + x.get(0) + ")";
                case EXP -> dialect.math + "exp(" + x.get(0) + ")";
                case LOG -> dialect.math + "log(" + x.get(0) + ")";
                case ARCTANGENT -> x.get(0); // it goes to its slot, where a later loop replaces it
                case SELECT -> dialect.select(x.get(0), x.get(1), x.get(2));
                case SIDE -> dialect.select("-" + x.get(0), x.get(1), x.get(2));
                case FETCH -> slot(schedule.place(step));
                case CONSTANT, INPUT, OUTPUT, STORE, LOOP ->
                    throw new IllegalStateException(step.op() + " is no expression");
            };
        }
    }
}
