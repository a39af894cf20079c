package org.rotorkin.solvers.motion.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.util.CombinatoricsUtils;
import org.rotorkin.ga.Multivector;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.Generic;
import org.rotorkin.solvers.internal.Vectors;
import org.rotorkin.solvers.singularity.Wedges;

/**
 * The coefficients of all an arm's wedges, each as a polynomial in the {@link JointBasis} of every joint. The arm is
 * singular where they all vanish. Their degrees are low, so samples on a small grid give them exactly.
 */
final class WedgePolynomial {
    /** More numbers than this take over a second to sample. Eight general turns have 157,500. */
    private static final int MOST_TERMS = 200_000;

    /** Nine joints have this many wedges. More never fit, and are not tried. */
    private static final int MOST_WEDGES = 84;

    /** An entry of the Jacobian has degree 1 in a joint without mimics, so a wedge has at most this. */
    private static final int HIGHEST_DEGREE = 6;

    /** A degree that fits at this many arbitrary configurations fits at all, since a wedge is analytic. */
    private static final int TRIALS = 3;

    /** A fit is exact if it misses by less than this share of the wedges, which leaves room for rounding. */
    private static final double EXACT_FIT = 1e-12;

    /** What that miss and rounding may add up to, in a polynomial whose samples are about 1. */
    private static final double NOISE = 1e-9;

    /** Each polynomial is scaled to about 1, but one under this share of the largest no further, to keep the noise down. */
    private static final double LEAST_SCALE = 0.05;

