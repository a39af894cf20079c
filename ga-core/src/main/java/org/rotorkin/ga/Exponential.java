package org.rotorkin.ga;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rotorkin.ga.internal.Tolerances;

/** The exponential of any multivector. */
final class Exponential {
    /** Past this size, squaring back up leaves fewer than eight digits. */
    private static final double LARGEST = 1e8;

    /** Below this size, a change of units would save few halvings. */
    private static final double LONG = 16;

    private Exponential() {}

    static Multivector of(Multivector x) {
        Multivector rest = x.part(mask -> mask != 0);
        // Formulas are shortest, and divide by no angle that they need not, if they are split first.
        List<Multivector> parts = rest.precision() == 0 ? commutingParts(rest) : List.of();
        Multivector result = parts.size() > 1
                ? productOf(parts)
                : Square.of(rest)
                        .map(square -> closed(rest, square))
                        .orElseGet(() -> Logarithm.isExactOrOpen(rest) ? byCommutingParts(rest) : balanced(rest));
        return result.times(x.scalarPart().exp()).requireFinite("the exponential");
    }

    /** exp x = C(x²) + S(x²) x, with C(z) = cosh √z and S(z) = sinh √z / √z. A screw's x² = z + Q adds their slopes times Q. */
    private static Multivector closed(Multivector x, Square square) {
        Scalar z = square.scalar();
        if (x.precision() == 0 && !z.isZero()) {
            return exact(x, square);
        }
        Scalar cosh = Series.bySign(
                z, () -> Series.sum(z, k -> 1, k -> 2.0 * k * (2 * k - 1)), Exponential::cosh, Scalar::cos);
        Scalar sinh = Series.bySign(
                z,
                () -> Series.sum(z, k -> 1, k -> 2.0 * k * (2 * k + 1)),
                root -> sinh(root).dividedBy(root),
                root -> root.sin().dividedBy(root));
        return withNilpotent(
                x,
                square,
                cosh,
                sinh,
                () -> Series.either(
                        z.abs().plus(-Series.RANGE),
                        () -> sinhSlope(cosh, sinh, z),
                        () -> Series.sum(z, k -> 1, k -> 2.0 * k * (2 * k + 3)).dividedBy(Scalar.of(6))));
    }

    /**
     * The same for exact numbers and symbols, which need no series near zero. A square of unknown sign is taken as
     * negative, unless every blade's is positive.
     */
    private static Multivector exact(Multivector x, Square square) {
        Scalar z = square.scalar();
        Scalar sign = z.abs().dividedBy(z);
        boolean isHyperbolic = sign.hasValue()
                ? sign.value() > 0
                : Arrays.stream(x.masks())
                        .allMatch(mask -> Span.square(x.algebra().blade(mask, Scalar.ONE)) > 0);
        Scalar root = (isHyperbolic ? z : z.negate()).eitherRoot();
        Scalar cosh = isHyperbolic ? cosh(root) : root.cos();
        Scalar sinh = (isHyperbolic ? sinh(root) : root.sin()).dividedBy(root);
        return withNilpotent(x, square, cosh, sinh, () -> sinhSlope(cosh, sinh, z));
    }

    private static Scalar cosh(Scalar t) {
        return t.exp().plus(t.negate().exp()).times(0.5);
    }

    private static Scalar sinh(Scalar t) {
        return t.exp().minus(t.negate().exp()).times(0.5);
    }

    /** S' = (C - S) / 2z. */
    private static Scalar sinhSlope(Scalar cosh, Scalar sinh, Scalar z) {
        return cosh.minus(sinh).dividedBy(z.times(2));
    }

    /** C + S x + C' Q + S' Q x, where C' = S / 2. */
    private static Multivector withNilpotent(
            Multivector x, Square square, Scalar cosh, Scalar sinh, Supplier<Scalar> sinhSlope) {
        Multivector simple = x.times(sinh).plus(cosh);
        Multivector q = square.nilpotent();
        return q.isZero()
                ? simple
                : simple.plus(q.times(sinh.times(0.5))).plus(q.times(x).grade(2).times(sinhSlope.get()));
    }

