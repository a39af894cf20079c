package org.rotorkin.ga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.hipparchus.dfp.DfpField;
import org.junit.jupiter.api.Test;
import org.rotorkin.ga.expr.Expression;
import org.rotorkin.ga.trace.CompiledFunction;
import org.rotorkin.ga.trace.Layout;

/** Inputs at which logarithms, roots, norms and rotors between frames are easily wrong. */
class HardCasesTest {
    private static final Algebra CL4 = Algebra.of(4, 0, 0);
    private static final Algebra SPACETIME = Algebra.of(3, 1, 0);

    private static Multivector value(Algebra algebra, String text) {
        return Expression.parse(text).evaluate(algebra);
    }

    private static void assertValue(Algebra algebra, String text, String expected) {
        Multivector wanted = value(algebra, expected);
        assertThat(value(algebra, text).minus(wanted).magnitude())
                .as("%s is %s", text, value(algebra, text))
                .isLessThanOrEqualTo(1e-14 * wanted.magnitude());
    }

    @Test
    void aWholeTurnKeepsItsTranslation() {
        assertValue(Pga.ALGEBRA, "log(exp(pi*e12 + e03))", "pi*e12 + e03");
        assertValue(Pga.ALGEBRA, "sqrt(exp(pi*e12 + e03))", "exp(pi/2*e12 + e03/2)");
        assertValue(Pga.ALGEBRA, "log(-1 - 1E+100*e03)", "pi*e12 + 1E+100*e03");
        assertValue(Algebra.conformal(), "log(exp(pi*e12 + e3inf))", "pi*e12 + e3inf");
        assertValue(Algebra.conformal(), "pow(sqrt(exp(pi*e12 + e3inf)), 2)", "-1 - e3inf");
    }

    @Test
    void halfTurnsInSeveralPlanesHaveBivectors() {
        assertValue(CL4, "log(e1234)", "pi/2*(e12 + e34)");
        assertValue(CL4, "sqrt(e1234)", "exp(pi/4*(e12 + e34))");
        assertValue(G6.ALGEBRA, "log(e123456)", "pi/2*(e12 + e34 + e56)");
        assertThat(G6.I.sqrt().isVersor()).isTrue();
        assertValue(G3.ALGEBRA, "log(-2)", "log(2) + pi*e12");
        assertThat(Rotor.from(G6.I).invariantDecomposition()).hasSize(3);
    }

    @Test
    void aStrongBoostKeepsItsDigits() {
        assertValue(SPACETIME, "log(exp(12*e14 + e23))", "12*e14 + e23");
        assertThat(Rotor.exp(value(SPACETIME, "30*e14")).log().get("e14")).isCloseTo(30, within(1e-13));
    }

    @Test
    void anyScaleWillDo() {
        assertValue(G3.ALGEBRA, "normalize(1E+160*e1)", "e1");
        assertValue(Pga.ALGEBRA, "normalize(1E-170*e1 + e0)", "e1 + 1E+170*e0");
        assertValue(G3.ALGEBRA, "sqrt(1E+60*(3 + e1 + e23))", "1E+30*sqrt(3 + e1 + e23)");
        assertValue(G3.ALGEBRA, "log(1 + 1E-150*e12)", "1E-150*e12");
    }

    @Test
    void aRefusalSaysWhatIsSo() {
        assertThatThrownBy(() -> value(G3.ALGEBRA, "-2 + e1").log()).isInstanceOf(UndefinedException.class);
        // Minus a null rotation is the known element of SL(2, C) that is no exponential.
        assertThatThrownBy(Rotor.from(value(SPACETIME, "-1 + e12 + e14"))::log)
                .hasMessageStartingWith("no bivector was found");
        assertThatThrownBy(value(Algebra.of(2, 2, 0), "e12 - e34 + e13 + e24")::invariantDecomposition)
                .hasMessageContaining("complex");
        assertThatThrownBy(value(CL4, "1 + e1234")::versor).hasMessageContaining("no one versor");
        assertThatThrownBy(value(CL4, "1 + e1")::versor).hasMessageContaining("even and odd");
    }

