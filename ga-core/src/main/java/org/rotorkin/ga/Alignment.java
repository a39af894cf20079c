package org.rotorkin.ga;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.ga.internal.BladeProducts;
import org.rotorkin.ga.internal.Tolerances;

/**
 * The versor that takes one frame to another, in any signature.
 *
 * <p>Both frames are made orthonormal by the same steps, and the units are aligned one after another, each in a plane
 * orthogonal to those already aligned. A null vector first gets a partner, with which it spans two units. Unlike Zaplana's
 * (5.16) this holds in any dimension, and at half turns.
 */
final class Alignment {
    /**
     * When a vector counts as null, by its square, and as dependent, by what is left of it. Dividing by a small square loses
     * digits, and so does taking it for zero, so each is tried.
     */
    private record Thresholds(double nullSquare, double dependent) {}

    private static final List<Thresholds> THRESHOLDS = List.of(
            new Thresholds(1e-2, 1e-7),
            new Thresholds(1e-7, 1e-7),
            new Thresholds(1e-2, 1e-12),
            new Thresholds(1e-2, 1e-4));

    /** A single vector with a smaller square, for its size, has no length to divide by. */
    private static final double NULL_VECTOR = 1e-12;

    /** Past this cosine, 1 + b a cancels, and a half turn comes first. */
    private static final double WIDE_COSINE = -0.5;

    private final Algebra algebra;
    private final List<Multivector> sources = new ArrayList<>();
    private final List<Multivector> targets = new ArrayList<>();
    private Multivector versor;

    private Alignment(Algebra algebra) {
        this.algebra = algebra;
        this.versor = algebra.scalar(1);
    }

    static Multivector rotor(Multivector from, Multivector to) {
        Frames.requireVectors(List.of(from, to));
        from.requireSameAlgebra(to);
        if (!from.hasValue() || !to.hasValue()) {
            return turn(from.normalized(), to.normalized());
        }
        if (from.magnitude() == 0 || to.magnitude() == 0) {
            throw new ArithmeticException("a zero vector has no direction to turn");
        }
        double signs = sign(from) * sign(to);
        if (signs < 0) {
            throw new ArithmeticException("no rotor takes a vector to one whose square has the other sign");
        }
        if (signs > 0) {
            return rotor(List.of(from.normalized()), List.of(to.normalized()));
        }
        // No rotor changes the size of a vector that is orthogonal to all.
        boolean isFixed =
                from.algebra().basis().stream().allMatch(e -> e.dot(from).value() == 0);
        return rotor(List.of(from), List.of(isFixed ? to.times(from.magnitude() / to.magnitude()) : to));
    }

    private static double sign(Multivector vector) {
        Multivector unit = Balance.of(vector).apply(vector.value());
        unit = unit.times(unit.scaleToUnit());
        double square = Span.square(unit);
        return Math.abs(square) <= NULL_VECTOR * Inverses.termSizes(unit, unit) ? 0 : Math.signum(square);
    }

    static Multivector rotor(List<Multivector> from, List<Multivector> to) {
        Multivector versor = versor(from, to);
        if (versor.hasValue()
                && (!versor.involute().equals(versor) || versor.normSquared().value() < 0)) {
            throw new ArithmeticException(
                    "no rotor takes one frame to the other: their handedness differs, so that takes a reflection");
        }
        return versor;
    }

