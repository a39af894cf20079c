package org.rotorkin.proofs.internal.derive;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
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

    /** Named lengths are drawn within this factor of the example's, either way and of either sign. */
    private static final double SPREAD = 4;

    /** One that is solved for may end this much further off. Beyond that it is on its way to zero, or to infinity. */
    private static final double FARTHEST = 5;

    private final Unknowns unknowns;
    private final Deadline deadline;
    private final int jointCount;

    /** A point is the joints and then the named lengths, and it is solved for in these units. */
    private final double[] units;

    private final Map<Polynomial, ToDoubleFunction<double[]>> functions = new HashMap<>();
    private final Map<Set<Polynomial>, List<RealVector>> known = new HashMap<>();

    RealPoints(Unknowns unknowns, Robot example, double[] exampleLengths, Deadline deadline) {
        this.unknowns = unknowns;
        this.deadline = deadline;
        this.jointCount = example.jointCount();
        this.units = DoubleStream.concat(
                        example.joints().stream().mapToDouble(joint -> joint.isPrismatic() ? example.size() : 1),
                        Arrays.stream(exampleLengths))
                .toArray();
    }

    private double[] inMetres(RealVector point) {
        return point.ebeMultiply(new ArrayRealVector(units, false)).toArray();
    }

    /** Arbitrary values from 0.7 to 1.3, at which no sine, cosine or slide is small. */
    private RealVector usualPoint() {
        return new ArrayRealVector(new SplittableRandom(0)
                .doubles(units.length, 0.3, 1.3)
                .map(value -> value > 0.8 ? value : value + 0.4)
                .toArray());
    }

    /** The polynomial over the size that its terms usually have. */
    private ToDoubleFunction<double[]> function(Polynomial polynomial) {
        return functions.computeIfAbsent(polynomial, unused -> {
            double[] usual = unknowns.values(inMetres(usualPoint()));
            double size = polynomial.valueAndSize(variable -> usual[variable])[1];
            List<Monomial> monomials = List.copyOf(polynomial.terms().keySet());
            int[][] factors = monomials.stream()
                    .map(monomial -> monomial.variables().toArray())
                    .toArray(int[][]::new);
            double[] coefficients = monomials.stream()
                    .mapToDouble(monomial ->
                            Scalar.of(Objects.requireNonNull(polynomial.terms().get(monomial)))
                                            .value()
                                    / size)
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

    private RealVector residual(List<ToDoubleFunction<double[]>> equations, RealVector q) {
        double[] values = unknowns.values(inMetres(q));
        return new ArrayRealVector(
                equations.stream()
                        .mapToDouble(equation -> equation.applyAsDouble(values))
                        .toArray(),
                false);
    }

    /** Each is the joints and then the named lengths, in metres and radians. */
    List<double[]> of(Set<Polynomial> system) {
        return points(system).stream().map(this::inMetres).toList();
    }

    /** The lengths are solved for only if that is needed, as for a case that has points only where two are equal. */
    private List<RealVector> points(Set<Polynomial> system) {
        return known.computeIfAbsent(system, unused -> {
            List<RealVector> found = search(system, jointCount);
            return found.isEmpty() && units.length > jointCount ? search(system, units.length) : found;
        });
    }

    private List<RealVector> search(Set<Polynomial> system, int solvedFor) {
        List<ToDoubleFunction<double[]>> equations =
                system.stream().map(this::function).toList();
        SplittableRandom random = new SplittableRandom(1);
        long effort = units.length > jointCount ? 3 : 1;
        return Stream.generate(() -> IntStream.range(0, units.length)
                        .mapToDouble(i -> i < jointCount
                                ? random.nextDouble(-Math.PI, Math.PI)
                                : Math.pow(SPREAD, random.nextDouble(-1, 1)) * (random.nextBoolean() ? 1 : -1))
                        .toArray())
                .limit(effort * STARTS)
                .flatMap(start -> solve(equations, start, solvedFor).stream())
                .filter(point -> IntStream.range(jointCount, units.length)
                        .allMatch(i -> Math.abs(Math.log(Math.abs(point.getEntry(i)))) < Math.log(SPREAD * FARTHEST)))
                .limit(effort * WANTED)
                .toList();
    }

    private Optional<RealVector> solve(List<ToDoubleFunction<double[]>> equations, double[] start, int solvedFor) {
        RealVector q = new ArrayRealVector(start);
        // The terms grow with the lengths, and so does their rounding.
        double solved = units.length > jointCount ? SOLVED * Math.pow(SPREAD, 3) : SOLVED;
        double best = Double.POSITIVE_INFINITY;
        for (int idle = 0; idle < 8; ) {
            deadline.check();
            RealVector residual = residual(equations, q);
            double error = residual.getNorm();
            if (error < solved) {
                return Optional.of(q);
            }
            idle = error < 0.8 * best ? 0 : idle + 1;
            best = Math.min(best, error);
            q = q.subtract(dampedStep(slopes(equations, q, solvedFor), residual, error));
        }
        return Optional.empty();
    }

    private RealMatrix slopes(List<ToDoubleFunction<double[]>> equations, RealVector q, int solvedFor) {
        RealMatrix slopes = MatrixUtils.createRealMatrix(equations.size(), units.length);
        for (int i = 0; i < solvedFor; i++) {
            RealVector step = new ArrayRealVector(units.length);
            step.setEntry(i, STEP);
            RealVector change = residual(equations, q.add(step)).subtract(residual(equations, q.subtract(step)));
            slopes.setColumnVector(i, change.mapDivide(2 * STEP));
        }
        return slopes;
    }

    /** The x that minimises damping² |x|² + |slopes x - residual|², by QR of the two stacked. */
    private RealVector dampedStep(RealMatrix slopes, RealVector residual, double damping) {
        RealMatrix stacked = MatrixUtils.createRealMatrix(units.length + slopes.getRowDimension(), units.length);
        IntStream.range(0, units.length).forEach(joint -> stacked.setEntry(joint, joint, damping));
        stacked.setSubMatrix(slopes.getData(), units.length, 0);
        return new QRDecomposition(stacked).getSolver().solve(new ArrayRealVector(units.length).append(residual));
    }

    /** Whether each sampled solution of a system satisfies one of some others. */
    boolean liesWithin(Set<Polynomial> system, Collection<Set<Polynomial>> others) {
        return points(system).stream().allMatch(q -> others.stream().anyMatch(other -> holds(other, q)));
    }

    private boolean holds(Set<Polynomial> system, RealVector q) {
        return residual(system.stream().map(this::function).toList(), q).getNorm() < HOLDS;
    }
}
