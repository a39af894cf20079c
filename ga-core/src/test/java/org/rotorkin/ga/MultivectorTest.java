package org.rotorkin.ga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.dfp.DfpField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.ga.expr.Expression;
import org.rotorkin.ga.trace.CompiledFunction;
import org.rotorkin.ga.trace.Layout;

class MultivectorTest {
    @Property(tries = 200, seed = "1")
    void meetAndJoinFindTheSharedAndTheSpannedSubspace(
            @ForAll long seed,
            @ForAll @IntRange(max = 2) int shared,
            @ForAll @IntRange(max = 2) int onlyA,
            @ForAll @IntRange(max = 2) int onlyB) {
        Random random = new Random(seed);
        Algebra algebra = random.nextBoolean() ? G6.ALGEBRA : Algebra.of(4, 1, 2);
        IntFunction<Multivector> blade = grade -> Stream.generate(() -> Samples.dense(algebra, random, 1))
                .limit(grade)
                .reduce(algebra.scalar(1), Multivector::wedge);
        Multivector common = blade.apply(shared);
        Multivector a = common.wedge(blade.apply(onlyA));
        Multivector restOfB = blade.apply(onlyB);
        assertParallel(a.meet(common.wedge(restOfB)), common);
        assertParallel(a.join(common.wedge(restOfB)), a.wedge(restOfB));
    }

    private static void assertParallel(Multivector actual, Multivector expected) {
        Multivector a = actual.times(1 / actual.magnitude());
        Multivector b = expected.times(1 / expected.magnitude());
        assertThat(Math.min(a.minus(b).magnitude(), a.plus(b).magnitude())).isLessThan(1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "1 + e1",
                "1 + 0.6*e1 + 0.8*e2",
                "einf",
                "eo + 0.1*e1 + 0.7*e2 + 0.25*einf",
                "1 + eoinf",
                "(1 + e1)*(0.3 + e23 + e4)"
            })
    void aZeroDivisorHasNoInverse(String text) {
        assertThatThrownBy(Expression.parse(text).evaluate(Algebra.conformal())::inverse)
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContaining("no inverse");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1E-200*e1",
                "1E+200*e12",
                "1 + 1E+9*e1inf",
                "1 + 0.999999*e1",
                "eo + 1000*e1 + 499999.5*einf",
                "2 + e1 + 1E+6*einf"
            })
    void aHardCaseHasItsInverse(String text) {
        Multivector x = Expression.parse(text).evaluate(Algebra.conformal());
        assertThat(x.times(x.inverse()).isCloseTo(x.algebra().scalar(1), 1e-9)).isTrue();
    }

    @Test
    void aDenseElementOfTenDimensionsHasItsInverse() {
        Multivector x = Samples.dense(Algebra.of(6, 3, 1), new Random(1));
        assertThat(x.inverse().times(x).isCloseTo(x.algebra().scalar(1), 1e-8)).isTrue();
    }

    @Test
    void elevenDimensionsAreRefused() {
        assertThatThrownBy(() -> Algebra.of(8, 2, 1)).hasMessageContaining("at most 10");
    }

    @Property(tries = 20, seed = "2")
    void theNullBasisIsAnotherBasisOfTheSameAlgebra(@ForAll long seed) {
        Random random = new Random(seed);
        Algebra plain = Algebra.of(4, 1, 0);
        Multivector a = Samples.dense(Algebra.conformal(), random);
        Multivector b = Samples.dense(Algebra.conformal(), random);
        for (BinaryOperator<Multivector> product : List.<BinaryOperator<Multivector>>of(
                Multivector::times,
                Multivector::inner,
                Multivector::regressive,
                (x, y) -> x.dual().wedge(y))) {
            assertThat(Algebra.conformal()
                            .convert(product.apply(plain.convert(a), plain.convert(b)))
                            .isCloseTo(product.apply(a, b), 1e-12))
                    .isTrue();
        }
    }

    @Test
    void projectiveElementsMeetAndMove() {
        Multivector line = Pga.point(0, 0, 0).regressive(Pga.point(1, 1, 1));
        assertThat(Pga.coordinates(line.wedge(Pga.plane(0, 0, 1, -2)))).containsExactly(2, 2, 2);
        assertThat(Pga.coordinates(Pga.translation(1, 2, 3).apply(Pga.point(1, 1, 1))))
                .containsExactly(2, 3, 4);
        assertThat(Pga.coordinates(Pga.point(1, 2, 3).projectOnto(Pga.plane(0, 0, 1, -2))))
                .containsExactly(1, 2, 2);
    }

    @Test
    void latexNamesTheNullBasis() {
        assertThat(Expression.parse("0.5 - e12 + 1.5E-7*e1inf + 2*eo")
                        .evaluate(Algebra.conformal())
                        .toLatex())
                .isEqualTo("0.5 + 2\\,e_{o} - e_{12} + 1.5 \\times 10^{-7}\\,e_{1\\infty}");
    }

    @Test
    void aCompiledFunctionRefusesWhatItWasNotCompiledFor() {
        CompiledFunction inverse = CompiledFunction.of(Multivector::inverse, Layout.grades(G3.ALGEBRA, 1));
        assertThat(inverse.apply(G3.E2.times(4))).isEqualTo(G3.E2.times(0.25));
        assertThatThrownBy(() -> inverse.apply(G3.E12)).hasMessageContaining("[e1, e2, e3]");
        assertThatThrownBy(() -> inverse.apply(G3.ALGEBRA.zero())).hasMessageContaining("not finite");
    }

    @Test
    void aNumberOfManyDigitsHasItsNearestDoubleAsValue() {
        DfpField field = new DfpField(40);
        for (String digits : List.of("0", "-0.1", "12345.678", "1e-300", "-7.25e200", "0.00001234", "1e400")) {
            assertThat(Scalar.of(field.newDfp(digits)).value()).isEqualTo(Double.parseDouble(digits));
        }
    }
}