    @Test
    void versorMakesAMotor() {
        assertValue(Pga.ALGEBRA, "versor(1 + e12 + e03)", "(1 + e12 + e03/2 + e0123/2) / sqrt(2)");
        assertValue(G6.ALGEBRA, "versor(1 + 0.3*e123456)", "1");
        CompiledFunction compiled =
                CompiledFunction.of(x -> x.versor().sqrt().log(), Layout.grades(Pga.ALGEBRA, 0, 2, 4));
        Multivector x = value(Pga.ALGEBRA, "1 + e12 + e03");
        assertThat(compiled.apply(x).isCloseTo(x.versor().log().times(0.5), 1e-14))
                .isTrue();
    }

    @Test
    void whatIsNeitherBladeNorVersorHasNoFactors() {
        for (String text : List.of("e12 + e34", "e123 + e456", "1 + e1", "1 + e123456", "0")) {
            Multivector x = value(G6.ALGEBRA, text);
            assertThat(x.isBlade() || x.isVersor()).as(text).isFalse();
            assertThatThrownBy(x::factors).hasMessageContaining("neither");
        }
        assertThat(Pga.E0.isBlade() && !Pga.E0.isVersor()).isTrue();
    }

    @Test
    void framesWithNullRemaindersHaveARotor() {
        List<Multivector> frame =
                List.of(value(SPACETIME, "e1"), value(SPACETIME, "e2 + e3 + e4"), value(SPACETIME, "e2 + e4"));
        for (int size = 1; size <= frame.size(); size++) {
            List<Multivector> from = frame.subList(0, size);
            Rotor turn = Rotor.exp(value(SPACETIME, "2*e23"));
            Rotor found = Rotor.between(from, from.stream().map(turn::apply).toList());
            assertThat(from).allMatch(v -> found.apply(v).isCloseTo(turn.apply(v), 1e-14));
        }
        Multivector future = value(SPACETIME, "e1 + e4");
        assertThatThrownBy(() -> Rotor.between(future, future.negate())).hasMessageContaining("handedness");
    }

    @Test
    void anAlgebraReadsAndPrintsItsOwnNames() {
        double[][] minkowski = {{1, 0}, {0, -1}};
        Algebra words = Algebra.of(List.of("t", "x_1"), minkowski);
        assertThat(value(words, "2*x_1*t + t*t")).hasToString("1 - 2*t^x_1");
        assertThat(value(words, "t^x_1").toLatex()).isEqualTo("t \\wedge \\mathrm{x\\_1}");
        assertThat(value(Algebra.of(List.of("gamma0", "gamma1"), minkowski), "gamma10")
                        .toLatex())
                .isEqualTo("-\\gamma_{01}");
        assertThat(Algebra.of(List.of("e1", "e2"), minkowski)).isSameAs(Algebra.of(1, 1, 0));
        assertThatThrownBy(() -> Algebra.of(List.of("a", "b"), new double[][] {{1, 2}, {3, 1}}))
                .hasMessageContaining("symmetric");
        assertThatThrownBy(() -> Algebra.of(List.of("a", "<b>"), minkowski)).hasMessageContaining("cannot name");
        assertThatThrownBy(
                        () -> G3.ALGEBRA.withBasis(List.of("a", "b", "c"), List.of(G3.E1, G3.E2, G3.vector(1, 1, 0))))
                .hasMessageContaining("independent");
    }

    @Test
    void aKinkHasNoDerivativeAndNestedOnesDoNotMix() {
        UnaryOperator<Multivector> length = x -> G3.ALGEBRA.scalar(x.norm());
        assertThatThrownBy(() -> VectorDerivative.of(length, G3.ALGEBRA.zero())).hasMessageContaining("no derivative");
        assertThat(VectorDerivative.of(x -> x.times(G3.E3).grade(2).exp(), G3.ALGEBRA.zero())
                        .along(G3.E1))
                .hasToString("e13");
        UnaryOperator<Multivector> inner = x ->
                VectorDerivative.of(y -> G3.ALGEBRA.scalar(x.dot(y)), G3.E1).gradient();
        assertThat(VectorDerivative.of(inner, G3.E2).gradient()).hasToString("3");
    }