    /**
     * A function that vanishes wherever the arm is singular, in a box: its value at the centre, its slope there by the
     * turns, and the most by which it leaves that plane.
     *
     * @param roughest the joint that has the most to do with the rest
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Plane(double value, double[] slope, double rest, int roughest) {
        /** Whether the function is shown to have no zero in the box. */
        boolean isPositiveIn(JointBox box) {
            double least = value - rest;
            for (int joint = 0; joint < slope.length; joint++) {
                least -= Math.abs(slope[joint]) * box.widths()[joint];
            }
            return least > 0;
        }
    }

    private final List<JointBasis> bases;

    /** For each joint, the step between its terms in a polynomial. The first joint's is 1. */
    private final int[] strides;

    private final int length;
    private final double[][] polynomials;

    private WedgePolynomial(List<JointBasis> bases, UnaryOperator<double[]> wedges) {
        this.bases = bases;
        this.strides = new int[bases.size()];
        int count = 1;
        for (int joint = 0; joint < strides.length; joint++) {
            strides[joint] = count;
            count *= bases.get(joint).size();
        }
        this.length = count;
        List<double[]> grid = IntStream.range(0, length)
                .mapToObj(index -> wedges.apply(IntStream.range(0, strides.length)
                        .mapToDouble(joint -> bases.get(joint).node(order(index, joint)))
                        .toArray()))
                .toList();
        List<double[]> samples = IntStream.range(0, grid.get(0).length)
                .mapToObj(k -> grid.stream().mapToDouble(values -> values[k]).toArray())
                .toList();
        double largest = samples.stream().mapToDouble(Vectors::norm).max().orElseThrow();
        this.polynomials = samples.stream()
                .filter(values -> Vectors.norm(values) > EXACT_FIT * largest)
                .map(values -> {
                    double[] terms = Vectors.times(
                            Math.sqrt(length) / Math.max(Vectors.norm(values), LEAST_SCALE * largest), values);
                    for (int joint = 0; joint < strides.length; joint++) {
                        terms = along(joint, bases.get(joint).fit(), terms);
                    }
                    return terms;
                })
                .toArray(double[][]::new);
    }

    /** Nothing for an arm that is singular everywhere, has too many joints, or has a mimic at a fractional rate. */
    static Optional<WedgePolynomial> of(Robot robot, Task task) {
        int grade = Math.min(robot.jointCount(), task.dimension());
        Robot unit = Generic.normalized(robot);
        if (CombinatoricsUtils.binomialCoefficientDouble(robot.jointCount(), grade) > MOST_WEDGES
                || Generic.rank(unit, task) < grade) {
            return Optional.empty();
        }
        List<List<Integer>> subsets = Wedges.subsets(robot, task);
        int[] blades = IntStream.range(0, 1 << task.dimension())
                .filter(blade -> Integer.bitCount(blade) == grade)
                .toArray();
        UnaryOperator<double[]> wedges = q -> {
            List<Multivector> screws = Wedges.screws(unit, task, Generic.scaled(robot, q, 1 / robot.size()));
            return subsets.stream()
                    .map(subset -> Wedges.wedge(screws, subset))
                    .flatMapToDouble(wedge -> Arrays.stream(blades)
                            .mapToDouble(blade -> wedge.coefficient(blade).value()))
                    .toArray();
        };
        List<JointBasis> bases = new ArrayList<>();
        double terms = subsets.size() * blades.length;
        for (int joint = 0; joint < robot.jointCount(); joint++) {
            Optional<JointBasis> basis = smallestBasis(robot, joint, wedges);
            terms *= basis.map(JointBasis::size).orElse(1);
            if (basis.isEmpty() || terms > MOST_TERMS) {
                return Optional.empty();
            }
            bases.add(basis.get());
        }
        return Optional.of(new WedgePolynomial(bases, wedges));
    }

    private static Optional<JointBasis> smallestBasis(Robot robot, int joint, UnaryOperator<double[]> wedges) {
        boolean slides = robot.joints().get(joint).isPrismatic();
        return IntStream.rangeClosed(0, slides || robot.isPeriodic(joint) ? HIGHEST_DEGREE : -1)
                .mapToObj(degree -> slides
                        ? new JointBasis(true, robot.size(), degree + 1)
                        : new JointBasis(false, 1, 2 * degree + 1))
                .filter(basis -> IntStream.range(0, TRIALS)
                        .mapToObj(trial -> Generic.configuration(robot.jointCount(), trial))
                        .allMatch(q -> fits(basis, joint, Generic.scaled(robot, q, robot.size()), wedges)))
                .findFirst();
    }

    /** Whether the samples along one joint foretell the wedges at q. */
    private static boolean fits(JointBasis basis, int joint, double[] q, UnaryOperator<double[]> wedges) {
        double[] miss = wedges.apply(q);
        double scale = Vectors.norm(miss);
        double[] functions = basis.at(q[joint]);
        for (int node = 0; node < basis.size(); node++) {
            double[] sampled = q.clone();
            sampled[joint] = basis.node(node);
            double[] values = wedges.apply(sampled);
            scale = Math.max(scale, Vectors.norm(values));
            for (int k = 0; k < functions.length; k++) {
                miss = Vectors.plus(miss, -functions[k] * basis.fit()[k][node], values);
            }
        }
        return Vectors.norm(miss) <= EXACT_FIT * scale;
    }

    boolean dependsOn(int joint) {
        return bases.get(joint).size() > 1;
    }

    /** Which of a joint's functions a term has. */
    private int order(int term, int joint) {
        return term / strides[joint] % bases.get(joint).size();
    }

    /** A matrix applied to one joint's coefficients. Those for which it has no row become zero. */
    private double[] along(int joint, double[][] matrix, double[] terms) {
        int stride = strides[joint];
        int size = bases.get(joint).size();
        double[] result = new double[length];
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < size; column++) {
                double entry = matrix[row][column];
                for (int block = 0; block < length; block += stride * size) {
                    for (int i = block; i < block + stride; i++) {
                        result[i + row * stride] += entry * terms[i + column * stride];
                    }
                }
            }
        }
        return result;
    }

    /** For each term, the product of its functions, given each joint's. */
    private double[] products(double[][] functions) {
        double[] products = new double[length];
        products[0] = 1;
        for (int joint = 0; joint < strides.length; joint++) {
            for (int k = 1; k < functions[joint].length; k++) {
                for (int i = 0; i < strides[joint]; i++) {
                    products[k * strides[joint] + i] = functions[joint][k] * products[i];
                }
            }
        }
        return products;
    }

    /** The size of all that is left of the polynomials when one joint has a value. */
    double sizeAt(int joint, double value) {
        double[][] functions = {bases.get(joint).at(value)};
        return Math.sqrt(Arrays.stream(polynomials)
                .map(terms -> along(joint, functions, terms))
                .mapToDouble(terms -> Vectors.dot(terms, terms))
                .sum());
    }

    /** Whether the arm is singular at this value of one joint, whatever the others are. */
    boolean vanishesAt(int joint, double value) {
        return sizeAt(joint, value) <= NOISE;
    }

    /** Whether there is just one polynomial, and its signs in two configurations differ. */
    boolean changesSign(double[] a, double[] b) {
        return polynomials.length == 1 && values(a)[0] * values(b)[0] < 0;
    }

    private double[] values(double[] q) {
        double[][] functions = new double[q.length][];
        Arrays.setAll(functions, joint -> bases.get(joint).at(q[joint]));
        double[] products = products(functions);
        double[] values = new double[polynomials.length];
        Arrays.setAll(values, k -> Vectors.dot(polynomials[k], products));
        return values;
    }

    /** The wedges' part along what they are at the centre of a box, which reaches some widths to either side. */
    Plane plane(double[] centre, double[] widths) {
        double[] values = values(centre);
        double norm = Vectors.norm(values);
        double[] terms = new double[length];
        for (int k = 0; k < values.length; k++) {
            terms = Vectors.plus(terms, norm > 0 ? values[k] / norm : 1, polynomials[k]);
        }
        for (int joint = 0; joint < centre.length; joint++) {
            terms = dependsOn(joint) ? along(joint, bases.get(joint).shift(centre[joint]), terms) : terms;
        }
        return planeOf(terms, widths);
    }

    private Plane planeOf(double[] terms, double[] widths) {
        double[][] bounds = new double[widths.length][];
        Arrays.setAll(bounds, joint -> bases.get(joint).bounds(widths[joint]));
        double[] sizes = products(bounds);
        for (int i = 0; i < length; i++) {
            sizes[i] *= Math.abs(terms[i]);
        }
        sizes[0] = 0;
        double[] slope = new double[widths.length];
        for (int joint = 0; joint < widths.length; joint++) {
            if (dependsOn(joint) && !bases.get(joint).slides()) {
                slope[joint] = terms[strides[joint]];
                sizes[strides[joint]] = Math.abs(slope[joint]) * (widths[joint] - Math.sin(widths[joint]));
            }
        }
        int roughest = 0;
        double most = -1;
        for (int joint = 0; joint < widths.length; joint++) {
            double share = dependsOn(joint) ? shareOf(joint, sizes) : -1;
            roughest = share > most ? joint : roughest;
            most = Math.max(most, share);
        }
        return new Plane(terms[0], slope, Arrays.stream(sizes).sum() + NOISE, roughest);
    }

    /** How fast the sum of some terms' sizes grows with the logarithm of one joint's width. */
    private double shareOf(int joint, double[] sizes) {
        int stride = strides[joint];
        int size = bases.get(joint).size();
        double share = 0;
        for (int block = 0; block < length; block += stride * size) {
            for (int k = 1; k < size; k++) {
                for (int i = block; i < block + stride; i++) {
                    share += k * sizes[i + k * stride];
                }
            }
        }
        return share;
    }
}