    /** exp(a + b) = exp a exp b where a and b commute. The terms fall into such groups, or a bivector into two blades. */
    private static Multivector byCommutingParts(Multivector x) {
        List<Multivector> parts = commutingParts(x);
        return parts.size() > 1 ? productOf(parts) : byTwoBlades(x);
    }

    private static Multivector productOf(List<Multivector> parts) {
        return parts.stream().map(Exponential::of).reduce(Multivector::times).orElseThrow();
    }

    /** Groups of blades or, failing those, of the terms that share a coefficient but for its sign. */
    private static List<Multivector> commutingParts(Multivector x) {
        List<Multivector> byBlade =
                commutingSums(Arrays.stream(x.masks()).mapToObj(mask -> x.part(own -> own == mask)));
        return byBlade.size() > 1
                ? byBlade
                : commutingSums(Arrays.stream(x.masks())
                        .mapToObj(x::coefficient)
                        .map(c -> x.part(mask -> x.coefficient(mask).minus(c).isZero()
                                || x.coefficient(mask).plus(c).isZero()))
                        .distinct());
    }

    private static List<Multivector> commutingSums(Stream<Multivector> terms) {
        List<Multivector> groups = new ArrayList<>();
        terms.forEachOrdered(term -> {
            List<Multivector> tied = groups.stream()
                    .filter(group -> !group.commutator(term).isZero())
                    .toList();
            groups.removeAll(tied);
            groups.add(tied.stream().reduce(term, Multivector::plus));
        });
        return groups;
    }

    private static Multivector byTwoBlades(Multivector x) {
        TwoBlades two = TwoBlades.of(x).orElseThrow(Exponential::noClosedForm);
        Multivector none = x.algebra().zero();
        Scalar discriminant = two.discriminant();
        Scalar mean = two.sum().times(0.5);
        if (discriminant.isZero() && x.times(two.product()).minus(x.times(mean)).isZero()) {
            // With equal squares the blades are not unique, but (C + S b1)(C + S b2) = C² + C S B + S² W.
            Multivector turn = closed(x, new Square(mean, none));
            Scalar sinh = turn.coefficient(x.maskAt(0)).dividedBy(x.scalarAt(0));
            return turn.times(turn.scalarPart()).plus(two.product().times(sinh.squared()));
        }
        if (discriminant.isZero()
                || !(x.algebra().isDefinite(x.support())
                        || discriminant.abs().minus(discriminant).isZero())) {
            throw noClosedForm();
        }
        Scalar gap = discriminant.eitherRoot();
        Multivector first = two.part(gap);
        return closed(first, new Square(two.square(gap), none))
                .times(closed(x.minus(first), new Square(two.square(gap.negate()), none)));
    }

    private static ArithmeticException noClosedForm() {
        return new ArithmeticException(
                "this exponential has no closed form; it needs commuting parts whose squares are scalars");
    }

    /** A long translation needs no more halvings than a short one. */
    private static Multivector balanced(Multivector x) {
        if (!x.isPlain() || x.magnitude() < LONG) {
            return bySquaring(x);
        }
        Balance balance = Balance.of(x);
        return balance.undo(bySquaring(balance.apply(x)));
    }

    /** The series of a small fraction of x, squared back up. Keeping exp - 1 keeps the digits. */
    private static Multivector bySquaring(Multivector x) {
        double size = x.magnitude() * Math.sqrt(x.termCount());
        if (!(size < LARGEST)) {
            throw new ArithmeticException("the exponential of so large a multivector cannot be computed accurately");
        }
        int halvings = Math.max(0, Math.getExponent(size) + 2);
        Multivector small = x.times(Math.scalb(1.0, -halvings));
        Multivector term = small;
        Multivector sum = small;
        for (int k = 2; k < 8 || term.magnitude() > x.precision() * Tolerances.LAST_TERM * sum.magnitude(); k++) {
            term = term.times(small).dividedBy(Scalar.of(k));
            sum = sum.plus(term);
        }
        for (int i = 0; i < halvings; i++) {
            sum = sum.times(sum.plus(2));
        }
        return sum.plus(1);
    }
}