    static Multivector versor(List<Multivector> from, List<Multivector> to) {
        Frames.requireVectors(from);
        Frames.requireVectors(to);
        if (from.size() != to.size()) {
            throw new IllegalArgumentException("the frames have " + from.size() + " and " + to.size() + " vectors");
        }
        List<Multivector> all = Stream.concat(from.stream(), to.stream()).toList();
        all.forEach(vector -> vector.requireFinite("a frame").requireSameAlgebra(all.get(0)));
        if (!all.stream().allMatch(Multivector::hasValue)) {
            return inOrder(from, to);
        }
        Balance balance = Balance.of(
                all.stream().map(vector -> vector.times(vector.scaleToUnit())).toList());
        List<Multivector> sources = new ArrayList<>();
        List<Multivector> targets = new ArrayList<>();
        for (int k = 0; k < from.size(); k++) {
            double scale = balance.apply(from.get(k)).scaleToUnit();
            sources.add(balance.apply(from.get(k)).times(scale));
            targets.add(balance.apply(to.get(k)).times(scale));
        }
        FramePair pair = new FramePair(sources, targets);
        pair.requireCongruent();
        return Candidates.best(
                        THRESHOLDS.stream()
                                .flatMap(limits ->
                                        Candidates.attempt(() -> pair.polished(pivoted(sources, targets, limits)))
                                                .stream()),
                        pair::miss,
                        Tolerances.CONGRUENT)
                .flatMap(versor -> Candidates.attempt(() -> cleaned(balance.undo(versor))))
                .filter(versor -> new FramePair(from, to).miss(versor) <= 10 * Tolerances.CONGRUENT)
                .orElseThrow(
                        () -> new ArithmeticException(
                                "no rotor was found that takes one frame to the other: their lengths and"
                                        + " angles agree, but not which vectors are dependent, or some are too nearly dependent or null"));
    }

    /** The frames' units may magnify the rounding of a part that they leave open. */
    private static Multivector cleaned(Multivector versor) {
        Multivector own = versor.scalarPart().value() < 0 ? versor.negate() : versor;
        return Versors.keepsVectors(own.value(), Math.signum(own.normSquared().value()), Tolerances.NEGLIGIBLE)
                ? own
                : own.versor();
    }

    /** Without values there is no pivot to choose, and no case to tell. The last vector of a full frame follows. */
    private static Multivector inOrder(List<Multivector> from, List<Multivector> to) {
        Alignment alignment = new Alignment(from.get(0).algebra());
        for (int k = 0; k < from.size() && k < alignment.algebra.dimension() - 1; k++) {
            alignment.align(from.get(k), to.get(k));
        }
        return alignment.versor;
    }

    private static Multivector pivoted(List<Multivector> sources, List<Multivector> targets, Thresholds limits) {
        Alignment alignment = new Alignment(sources.get(0).algebra());
        List<Multivector> from = new ArrayList<>(sources);
        List<Multivector> to = new ArrayList<>(targets);
        for (alignment.reduce(from, to, limits); !from.isEmpty(); alignment.reduce(from, to, limits)) {
            Optional<Span.Pivot> pivot = Span.Pivot.of(from, limits.nullSquare);
            if (pivot.isPresent()) {
                alignment.align(pivot.get().takeFrom(from), pivot.get().takeFrom(to));
            } else {
                alignment.alignLastNull(from, to, limits);
            }
        }
        return alignment.versor;
    }

    /**
     * Takes the aligned units out of the vectors that are left, and makes their coordinates orthonormal, the largest first.
     * That drops the dependent ones. Basis vectors that are orthogonal to all do not count, since no rotor moves them.
     */
    private void reduce(List<Multivector> from, List<Multivector> to, Thresholds limits) {
        from.replaceAll(vector -> Span.rejected(vector, sources));
        to.replaceAll(vector -> Span.rejected(vector, targets));
        for (int k = 0; k < from.size(); k++) {
            int largest = IntStream.range(k, from.size())
                    .boxed()
                    .max(Comparator.comparingDouble(i -> overlap(from.get(i), from.get(i))))
                    .orElseThrow();
            Collections.swap(from, k, largest);
            Collections.swap(to, k, largest);
            double size = Math.sqrt(overlap(from.get(k), from.get(k)));
            if (size <= limits.dependent || sources.size() + k == algebra.dimension()) {
                from.subList(k, from.size()).clear();
                to.subList(k, to.size()).clear();
                return;
            }
            from.set(k, from.get(k).times(1 / size));
            to.set(k, to.get(k).times(1 / size));
            for (int i = k + 1; i < from.size(); i++) {
                double shared = overlap(from.get(i), from.get(k));
                from.set(i, from.get(i).minus(from.get(k).times(shared)));
                to.set(i, to.get(i).minus(to.get(k).times(shared)));
            }
        }
    }

