package org.rotorkin.ga.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Instructions cut into segments, each of which becomes a method. HotSpot never compiles a method of more than 8000
 * bytes, and leaves long vector loops boxed. A value that outlives its segment waits in a slot of a scratch array.
 *
 * <p>The steps come in waves, each of which ends with a loop over its {@link Arctangents}. Those have the first slots.
 */
final class Schedule {
    private final List<Step> steps;
    private final List<List<Integer>> segments = new ArrayList<>();
    private final Map<Integer, Gathered> loops = new HashMap<>();
    private final int[] slots;
    private int slotCount;

    /** A range of slots that hold the arguments of arctangents. */
    record Gathered(int from, int to) {}

    Schedule(List<Step> steps, int segmentLength) {
        this.steps = steps;
        this.slots = new int[steps.size()];
        Arrays.fill(slots, -1);
        for (List<Integer> wave : waves()) {
            int count = (wave.size() + segmentLength - 1) / segmentLength;
            for (int s = 0; s < count; s++) {
                segments.add(
                        wave.subList((int) ((long) s * wave.size() / count), (int) ((s + 1L) * wave.size() / count)));
            }
            int from = slotCount;
            wave.stream().filter(this::isArctangent).forEach(index -> slots[index] = slotCount++);
            if (slotCount > from) {
                loops.put(segments.size() - 1, new Gathered(from, slotCount));
            }
        }
        assignSlots();
    }

    /** A step is in the wave after that of the last arctangent that it needs. */
    private Collection<List<Integer>> waves() {
        int[] waves = new int[steps.size()];
        Arrays.setAll(
                waves,
                index -> steps.get(index).operands().stream()
                        .mapToInt(operand -> waves[operand] + (isArctangent(operand) ? 1 : 0))
                        .max()
                        .orElse(0));
        return IntStream.range(0, steps.size())
                .filter(index -> !steps.get(index).isLeaf())
                .boxed()
                .collect(Collectors.groupingBy(index -> waves[index], TreeMap::new, Collectors.toList()))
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
    Optional<Gathered> loopAfter(int segment) {
        return Optional.ofNullable(loops.get(segment));
    }

    int slotCount() {
        return slotCount;
    }
}
