package org.rotorkin.ga;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The span of some vectors of about unit magnitude, on an orthogonal basis.
 *
 * @param units vectors that square to 1 or -1
 * @param radical what is left of the given vectors: null and orthogonal to them all, or rounding where they were dependent
 */
record Span(List<Multivector> units, List<Multivector> radical) {
    /** A pivot may be this much smaller than the largest, which keeps the given order among equals. */
    private static final double FAIR_PIVOT = 0.6;

    /** Gram-Schmidt with pivots. A dot product below {@code negligible} is zero. */
    static Span of(List<Multivector> vectors, double negligible) {
        List<Multivector> units = new ArrayList<>();
        List<Multivector> rest = new ArrayList<>(vectors);
        for (Optional<Pivot> pivot = Pivot.of(rest, negligible);
                pivot.isPresent();
                pivot = Pivot.of(rest, negligible)) {
            units.add(rejected(pivot.get().takeFrom(rest), units).normalized());
            rest.replaceAll(vector -> rejected(vector, units));
        }
        return new Span(units, rest);
    }

    /** The next vector to make a unit of: one of a list or, where they are all nearly null, a sum of two. */
    record Pivot(int index, int other, double otherWeight) {
        static Optional<Pivot> of(List<Multivector> vectors, double negligible) {
            int first = 0;
            int second = 0;
            double largest = 0;
            for (int i = 0; i < vectors.size(); i++) {
                for (int j = i; j < vectors.size(); j++) {
                    double dot = vectors.get(i).dot(vectors.get(j)).value();
                    if (Math.abs(dot) > Math.abs(largest)) {
                        first = i;
                        second = j;
                        largest = dot;
                    }
                }
            }
            if (!(Math.abs(largest) > negligible)) {
                return Optional.empty();
            }
            for (int i = 0; i < vectors.size(); i++) {
                if (Math.abs(square(vectors.get(i))) >= FAIR_PIVOT * Math.abs(largest)) {
                    return Optional.of(new Pivot(i, i, 0));
                }
            }
            return Optional.of(new Pivot(first, second, Math.signum(largest)));
        }

        Multivector takeFrom(List<Multivector> vectors) {
            Multivector added = vectors.get(other).times(otherWeight);
            return vectors.remove(index).plus(added);
        }
    }

    static double square(Multivector x) {
        return x.dot(x).value();
    }

    /** The part of a vector that is orthogonal to orthogonal units. Twice over, since once leaves rounding along them. */
    static Multivector rejected(Multivector vector, List<Multivector> units) {
        Multivector rest = vector;
        for (int pass = 0; pass < 2; pass++) {
            for (Multivector unit : units) {
                rest = rest.minus(unit.times(rest.dot(unit).times(unit.dot(unit))));
            }
        }
        return rest;
    }

    List<Multivector> basis() {
        return Stream.concat(units.stream(), radical.stream()).toList();
    }

    /** The units whose square has this sign. */
    List<Multivector> unitsOfSign(double sign) {
        return units.stream().filter(unit -> square(unit) * sign > 0).toList();
    }

    /** A unit plane of each sign that has two units. They square to -1. */
    Stream<Multivector> planesOfRotation() {
        return Stream.of(unitsOfSign(1), unitsOfSign(-1))
                .filter(like -> like.size() > 1)
                .map(like -> like.get(0).wedge(like.get(1)));
    }
}
