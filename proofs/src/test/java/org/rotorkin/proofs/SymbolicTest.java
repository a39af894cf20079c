package org.rotorkin.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.G6;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Pga;
import org.rotorkin.ga.Rotor;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.VectorDerivative;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.IkSolver;

class SymbolicTest {
    @Test
    void theVectorDerivativeOfSymbolsIsAFormula() {
        Multivector x = Symbolic.generic("x", G3.ALGEBRA, 1);
        Multivector a = Symbolic.generic("a", G3.ALGEBRA, 1);
        assertThat(VectorDerivative.of(y -> G3.ALGEBRA.scalar(a.dot(y)), x).gradient())
                .isEqualTo(a);
        assertThat(Symbolic.each(VectorDerivative.of(y -> y.wedge(a), x).divergence(), Symbolic::expand))
                .isEqualTo(a.times(2));
        Multivector potential = G3.ALGEBRA.scalar(x.norm().reciprocal());
        Multivector field = Symbolic.vectorDerivative(potential, x).gradient();
        assertThat(Symbolic.of(field.coefficient("e2"))
                        .evaluate(Map.of("x1", Scalar.of(1), "x2", Scalar.of(2), "x3", Scalar.of(2)))
                        .value())
                .isCloseTo(-2 / 27.0, within(1e-16));
        assertThat(Symbolic.each(Symbolic.vectorDerivative(field, x).gradient(), Symbolic::simplify)
                        .isZero())
                .isTrue();
        Multivector kinked = G3.ALGEBRA.scalar(x.coefficient("e1").abs());
        assertThat(Symbolic.of(Symbolic.vectorDerivative(kinked, x).gradient().coefficient("e1"))
                        .evaluate(Map.of("x1", Scalar.of(-3)))
                        .value())
                .isEqualTo(-1);
    }

    @Test
    void commutingPartsHaveASymbolicExponential() {
        Symbolic t = Symbolic.symbol("t");
        Multivector planes = G6.e(1, 2).plus(G6.e(3, 4));
        Multivector expected = planes.times(t.sin().times(t.cos()))
                .plus(t.cos().squared())
                .plus(G6.e(1, 2, 3, 4).times(t.sin().squared()));
        assertThat(Symbolic.each(planes.times(t).exp().minus(expected), Symbolic::simplify)
                        .isZero())
                .isTrue();
    }

    @Test
    void claimsAreDecidedOnAnObliqueBasis() {
        Algebra oblique = Algebra.of(List.of("u", "v", "w"), new double[][] {{2, 0.1, 0}, {0.1, 0, 0.3}, {0, 0.3, 0}});
        Prover prover = Prover.within(Duration.ofSeconds(20));
        for (String claim :
                List.of("I*I == 1", "(u^v)*(u^v) == 0.01", "n*n == 1", "R*~R == 1", "undual(dual(n)) == n")) {
            assertThat(prover.prove(claim, oblique, Map.of("n", "unit", "R", "rotor")))
                    .as(claim)
                    .isInstanceOf(Verdict.Proved.class);
        }
        assertThat(prover.prove("u*v == u^v", oblique, Map.of())).isInstanceOf(Verdict.Refuted.class);
    }

    private static final Symbolic T = Symbolic.symbol("t");

    private static Multivector turned() {
        return G3.E1.wedge(G3.E2).times(T.times(-0.5)).exp().sandwich(G3.E1);
    }

    @Test
    void aRotorSimplifiesToTheTextbookForm() {
        Multivector x = Symbolic.each(turned(), Symbolic::simplify);
        assertThat(x.coefficient("e1")).hasToString("cos(t)");
        assertThat(x.coefficient("e2")).hasToString("sin(t)");
        assertThat(Symbolic.of(x.coefficient("e2")).toLatex()).isEqualTo("\\sin t");
    }

    @Test
    void differentiatesSubstitutesAndCompiles() {
        Multivector rate = Symbolic.each(turned(), coefficient -> coefficient.derivative("t"))
                .grade(1);
        assertThat(Symbolic.compile(rate, List.of("t")).apply(0.3))
                .containsExactly(new double[] {-Math.sin(0.3), Math.cos(0.3)}, within(1e-15));
        Symbolic square = T.plus(Scalar.ONE).times(T.plus(Scalar.ONE)).expand();
        assertThat(square.substitute(Map.of("t", Symbolic.symbol("u").times(2)))
                        .evaluate(Map.of("u", Scalar.of(2)))
                        .value())
                .isEqualTo(25);
    }

    @Test
    void genericElementsExpand() {
        Multivector a = Symbolic.generic("a", G3.ALGEBRA, 1);
        Multivector b = Symbolic.generic("b", G3.ALGEBRA, 1);
        assertThat(Symbolic.each(
                                a.times(b)
                                        .plus(b.times(a))
                                        .minus(G3.ALGEBRA.scalar(a.dot(b).times(2))),
                                Symbolic::expand)
                        .isZero())
                .isTrue();
        assertThat(Symbolic.each(a.times(b).minus(b.times(a)), Symbolic::expand).isZero())
                .isFalse();
    }