    private double overlap(Multivector a, Multivector b) {
        BladeProducts products = Objects.requireNonNull(algebra.products());
        return Arrays.stream(a.masks())
                .filter(bit -> products.partners(bit) != 0)
                .mapToDouble(
                        bit -> a.coefficient(bit).value() * b.coefficient(bit).value())
                .sum();
    }

    private void alignLastNull(List<Multivector> from, List<Multivector> to, Thresholds limits) {
        Optional<Multivector> partner = partner(from, sources, limits);
        Optional<Multivector> image = partner(to, targets, limits);
        Multivector source = from.remove(from.size() - 1);
        Multivector target = to.remove(to.size() - 1);
        if (partner.isPresent() && image.isPresent()) {
            align(source.plus(partner.get()), target.plus(image.get()));
            align(source.minus(partner.get()), target.minus(image.get()));
        }
    }

    /**
     * A null vector whose dot product is 1 with the last of some nearly null ones, and 0 with the others and with the units.
     * There is none if the last is a sum of those and of vectors that no rotor moves.
     */
    private Optional<Multivector> partner(List<Multivector> nulls, List<Multivector> units, Thresholds limits) {
        List<Multivector> free =
                algebra.basis().stream().map(e -> Span.rejected(e, units)).toList();
        Optional<Multivector> dual = Optional.empty();
        for (Multivector n : nulls) {
            dual = free.stream()
                    .max(Comparator.comparingDouble(w -> Math.abs(w.dot(n).value())))
                    .filter(w -> Math.abs(w.dot(n).value()) > limits.dependent)
                    .map(w -> w.dividedBy(w.dot(n)));
            Multivector pivot = dual.orElse(algebra.zero());
            free = free.stream().map(w -> w.minus(pivot.times(w.dot(n)))).toList();
        }
        Multivector last = nulls.get(nulls.size() - 1);
        return dual.map(p -> {
            // (p - t n)² = 0 has the root t = p² / (1 + √(1 - p² n²)).
            Scalar root = p.dot(p).times(last.dot(last)).negate().plus(1).sqrt();
            return p.minus(last.times(p.dot(p).dividedBy(root.plus(1))))
                    .dividedBy(root)
                    .requireFinite("a partner");
        });
    }

    private void align(Multivector from, Multivector to) {
        Multivector source = Span.rejected(from, sources).normalized();
        Multivector b = Span.rejected(to, targets).normalized();
        Multivector a = Span.rejected(FramePair.moved(versor, source), targets).normalized();
        if (a.hasValue() && b.hasValue() && a.dot(b).value() * Span.square(a) < WIDE_COSINE) {
            // With no like vector left for a half turn, only a reflection can reverse a.
            Multivector reversal =
                    across(a, b).map(c -> c.times(a).grade(2).times(a.dot(a))).orElse(a);
            versor = turn(a.negate(), b).times(reversal).times(versor);
        } else {
            versor = turn(a, b).times(versor);
        }
        sources.add(source);
        targets.add(b);
    }

    /** 1 + b a for unit vectors, or 1 - b a if they square to -1. */
    private static Multivector turn(Multivector a, Multivector b) {
        return b.times(a).times(a.dot(a)).plus(1).normalized();
    }

    /** A unit vector like a in its square, orthogonal to a and to the aligned ones; towards b if that is a direction. */
    private Optional<Multivector> across(Multivector a, Multivector b) {
        List<Multivector> others = Stream.concat(targets.stream(), Stream.of(a)).toList();
        Multivector towards = Span.rejected(b, others);
        if (others.size() < algebra.dimension()
                && towards.magnitude() > Tolerances.NEGLIGIBLE
                && Span.square(towards) * Span.square(a) > towards.magnitude() * towards.magnitude() / 4) {
            return Optional.of(towards.normalized());
        }
        return Span.of(
                        algebra.basis().stream()
                                .map(e -> Span.rejected(e, others))
                                .toList(),
                        Tolerances.CONGRUENT)
                .unitsOfSign(Span.square(a))
                .stream()
                .findFirst();
    }
}
