package org.rotorkin.generators;

import java.util.List;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.G6;
import org.rotorkin.ga.Pga;

/** Every kind of algebra: definite, indefinite and degenerate; on orthonormal, null and oblique bases. */
final class Algebras {
    static final Algebra CONFORMAL_PLANE = Algebra.of(
            List.of("x", "y", "origin", "far"),
            new double[][] {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 0, -1}, {0, 0, -1, 0}});

    /** Its determinant is 4, so its unit pseudoscalar is a fraction. */
    static final Algebra OBLIQUE =
            Algebra.of(List.of("e1", "e2", "e3"), new double[][] {{2, 1, 1}, {1, 2, 1}, {1, 1, 2}});

    static final List<Algebra> ALL = List.of(
            G3.ALGEBRA,
            G6.ALGEBRA,
            Algebra.conformal(),
            Pga.ALGEBRA,
            Algebra.of(4, 0, 0),
            Algebra.of(4, 1, 0),
            Algebra.of(3, 1, 0),
            Algebra.of(1, 3, 0),
            Algebra.of(2, 2, 0),
            Algebra.of(3, 3, 0),
            Algebra.of(0, 2, 0),
            Algebra.of(0, 5, 0),
            Algebra.of(2, 1, 2),
            Algebra.of(4, 0, 1),
            CONFORMAL_PLANE,
            OBLIQUE,
            Algebra.of(
                    List.of("g0", "g1", "g2", "g3"),
                    new double[][] {{-1, 0.5, 0, 0}, {0.5, 0.75, 0, 0}, {0, 0, 2, 0.5}, {0, 0, 0.5, 0.625}}),
            Algebra.of(List.of("a", "b", "c"), new double[][] {{1, 0, 1}, {0, 1, 1}, {1, 1, 2}}),
            Algebra.of(
                    List.of("n1", "n2", "m1", "m2"),
                    new double[][] {{0, 0, 1, 0}, {0, 0, 0, 1}, {1, 0, 0, 0}, {0, 1, 0, 0}}));

    /** Too large for dense elements in many tries. */
    static final Algebra LARGEST = Algebra.of(5, 3, 2);

    private Algebras() {}
}