    static Map<String, Scalar> values(List<String> names, double[] values) {
        Map<String, Scalar> map = new HashMap<>();
        IntStream.range(0, values.length).forEach(i -> map.put(names.get(i), Scalar.of(values[i])));
        return map;
    }

    @Test
    void kinematicsAgreeWithMatrices() {
        Random random = new Random(1);
        for (Robot robot : List.of(
                Robots.load("stanford"),
                Robots.load("panda"),
                RandomArms.general("RPRR", random).robot())) {
            SymbolicArm arm = SymbolicArm.of(robot);
            double[] q = RandomArms.configuration(robot, random);
            Map<String, Scalar> at = values(arm.jointSymbols(), q);
            assertMatches(
                    Stream.concat(arm.axes().stream(), Stream.of(arm.position()))
                            .toList(),
                    MatrixArm.of(robot).forward(q).getSubMatrix(0, 2, 0, 3),
                    at);
            assertMatches(arm.jacobian(Task.POSE), MatrixArm.of(robot).jacobian(q), at);
        }
    }

    private static void assertMatches(List<Multivector> columns, RealMatrix expected, Map<String, Scalar> at) {
        for (int i = 0; i < expected.getRowDimension(); i++) {
            for (int j = 0; j < expected.getColumnDimension(); j++) {
                assertThat(Symbolic.of(columns.get(j).coefficient(1 << i))
                                .evaluate(at)
                                .value())
                        .isCloseTo(expected.getEntry(i, j), within(1e-9));
            }
        }
    }

    @Test
    void inverseKinematicsFormulasReachThePose() {
        Robot robot = Robots.load("puma560");
        IkFormulas formulas = IkFormulas.of(IkSolver.of(robot));
        RealMatrix target = MatrixArm.of(robot).forward(0.1, -0.7, 0.3, 0.9, 0.5, 0.6);
        Rotation turn = new Rotation(target.getSubMatrix(0, 2, 0, 2).getData(), 1e-10);
        Map<String, Scalar> known = values(IkFormulas.POSE_SYMBOLS, new double[] {
            target.getEntry(0, 3),
            target.getEntry(1, 3),
            target.getEntry(2, 3),
            -turn.getQ0(),
            turn.getQ1(),
            turn.getQ2(),
            turn.getQ3()
        });
        formulas.terms().forEach((name, term) -> known.put(name, term.evaluate(known)));
        assertThat(formulas.verdict().evaluate(known).value()).isEqualTo(255);
        assertThat(formulas.branches())
                .hasSize(8)
                .allSatisfy(branch -> assertThat(MatrixArm.miss(
                                target,
                                MatrixArm.of(robot)
                                        .forward(branch.stream()
                                                .mapToDouble(joint ->
                                                        joint.evaluate(known).value())
                                                .toArray())))
                        .isLessThan(1e-10));
    }

    private static Multivector at(Multivector formula, double s, double u) {
        return Symbolic.each(formula, part -> part.evaluate(Map.of("s", Scalar.of(s), "u", Scalar.of(u))));
    }

    @Test
    void logarithmsOfSymbolsAreThoseOfNumbers() {
        Symbolic s = Symbolic.symbol("s");
        Symbolic u = Symbolic.symbol("u");
        Multivector screw =
                Pga.ALGEBRA.blade("e12").times(s).plus(Pga.ALGEBRA.blade("e03").times(u));
        for (Multivector x : List.of(
                G3.ALGEBRA.scalar(s), G3.E12.times(u).plus(1), G3.E1.times(u).plus(3), screw.exp())) {
            assertThat(at(x.log(), 0.7, -1.2).isCloseTo(at(x, 0.7, -1.2).log(), 1e-14))
                    .as("%s", x)
                    .isTrue();
        }
        Rotor turn = Rotor.of(G3.E12, u);
        assertThat(at(turn.log(), 0, -1.2).isCloseTo(G3.E12.times(0.6), 1e-15)).isTrue();
        assertThat(at(turn.sqrt().multivector(), 0, -1.2)
                        .isCloseTo(Rotor.of(G3.E12, -0.6).multivector(), 1e-15))
                .isTrue();
    }

    @Test
    void exponentialsOfCommutingPartsHaveValuesWhereThePartsVanishOrAreEqual() {
        Symbolic s = Symbolic.symbol("s");
        Symbolic u = Symbolic.symbol("u");
        Multivector screw =
                Pga.ALGEBRA.blade("e12").times(s).plus(Pga.ALGEBRA.blade("e03").times(u));
        Multivector planes = G6.e(1, 2)
                .plus(G6.e(1, 3))
                .times(s)
                .plus(G6.e(2, 4).minus(G6.e(3, 4)).times(u));
        assertThat(at(screw.exp(), 0, 1).isCloseTo(at(screw, 0, 1).exp(), 1e-15))
                .isTrue();
        assertThat(at(planes.exp(), 1, 1).isCloseTo(at(planes, 1, 1).exp(), 1e-14))
                .isTrue();
    }
}
