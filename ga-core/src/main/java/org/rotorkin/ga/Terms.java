package org.rotorkin.ga;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A sum of terms being collected into a multivector. It stays in doubles until another kind of scalar arrives. */
final class Terms {
    private final Algebra algebra;
    private int[] masks;
    private double[] numbers;
    private Scalar @Nullable [] scalars;
    private int size;

    /** Room for at most {@code capacity} distinct blades. */
    Terms(Algebra algebra, int capacity) {
        this.algebra = algebra;
        this.masks = new int[Math.min(capacity, algebra.bladeCount())];
        this.numbers = new double[masks.length];
    }

    /** The multivector with a number for each blade, by mask. The array is spent. */
    static Multivector ofDense(Algebra algebra, double[] numbers) {
        int kept = 0;
        while (kept < numbers.length && numbers[kept] != 0) {
            kept++;
        }
        if (kept == numbers.length) {
            return new Multivector(algebra, algebra.allMasks(), numbers, null);
        }
        int[] masks = algebra.allMasks().clone();
        for (int mask = kept; mask < numbers.length; mask++) {
            if (numbers[mask] != 0) {
                masks[kept] = mask;
                numbers[kept++] = numbers[mask];
            }
        }
        return new Multivector(algebra, Arrays.copyOf(masks, kept), Arrays.copyOf(numbers, kept), null);
    }

    void add(int mask, double number) {
        int slot = slot(mask);
        if (scalars == null) {
            numbers[slot] += number;
        } else {
            scalars[slot] = scalars[slot].plus(number);
        }
    }

    void add(int mask, Scalar coefficient) {
        if (coefficient instanceof Real real) {
            add(mask, real.value());
            return;
        }
        if (scalars == null) {
            scalars = Arrays.stream(numbers).mapToObj(Scalar::of).toArray(Scalar[]::new);
        }
        int slot = slot(mask);
        scalars[slot] = scalars[slot].isZero() ? coefficient : scalars[slot].plus(coefficient);
    }

    private int slot(int mask) {
        int found = size == 0 || masks[size - 1] < mask ? -size - 1 : Arrays.binarySearch(masks, 0, size, mask);
        if (found >= 0) {
            return found;
        }
        int slot = -found - 1;
        for (int i = size++; i > slot; i--) {
            move(i - 1, i);
        }
        masks[slot] = mask;
        numbers[slot] = 0;
        if (scalars != null) {
            scalars[slot] = Scalar.ZERO;
        }
        return slot;
    }

    private void move(int from, int to) {
        masks[to] = masks[from];
        numbers[to] = numbers[from];
        if (scalars != null) {
            scalars[to] = scalars[from];
        }
    }

    /** The multivector, without its zero terms. This object is spent. */
    Multivector sum() {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (scalars == null ? numbers[i] != 0 : !scalars[i].isZero()) {
                move(i, kept++);
            }
        }
        if (kept < masks.length) {
            masks = Arrays.copyOf(masks, kept);
            numbers = Arrays.copyOf(numbers, kept);
        }
        return new Multivector(
                algebra, masks, numbers, scalars == null || kept == 0 ? null : Arrays.copyOf(scalars, kept));
    }
}
