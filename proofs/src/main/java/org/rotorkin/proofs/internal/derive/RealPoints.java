package org.rotorkin.proofs.internal.derive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.proofs.internal.exact.Deadline;
import org.rotorkin.proofs.internal.exact.Monomial;
import org.rotorkin.proofs.internal.exact.Polynomial;
import org.rotorkin.robots.Robot;

/**
 * Scattered real solutions of a system of equations in an arm's joints, each for other values of the named lengths. They tell which cases are empty, which lie
 * within others and which equations say nothing new. Exact tests of that would take a real radical.
 */
final class RealPoints {
    private static final int WANTED = 24;
    private static final int STARTS = 80;

    /** A double root is found to the root of rounding, so an equation that holds there is only this small. */
    private static final double HOLDS = 1e-5;

    /** The equations are scaled to about 1, so this is a few roundings. */
    private static final double SOLVED = 1e-15;

    /** The step of a central difference: near the cube root of rounding, where its two errors balance. */
    private static final double STEP = 1e-5;

    /** Named lengths are drawn within this factor of their units, either way and of either sign. */
    private static final double SPREAD = 4;

    /** One that is solved for may end this much further off. Beyond that it is on its way to zero, or to infinity. */
    private static final double FARTHEST = 5;

    /** The joints and then the named lengths, and the units that they are solved for in. */
    private record Point(RealVector units, RealVector q) {
        double[] inMetres() {
            return q.ebeMultiply(units).toArray();
        }
    }

    private final Unknowns unknowns;
    private final Deadline deadline;
    private final int jointCount;
    private final int width;
    private final RealVector exampleUnits;

    /** The places in a point of the slides and the named lengths, which are also their variables. */
    private final int[] lengths;

    private final Map<Polynomial, ToDoubleFunction<double[]>> functions = new HashMap<>();
    private final Map<Set<Polynomial>, List<Point>> known = new HashMap<>();
    private final Map<RealVector, Map<Polynomial, Double>> sizes = new HashMap<>();

    RealPoints(Unknowns unknowns, Robot example, double[] exampleLengths, Deadline deadline) {
        this.unknowns = unknowns;
        this.deadline = deadline;
        this.jointCount = example.jointCount();
        this.width = jointCount + exampleLengths.length;
        this.exampleUnits = new ArrayRealVector(DoubleStream.concat(
                        example.joints().stream().mapToDouble(joint -> joint.isPrismatic() ? example.size() : 1),
                        Arrays.stream(exampleLengths))
                .toArray());
        this.lengths = IntStream.range(0, width)
                .filter(i -> i >= jointCount || example.joints().get(i).isPrismatic())
                .toArray();
    }

    /** Arbitrary values from 0.7 to 1.3, at which no sine, cosine or slide is small. */
    private RealVector usualPoint() {
        return new ArrayRealVector(new SplittableRandom(0)
                .doubles(width, 0.3, 1.3)
                .map(value -> value > 0.8 ? value : value + 0.4)
                .toArray());
    }

    /** The polynomial over the size that its terms usually have in some units. */
    private ToDoubleFunction<double[]> function(Polynomial polynomial, RealVector units) {
        double size = sizes.computeIfAbsent(units, unused -> new HashMap<>()).computeIfAbsent(polynomial, unused -> {
            double[] usual = unknowns.values(new Point(units, usualPoint()).inMetres());
            return polynomial.valueAndSize(variable -> usual[variable])[1];
        });
        ToDoubleFunction<double[]> function = function(polynomial);
        return values -> function.applyAsDouble(values) / size;
    }

    private ToDoubleFunction<double[]> function(Polynomial polynomial) {
        return functions.computeIfAbsent(polynomial, unused -> {
            List<Monomial> monomials = List.copyOf(polynomial.terms().keySet());
            int[][] factors = monomials.stream()
                    .map(monomial -> monomial.variables().toArray())
                    .toArray(int[][]::new);
            double[] coefficients = monomials.stream()
                    .mapToDouble(monomial -> Scalar.of(
                                    Objects.requireNonNull(polynomial.terms().get(monomial)))
                            .value())
                    .toArray();
            return values -> {
                double sum = 0;
                for (int i = 0; i < factors.length; i++) {
                    double term = coefficients[i];
                    for (int variable : factors[i]) {
                        term *= values[variable];
                    }
                    sum += term;
                }
                return sum;
            };
        });
    }

    private UnaryOperator<RealVector> residual(Set<Polynomial> system, RealVector units) {
        List<ToDoubleFunction<double[]>> equations =
                system.stream().map(equation -> function(equation, units)).toList();
        return q -> {
            double[] values = unknowns.values(new Point(units, q).inMetres());
            return new ArrayRealVector(
                    equations.stream()
                            .mapToDouble(equation -> equation.applyAsDouble(values))
                            .toArray(),
                    false);
        };
    }

    /** Each is the joints and then the named lengths, in metres and radians. */
    List<double[]> of(Set<Polynomial> system) {
        return points(system).stream().map(Point::inMetres).toList();
    }

    /** The lengths are solved for only if that is needed, as for a case that has points only where two are equal. */
    private List<Point> points(Set<Polynomial> system) {
        return known.computeIfAbsent(system, unused -> {
            List<Point> found = search(system, jointCount);
            return found.isEmpty() && width > jointCount ? search(system, width) : found;
        });
    }

