package org.rotorkin.ga.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Instructions cut into segments, each of which becomes a method. HotSpot never compiles a method of more than 8000
 * bytes, and leaves long vector loops boxed. A value that outlives its segment waits in a slot of a scratch array.
 *
 * <p>The steps come in waves, each of which ends with a loop over its {@link Arctangents}, or with a {@link Loop}.
 * Each of those has slots of its own.
 */
final class Schedule {
    private final List<Step> steps;
    private final int segmentLength;
    private final List<List<Integer>> segments = new ArrayList<>();
    private final Map<Integer, Gathered> gathered = new HashMap<>();
    private final Map<Integer, Body> runs = new HashMap<>();
    private final Map<Loop, Body> bodies = new LinkedHashMap<>();
    private final int[] slots;
    private int slotCount;

    /** A range of slots that hold the arguments of arctangents. */
    record Gathered(int from, int to) {}

    /** A loop's code. From its first slot lie those of {@link Rounds}, and then its own. */
    record Body(Loop loop, int firstSlot, Schedule schedule) {
        int state() {
            return firstSlot + loop.givenCount();
        }

        int nextState() {
            return state() + loop.stateCount();
        }
    }

    /** For one row at a time. */
    static Schedule forRows(List<Step> steps) {
        return new Schedule(steps, ScalarEmitter.SEGMENT_LENGTH, 0);
    }

    /** For SIMD lanes. */
    static Schedule forLanes(List<Step> steps) {
        return new Schedule(steps, VectorEmitter.SEGMENT_LENGTH, 0);
    }

    /** With segments of at most this many steps. */
    static Schedule of(List<Step> steps, int segmentLength) {
        return new Schedule(steps, segmentLength, 0);
    }

    private Schedule(List<Step> steps, int segmentLength, int firstSlot) {
        this.steps = steps;
        this.segmentLength = segmentLength;
        this.slots = new int[steps.size()];
        this.slotCount = firstSlot;
        Arrays.fill(slots, -1);
        int start = 0;
        for (int index = 0; index <= steps.size(); index++) {
            if (index == steps.size() || steps.get(index).op() == Step.Op.LOOP) {
                waves(start, index).forEach(this::cut);
                start = index + 1;
            }
            if (index < steps.size() && steps.get(index).op() == Step.Op.LOOP) {
                runs.put(
                        segments.size() - 1,
                        bodies.computeIfAbsent(
                                Objects.requireNonNull(steps.get(index).loop()), this::body));
            }
        }
        assignSlots();
    }

    private Body body(Loop loop) {
        Body body = new Body(
                loop,
                slotCount,
                new Schedule(
                        Lowering.of(loop.body()),
                        segmentLength,
                        slotCount + loop.givenCount() + 2 * loop.stateCount() + 1));
        slotCount = body.schedule().slotCount;
        return body;
    }

    private void cut(List<Integer> wave) {
        int count = (wave.size() + segmentLength - 1) / segmentLength;
        for (int s = 0; s < count; s++) {
            segments.add(wave.subList((int) ((long) s * wave.size() / count), (int) ((s + 1L) * wave.size() / count)));
        }
        int from = slotCount;
        wave.stream().filter(this::isArctangent).forEach(index -> slots[index] = slotCount++);
        if (slotCount > from) {
            gathered.put(segments.size() - 1, new Gathered(from, slotCount));
        }
    }

    /** Of the steps between two loops, each is in the wave after that of the last arctangent that it needs. */
    private Collection<List<Integer>> waves(int from, int to) {
        int[] waves = new int[to - from];
        for (int index = from; index < to; index++) {
            for (int operand : steps.get(index).operands()) {
                int after = operand < from ? 0 : waves[operand - from] + (isArctangent(operand) ? 1 : 0);
                waves[index - from] = Math.max(waves[index - from], after);
            }
        }
        return IntStream.range(from, to)
                .filter(index -> !steps.get(index).isLeaf())
                .boxed()
                .collect(Collectors.groupingBy(index -> waves[index - from], TreeMap::new, Collectors.toList()))
                .values();
    }

    private boolean isArctangent(int index) {
        return steps.get(index).op() == Step.Op.ARCTANGENT;
    }

    /** A slot is used again once its value is dead, which keeps the scratch array in the processor's cache. */
    private void assignSlots() {
        int[] lastReader = new int[steps.size()];
        for (int s = 0; s < segments.size(); s++) {
            for (int index : segments.get(s)) {
                for (int operand : steps.get(index).operands()) {
                    lastReader[operand] = s;
                }
            }
        }
        Deque<Integer> free = new ArrayDeque<>();
        Map<Integer, List<Integer>> freedAfter = new HashMap<>();
        for (int s = 0; s < segments.size(); s++) {
            for (int index : segments.get(s)) {
                if (lastReader[index] > s && slots[index] < 0) {
                    slots[index] = free.isEmpty() ? slotCount++ : free.pop();
                    freedAfter
                            .computeIfAbsent(lastReader[index], unused -> new ArrayList<>())
                            .add(slots[index]);
                }
            }
            freedAfter.getOrDefault(s, List.of()).forEach(free::push);
        }
    }

    Step step(int index) {
        return steps.get(index);
    }

    List<List<Integer>> segments() {
        return segments;
    }

    /** The scratch slot of a step's value, or -1 if only its own segment reads it. */
    int slot(int index) {
        return slots[index];
    }

    /** The arctangents that are due after a segment. */
    Optional<Gathered> gatheredAfter(int segment) {
        return Optional.ofNullable(gathered.get(segment));
    }

    /** The loop that is run after those. */
    Optional<Body> runAfter(int segment) {
        return Optional.ofNullable(runs.get(segment));
    }

    Collection<Body> bodies() {
        return bodies.values();
    }

    /** The slot that a step stores to or fetches from. */
    int place(Step step) {
        return Objects.requireNonNull(bodies.get(step.loop())).firstSlot() + (int) step.literal();
    }

    /** The arithmetic instructions, those of the arctangents included. */
    int operationCount() {
        return steps.stream()
                        .filter(step -> !step.isLeaf() && step.loop() == null && step.op() != Step.Op.OUTPUT)
                        .mapToInt(step -> step.op() == Step.Op.ARCTANGENT ? Arctangents.OPERATION_COUNT : 1)
                        .sum()
                + bodies().stream()
                        .mapToInt(body -> body.schedule().operationCount())
                        .sum();
    }

    int slotCount() {
        return slotCount;
    }
}
