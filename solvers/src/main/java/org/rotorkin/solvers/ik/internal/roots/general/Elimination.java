package org.rotorkin.solvers.ik.internal.roots.general;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.complex.Complex;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Screw;
import org.rotorkin.robots.Axis;
import org.rotorkin.solvers.internal.Vectors;

/**
 * One reading of a loop, reduced to an eigenvalue problem (Raghavan and Roth; Manocha and Canny).
 *
 * <p>Joint 6 fixes its {@link Flag} F, so N3 N4 N5 F = ~N2 ~N1 G F. The right side is linear in eight products of the
 * terms of joints 1 and 2, which eight of the fourteen equations eliminate. The other six, and the same times t4, are
 * twelve equations M(t3) m = 0 in the monomials m of t4 and t5. M is quadratic, so t3 is an eigenvalue.
 */
public final class Elimination {
    /** The size of M. */
    public static final int ORDER = 12;

    private static final double[] OFFSETS = {0.4137, 1.4731, 2.3319};

    /** An eigenvalue this near the real line may be a multiple real one that rounding has moved. */
    private static final double NEARLY_REAL = 2e-3;

    /** A slide beyond this many arm lengths is a root at infinity. */
    private static final double FAR = 1e4;

    private final List<Axis> axes;
    private final Motor motion;
    private final double[][] left;
    private final Pivoted right;
    private final Chart fourth;
    private final Chart fifth;
    private final int rank;
    private Pencil pencil;

    /** M(t) = constant + linear t + square t², in one chart of joint 3. */
    private record Pencil(Chart chart, List<double[][]> powers, List<double[][]> completed, Pivoted square) {}

    /**
     * Eliminates down to M.
     *
     * @param rank the rank that M is expected to have for almost every t. Two slides can make it less than full, by
     *     solutions at infinity; the finite ones are then where it drops further.
     */
    public Elimination(Closure loop, int rank) {
        this.rank = rank;
        this.axes = loop.axes();
        this.motion = loop.motion();
        double[][] target = {Flag.of(axes.get(5).movedBy(motion))};
        double[][] products = Flag.orbits(Flag.orbits(target, screw(0).times(-1)), screw(1).times(-1));
        this.left = Flag.orbits(
                Flag.orbits(Flag.orbits(new double[][] {Flag.of(axes.get(5))}, screw(4)), screw(3)), screw(2));
        left[0] = Vectors.plus(left[0], -1, products[0]);
        double[][] matrix = new double[Flag.SIZE][8];
        for (int i = 0; i < Flag.SIZE * 8; i++) {
            matrix[i / 8][i % 8] = products[i % 8 + 1][i / 8];
        }
        this.right = new Pivoted(matrix);
        this.fourth = new Chart(screw(3).isSlide(), OFFSETS[1]);
        this.fifth = new Chart(screw(4).isSlide(), OFFSETS[2]);
        double[][][] equations = equations();
        this.pencil = pencil(equations, OFFSETS[0]);
        // The square term is M at t's infinity, which is nearly singular if a root is near there.
        for (int k = 1; k < OFFSETS.length && pencil.square().regularity() < Tolerances.GOOD_OFFSET; k++) {
            Pencil other = pencil(equations, OFFSETS[k]);
            pencil = other.square().regularity() > pencil.square().regularity() ? other : pencil;
        }
    }

    /** Whether a loop can be eliminated: its last joint must turn, since a slide fixes no point. */
    public static boolean appliesTo(Closure loop) {
        return !loop.axes().get(5).screw().isSlide();
    }

    /** The rank that M has for almost every t. */
    public int rank() {
        return new Pivoted(matrixAt(pencil.powers(), 0.6, 0.8)).rank(Tolerances.RANK);
    }

    private Screw screw(int index) {
        return axes.get(index).screw();
    }

    /** About the reciprocal of the factor by which rounding is magnified; zero if this reading is degenerate. */
    public double regularity() {
        return right.regularity() < Tolerances.ELIMINABLE
                ? 0
                : Math.min(right.regularity(), pencil.square().regularity());
    }

    /** For each term of joint 3, the six equations' coefficients of t4^i t5^j, at 3 i + j. */
    private double[][][] equations() {
        double[][] inFourth = fourth.polynomials();
        double[][] inFifth = fifth.polynomials();
        double[][][] equations = new double[3][6][9];
        for (int term = 0; term < left.length; term++) {
            double[] reduced = right.eliminated(left[term]);
            for (int monomial = 0; monomial < 9; monomial++) {
                double share = inFourth[term / 3 % 3][monomial / 3] * inFifth[term % 3][monomial % 3];
                for (int row = 0; row < 6; row++) {
                    equations[term / 9][row][monomial] += share * reduced[8 + row];
                }
            }
        }
        return equations;
    }

    private Pencil pencil(double[][][] equations, double offset) {
        Chart chart = new Chart(screw(2).isSlide(), offset);
        double[][] inThird = chart.polynomials();
        List<double[][]> powers = List.of(new double[ORDER][ORDER], new double[ORDER][ORDER], new double[ORDER][ORDER]);
        for (int power = 0; power < 3; power++) {
            for (int row = 0; row < 6; row++) {
                for (int monomial = 0; monomial < 9; monomial++) {
                    double entry = inThird[0][power] * equations[0][row][monomial]
                            + inThird[1][power] * equations[1][row][monomial]
                            + inThird[2][power] * equations[2][row][monomial];
                    powers.get(power)[row][monomial] = entry;
                    powers.get(power)[row + 6][monomial + 3] = entry;
                }
            }
        }

        List<double[][]> completed = rank == ORDER ? powers : completed(powers, ORDER - rank);
        return new Pencil(chart, powers, completed, new Pivoted(matrixAt(completed, 0, 1)));
    }