    /** Near the example's lengths, and then at the sizes that the system's own numbers call for. */
    private List<Point> search(Set<Polynomial> system, int solvedFor) {
        List<Point> found = new ArrayList<>(search(system, solvedFor, random -> exampleUnits));
        double[] scales = width > jointCount
                ? system.stream().flatMapToDouble(this::scales).distinct().toArray()
                : new double[0];
        if (scales.length > 0) {
            found.addAll(search(system, solvedFor, random -> units(scales, random)));
        }
        return found;
    }

    /** The lengths at which two terms of an equation balance, as powers of the spread: about 0.01 for a1 + 0.01 cos q. */
    private DoubleStream scales(Polynomial equation) {
        record Size(int degree, long exponent) {}
        List<Size> terms = equation.terms().entrySet().stream()
                .map(term -> new Size(
                        Arrays.stream(lengths).map(term.getKey()::power).sum(),
                        Math.round(Math.log(Scalar.of(term.getValue().abs()).value()) / Math.log(SPREAD))))
                .distinct()
                .toList();
        return terms.stream()
                .flatMapToDouble(low -> terms.stream()
                        .filter(high -> high.degree > low.degree)
                        .mapToDouble(high ->
                                Math.rint((double) (low.exponent - high.exponent) / (high.degree - low.degree))))
                .map(exponent -> Math.pow(SPREAD, exponent))
                .sorted();
    }

    /** One scale for all lengths, or one for each. */
    private RealVector units(double[] scales, SplittableRandom random) {
        RealVector units = exampleUnits.copy();
        boolean isShared = random.nextBoolean();
        int shared = random.nextInt(scales.length);
        for (int length : lengths) {
            units.setEntry(length, scales[isShared ? shared : random.nextInt(scales.length)]);
        }
        return units;
    }

    private List<Point> search(Set<Polynomial> system, int solvedFor, Function<SplittableRandom, RealVector> drawn) {
        SplittableRandom random = new SplittableRandom(1);
        long effort = width > jointCount ? 3 : 1;
        return Stream.generate(() -> IntStream.range(0, width)
                        .mapToDouble(i -> i < jointCount
                                ? random.nextDouble(-Math.PI, Math.PI)
                                : Math.pow(SPREAD, random.nextDouble(-1, 1)) * (random.nextBoolean() ? 1 : -1))
                        .toArray())
                .limit(effort * STARTS)
                .flatMap(start -> {
                    RealVector units = drawn.apply(random);
                    return solve(residual(system, units), start, solvedFor).map(q -> new Point(units, q)).stream();
                })
                .filter(point -> IntStream.range(jointCount, width)
                        .allMatch(i -> Math.abs(Math.log(Math.abs(point.q.getEntry(i)))) < Math.log(SPREAD * FARTHEST)))
                .limit(effort * WANTED)
                .toList();
    }

    private Optional<RealVector> solve(UnaryOperator<RealVector> equations, double[] start, int solvedFor) {
        RealVector q = new ArrayRealVector(start);
        // The terms grow with the lengths, and so does their rounding.
        double solved = width > jointCount ? SOLVED * Math.pow(SPREAD, 3) : SOLVED;
        double best = Double.POSITIVE_INFINITY;
        for (int idle = 0; idle < 8; ) {
            deadline.check();
            RealVector residual = equations.apply(q);
            double error = residual.getNorm();
            if (error < solved) {
                return Optional.of(q);
            }
            idle = error < 0.8 * best ? 0 : idle + 1;
            best = Math.min(best, error);
            q = q.subtract(dampedStep(slopes(equations, residual.getDimension(), q, solvedFor), residual, error));
        }
        return Optional.empty();
    }

    private RealMatrix slopes(UnaryOperator<RealVector> equations, int count, RealVector q, int solvedFor) {
        RealMatrix slopes = MatrixUtils.createRealMatrix(count, width);
        for (int i = 0; i < solvedFor; i++) {
            RealVector step = new ArrayRealVector(width);
            step.setEntry(i, STEP);
            RealVector change = equations.apply(q.add(step)).subtract(equations.apply(q.subtract(step)));
            slopes.setColumnVector(i, change.mapDivide(2 * STEP));
        }
        return slopes;
    }

    /** The x that minimises damping² |x|² + |slopes x - residual|², by QR of the two stacked. */
    private RealVector dampedStep(RealMatrix slopes, RealVector residual, double damping) {
        RealMatrix stacked = MatrixUtils.createRealMatrix(width + slopes.getRowDimension(), width);
        IntStream.range(0, width).forEach(joint -> stacked.setEntry(joint, joint, damping));
        stacked.setSubMatrix(slopes.getData(), width, 0);
        return new QRDecomposition(stacked).getSolver().solve(new ArrayRealVector(width).append(residual));
    }

    /** Whether each sampled solution of a system satisfies one of some others. */
    boolean liesWithin(Set<Polynomial> system, Collection<Set<Polynomial>> others) {
        return points(system).stream().allMatch(q -> others.stream().anyMatch(other -> holds(other, q)));
    }

    private boolean holds(Set<Polynomial> system, Point point) {
        return residual(system, point.units).apply(point.q).getNorm() < HOLDS;
    }
}
