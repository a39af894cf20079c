package org.rotorkin.proofs.internal.exact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;

/** A value for each free variable of a ring, and what follows for its formulas, with every sign certain or withheld. */
public final class Sample {
    private static final int TRIED = 400;

    /** The first samples are small whole numbers, sparse ones first, so that they can be checked by hand. */
    private static final int WHOLE = 40;

    /** The others are multiples of one of these in turn. Small ones fit inside a sphere. */
    private static final List<BigFraction> UNITS = List.of(
            new BigFraction(1, 5),
            BigFraction.ONE,
            new BigFraction(1, 2),
            new BigFraction(1, 10),
            new BigFraction(100));

    /** Then come this many, of sizes from 10^-20 to 10^9, for the room that narrow or distant bounds leave. */
    private static final int SCALED = 150;

    private static final int LEAST_EXPONENT = -20;
    private static final int EXPONENTS = 30;

    private final Ring ring;
    private final IntFunction<BigFraction> free;
    private final Map<Integer, Estimate> values = new HashMap<>();

    Sample(Ring ring, IntFunction<BigFraction> free) {
        this.ring = ring;
        this.free = free;
    }

    /** Some that certainly meet all the conditions of the case in hand. */
    public static Stream<Sample> ofCase(Ring ring) {
        return IntStream.range(0, TRIED + SCALED)
                .takeWhile(unused -> !ring.deadline().timeLeft().isNegative())
                .mapToObj(tried -> {
                    SplittableRandom random = new SplittableRandom(tried);
                    return new Sample(
                            ring,
                            variable -> tried < WHOLE
                                    ? new BigFraction(random.nextInt(WHOLE) >= tried ? 0 : random.nextInt(-1, 3))
                                    : tried >= TRIED
                                            ? scaled(tried, random)
                                            : UNITS.get(tried % UNITS.size()).multiply(random.nextInt(-4, 5)));
                })
                .filter(sample -> ring.conditions().all().allMatch(sample::meets));
    }

    /** Mostly positive, as the room in an inequality is. */
    private static BigFraction scaled(int tried, SplittableRandom random) {
        int exponent = random.nextInt(4) == 0 ? 0 : LEAST_EXPONENT + tried % EXPONENTS;
        return new BigFraction(10).pow(exponent).multiply(random.nextInt(-1, 6));
    }

    private boolean meets(Conditions.Condition condition) {
        return of(condition.value()).sign().stream().anyMatch(condition.relation()::holdsFor);
    }

    /** The plain numbers, if all are finite. A coefficient that may be zero is left out. */
    public Optional<Multivector> of(Multivector x) {
        Multivector numbers = x.map(coefficient -> {
            Estimate estimate = of(ring.number(0).lift(coefficient));
            return Scalar.of(
                    !Double.isFinite(estimate.error())
                            ? Double.NaN
                            : estimate.sign().isEmpty() ? 0 : estimate.value());
        });
        return Optional.of(numbers).filter(unused -> Double.isFinite(numbers.magnitude()));
    }

    Estimate of(Exact x) {
        return of(x.numerator()).times(of(x.denominator()).reciprocal());
    }

    Estimate of(Polynomial polynomial) {
        Estimate sum = Estimate.ZERO;
        for (Map.Entry<Monomial, BigFraction> term : polynomial.terms().entrySet()) {
            ring.deadline().check();
            sum = sum.plus(
                    term.getKey().variables().mapToObj(this::of).reduce(Estimate.of(term.getValue()), Estimate::times));
        }
        return sum;
    }

    private Estimate of(int variable) {
        Estimate value = values.get(variable);
        if (value == null) {
            value = ring.atom(variable).map(this::of).orElseGet(() -> Estimate.of(free.apply(variable)));
            values.put(variable, value);
        }
        return value;
    }

    private Estimate of(Atom atom) {
        List<Estimate> x = atom.arguments().stream().map(this::of).toList();
        return switch (atom.kind()) {
            case PI -> Estimate.rounded(Math.PI, 0);
            case SQRT -> x.get(0).sqrt();
            case COS -> x.get(0).cos();
            case SIN -> x.get(0).sin();
            case EXP -> x.get(0).exp();
            case LOG -> x.get(0).log();
            case ATAN2 -> x.get(0).atan2(x.get(1));
        };
    }
}