    @Test
    void aRoundedRotorOfSixDimensionsIsMended() {
        String rotor = "(2 + e45)*(1 + e24)*(3 + e56)*(3 + e14)";
        assertThat(value(G6.ALGEBRA, "versor(" + rotor + " + 1E-9*e1234)")
                        .isCloseTo(value(G6.ALGEBRA, rotor).normalized(), 1e-9))
                .isTrue();
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            Multivector r = Samples.dense(G6.ALGEBRA, random, 2).exp();
            Multivector rounded = r.map(c -> Scalar.of(Math.rint(c.value() * 1e10) / 1e10));
            assertThat(rounded.versor().isCloseTo(r, 1e-9)).isTrue();
        }
    }

    @Test
    void aRotorWithoutRealPlanesHasItsLogarithm() {
        Multivector bivector = value(Algebra.of(2, 2, 0), "e12 + e13 + 2*e24");
        assertThat(Rotor.exp(bivector).log().isCloseTo(bivector, 1e-12)).isTrue();
        assertValue(Algebra.of(1, 3, 0), "log(exp(16*e12))", "16*e12");
        Multivector minusOne = G3.ALGEBRA.scalar(Scalar.of(new DfpField(40).newDfp(-1)));
        assertThat(minusOne.log().exp().isCloseTo(minusOne, 1e-30)).isTrue();
    }

    @Test
    void aStrongBoostIsFoundFromItsFrame() {
        Rotor boost = Rotor.from(value(SPACETIME, "exp(0.3*e12 + 0.5*e23 + 0.2*e14)*exp(6*e14 + e23)"));
        Multivector found = Rotor.between(
                        SPACETIME.basis(),
                        SPACETIME.basis().stream().map(boost::apply).toList())
                .multivector();
        Multivector r = boost.multivector();
        assertThat(Math.min(found.minus(r).magnitude(), found.plus(r).magnitude()))
                .isLessThan(1e-5 * r.magnitude());
    }

    @Test
    void aLongTranslatorHasFactors() {
        Multivector translator = value(Pga.ALGEBRA, "1 + 1E+9*e01");
        List<Multivector> factors = translator.factors();
        assertThat(factors.get(0).times(factors.get(1)).isCloseTo(translator, 1e-6))
                .isTrue();
        assertThat(factors.get(0).dot(factors.get(1)).value()).isCloseTo(1, within(1e-12));
    }

    @Test
    void aStrongBoostIsItsOwnNearestVersor() {
        Multivector boost = value(
                Algebra.conformal(),
                "exp(4.3*e12-1.47*e13+0.84*e1o+9.4*e1inf-2.71*e23+1.86*e2o+3.49*e2inf+9.31*e3o+2.12*e3inf+4.74*eoinf)");
        assertThat(boost.versor().isCloseTo(boost, 1e-5 * boost.magnitude())).isTrue();
    }

    @Test
    void anotherBasisOfADegenerateAlgebraKeepsItsJoins() {
        Algebra pga = Pga.ALGEBRA;
        for (String first : List.of("e0", "3*e0")) {
            Algebra other = pga.withBasis(
                    List.of("a", "b", "c", "d"),
                    List.of(
                            value(pga, first),
                            value(pga, first.equals("e0") ? "2*e1" : "e1"),
                            value(pga, "e2"),
                            value(pga, "e3")));
            assertThat(pga.convert(other.pseudoscalar()).isCloseTo(pga.pseudoscalar(), 1e-15))
                    .isTrue();
            assertThat(pga.convert(other.convert(value(pga, "e123")).regressive(other.convert(value(pga, "e012"))))
                            .isCloseTo(value(pga, "e123 & e012"), 1e-15))
                    .isTrue();
        }
    }

    @Test
    void aMetricThatIsSingularToRoundingIsSingularThroughout() {
        Algebra flat = Algebra.of(List.of("a", "b"), new double[][] {{0.1, 0.3}, {0.3, 0.9}});
        assertThatThrownBy(() -> flat.pseudoscalar().inverse()).hasMessageContaining("no inverse");
        assertThat(flat.vector(3, -1).isVersor()).isFalse();
        assertThat(flat.vector(1, 0).inverse().isCloseTo(flat.vector(10, 0), 1e-13))
                .isTrue();
        assertThatThrownBy(() -> Algebra.of(List.of("a", "b"), new double[][] {{1e160, 0}, {0, 1e160}}))
                .hasMessageContaining("change its unit");
    }
}
