package org.rotorkin.ga.trace;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rotorkin.ga.trace.Step.Op;

/** Turns a program's nodes into instructions, fusing each product that is used once into the sum that uses it. */
final class Lowering {
    /** Without the processor's help, Math.fma goes through BigDecimal and is thousands of times slower. */
    private static final boolean HAS_FMA = hasFma();

    private final Program program;
    private final int[] uses;
    private final int[] stepOfNode;
    private final List<Step> steps = new ArrayList<>();
    /** The steps that each loop was last given, which are still in their places. */
    private final Map<Loop, List<Integer>> given = new HashMap<>();

    private final Map<Step, Integer> known = new HashMap<>();

    private Lowering(Program program) {
        this.program = program;
        this.uses = program.uses();
        this.stepOfNode = new int[uses.length];
        Arrays.fill(stepOfNode, -1);
    }

    static List<Step> of(Program program) {
        return new Lowering(program.expanded()).lower();
    }

    private static boolean hasFma() {
        try {
            HotSpotDiagnosticMXBean hotSpot = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return hotSpot != null
                    && Boolean.parseBoolean(hotSpot.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException | LinkageError notHotSpot) {
            return false;
        }
    }

    private List<Step> lower() {
        List<Traced> outputs = program.outputs();
        Map<Integer, List<Integer>> outputsOfNode = IntStream.range(0, outputs.size())
                .boxed()
                .collect(Collectors.groupingBy(k -> outputs.get(k).node()));
        for (int i = 0; i < uses.length; i++) {
            if (uses[i] > 0 && !isFusible(i) && program.node(i).kind() != Node.Kind.ARGUMENTS) {
                value(i);
            }
            for (int k : outputsOfNode.getOrDefault(i, List.of())) {
                emit(new Step(Op.OUTPUT, List.of(scaled(outputs.get(k).factor(), i)), k));
            }
        }
        return steps;
    }

    private boolean isFusible(int node) {
        return program.node(node).kind() == Node.Kind.PRODUCT && uses[node] == 1;
    }

    private int value(int index) {
        if (stepOfNode[index] < 0) {
            Node node = program.node(index);
            stepOfNode[index] = switch (node.kind()) {
                case ONE -> constant(1);
                case INPUT -> emit(new Step(Op.INPUT, List.of(), node.ka()));
                case SUM -> sum(node.ka(), node.a(), node.kb(), node.b());
                case PRODUCT -> emit(Op.MULTIPLY, value(node.a()), value(node.b()));
                case QUOTIENT -> emit(Op.DIVIDE, value(node.a()), value(node.b()));
                case ABS -> emit(Op.ABS, value(node.a()));
                case SQRT -> emit(Op.SQRT, scaled(node.ka(), node.a()));
                case EXP -> emit(Op.EXP, scaled(node.ka(), node.a()));
                case LOG -> emit(Op.LOG, scaled(node.ka(), node.a()));
                case ARCTANGENT -> emit(Op.ARCTANGENT, scaled(node.ka(), node.a()));
                case SELECT, SIDE ->
                    emit(
                            node.kind() == Node.Kind.SELECT ? Op.SELECT : Op.SIDE,
                            scaled(node.ka(), node.a()),
                            scaled(node.kb(), node.b()),
                            scaled(node.kc(), node.c()));
                case LOOP -> run(node);
                case RESULT -> value(node.a()) + 1 + (int) node.ka();
                case ARGUMENTS -> throw new IllegalStateException("a list has no value");
                case SIN, COS, ATAN2 -> throw new IllegalStateException(node.kind() + " was not expanded");
            };
        }
        return stepOfNode[index];
    }

    /** The loop's step, which its whole last state follows. These steps have effects, so none is shared. */
    private int run(Node node) {
        Loop loop = program.trace().loop(node);
        List<Integer> arguments = program.trace().arguments(node).stream()
                .map(argument -> scaled(argument.factor(), argument.node()))
                .toList();
        List<Integer> before = given.put(loop, arguments);
        for (int place = 0; place < arguments.size(); place++) {
            if (before == null
                    || place >= loop.givenCount()
                    || !before.get(place).equals(arguments.get(place))) {
                steps.add(new Step(Op.STORE, List.of(arguments.get(place)), place, loop));
            }
        }
        int run = steps.size();
        steps.add(new Step(Op.LOOP, List.of(), 0, loop));
        for (int place = loop.givenCount(); place < arguments.size(); place++) {
            steps.add(new Step(Op.FETCH, List.of(), place, loop));
        }
        return run;
    }

    /** ka a + kb b, of which only b can be the constant node. */
    private int sum(double ka, int a, double kb, int b) {
        boolean unitA = Math.abs(ka) == 1;
        boolean unitB = Math.abs(kb) == 1 || b == Trace.ONE;
        if (!unitA) {
            return multiplyAdd(constant(ka), value(a), scaled(kb, b));
        }
        if (!unitB) {
            return multiplyAdd(constant(kb), value(b), scaled(ka, a));
        }
        if (isFusible(a) && (kb > 0 || b == Trace.ONE || !isFusible(b))) {
            return multiplyAdd(
                    scaled(ka, program.node(a).a()), value(program.node(a).b()), scaled(kb, b));
        }
        if (isFusible(b)) {
            return multiplyAdd(
                    scaled(kb, program.node(b).a()), value(program.node(b).b()), scaled(ka, a));
        }
        return kb == -1 ? emit(Op.SUBTRACT, scaled(ka, a), value(b)) : emit(Op.ADD, scaled(ka, a), scaled(kb, b));
    }

    private int multiplyAdd(int a, int b, int c) {
        return HAS_FMA ? emit(Op.FMA, a, b, c) : emit(Op.ADD, emit(Op.MULTIPLY, a, b), c);
    }

    private int scaled(double factor, int node) {
        if (node == Trace.ONE) {
            return constant(factor);
        }
        if (Math.abs(factor) == 1) {
            return factor > 0 ? value(node) : emit(Op.NEGATE, value(node));
        }
        return emit(Op.MULTIPLY, constant(factor), value(node));
    }

    private int constant(double value) {
        return emit(new Step(Op.CONSTANT, List.of(), value));
    }

    private int emit(Op op, Integer... operands) {
        return emit(new Step(op, List.of(operands), 0));
    }

    private int emit(Step step) {
        return known.computeIfAbsent(step, unused -> {
            steps.add(step);
            return steps.size() - 1;
        });
    }
}