    /** M plus 1 + t² times an arbitrary matrix of the rank that it lacks. Its true eigenvalues stay (Hochstenbach, Mehl and Plestenjak). */
    private static List<double[][]> completed(List<double[][]> powers, int lacking) {
        double[][] constant = matrixAt(powers, 1, 0);
        double[][] square = matrixAt(powers, 0, 1);
        SplittableRandom random = new SplittableRandom(lacking);
        for (int k = 0; k < lacking; k++) {
            double[] row = random.doubles(ORDER, -1, 1).toArray();
            for (int i = 0; i < ORDER; i++) {
                double share = random.nextDouble(-1, 1);
                constant[i] = Vectors.plus(constant[i], share, row);
                square[i] = Vectors.plus(square[i], share, row);
            }
        }
        return List.of(constant, powers.get(1), square);
    }

    /** M at t = b / a, times a². */
    private static double[][] matrixAt(List<double[][]> powers, double a, double b) {
        double[][] matrix = new double[ORDER][ORDER];
        for (int i = 0; i < ORDER; i++) {
            double[] constant = powers.get(0)[i];
            double[] linear = powers.get(1)[i];
            double[] square = powers.get(2)[i];
            for (int j = 0; j < ORDER; j++) {
                matrix[i][j] = a * a * constant[j] + a * b * linear[j] + b * b * square[j];
            }
        }
        return matrix;
    }

    /**
     * What the eigenvalues suggest.
     *
     * @param configurations approximate solutions, some perhaps repeated or false
     * @param realCount how many eigenvalues are real or nearly so: the number of solutions, if all is well
     */
    public record Candidates(List<double[]> configurations, int realCount) {}

    /** Solves the eigenvalue problem. The {@link #regularity} must not be zero. */
    public Candidates candidates() {
        List<double[]> configurations = new ArrayList<>();
        int realCount = 0;
        List<Double> done = new ArrayList<>();
        for (Complex t : Eigenvalues.of(companion())) {
            double angle = Math.atan(t.getReal());
            double third = pencil.chart().value(angle);
            if (!(Math.abs(t.getImaginary()) < NEARLY_REAL * (1 + t.getReal() * t.getReal()))
                    || Math.abs(third) > FAR) {
                continue;
            }
            if (done.stream().anyMatch(other -> Math.abs(other - angle) < Tolerances.SAME_ANGLE)) {
                realCount++;
                continue;
            }
            Pivoted singular = new Pivoted(matrixAt(pencil.powers(), Math.cos(angle), Math.sin(angle)));

            // Completing the rank brings in eigenvalues of its own, at which M itself loses nothing.
            if (rank == ORDER || singular.rank(Tolerances.DROPPED_RANK) < rank) {
                realCount++;
                done.add(angle);
                for (double[] monomials : Monomials.within(
                        singular.nullVectors(Math.max(0, Math.min(singular.rank(Tolerances.NULL_SHARE), rank - 1))))) {
                    configurations.add(configuration(
                            third,
                            fourth.value(Monomials.angle(monomials, 3)),
                            fifth.value(Monomials.angle(monomials, 1))));
                }
            }
        }
        return new Candidates(configurations, realCount);
    }

    /** The matrix that takes (t m, m) to (t² m, t m). */
    private double[][] companion() {
        double[][] companion = new double[2 * ORDER][2 * ORDER];
        double[] column = new double[ORDER];
        for (int j = 0; j < 2 * ORDER; j++) {
            for (int i = 0; i < ORDER; i++) {
                column[i] = -pencil.completed().get(1 - j / ORDER)[i][j % ORDER];
            }
            double[] solved = pencil.square().solve(column);
            for (int i = 0; i < ORDER; i++) {
                companion[i][j] = solved[i];
                companion[ORDER + i][i] = 1;
            }
        }
        return companion;
    }

    /** Joints 1 and 2 follow from the eight products, and joint 6 takes the turn that is left. */
    private double[] configuration(double third, double fourthValue, double fifthValue) {
        double[] a = pencil.chart().terms(third);
        double[] b = fourth.terms(fourthValue);
        double[] c = fifth.terms(fifthValue);
        double[] flag = new double[Flag.SIZE];
        for (int term = 0; term < left.length; term++) {
            double share = a[term / 9] * b[term / 3 % 3] * c[term % 3];
            for (int i = 0; i < flag.length; i++) {
                flag[i] += share * left[term][i];
            }
        }
        double[] products = right.solve(flag);
        double[] values = {
            value(0, products[0], products[1]), value(1, products[2], products[5]), third, fourthValue, fifthValue, 0
        };
        Motor rest = motion;
        for (int i = 0; i < 5; i++) {
            rest = screw(i).motor(-values[i]).times(rest);
        }
        values[5] = 2
                * Math.atan2(
                        rest.quaternion().vector().dot(screw(5).angular()),
                        rest.quaternion().w());
        double[] q = new double[6];
        for (int i = 0; i < 6; i++) {
            q[axes.get(i).joint()] = values[i];
        }
        return q;
    }

    private double value(int index, double u, double v) {
        return screw(index).isSlide() ? u : Math.atan2(v, u);
    }
}
