package org.rotorkin.ga.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;

class KernelTest {
    private static final double[] CONSTANTS = {0, 1, -1, 2, -0.5, 4, 3, 0.3};

    /** A formula of random operations on three inputs, each of whose values is an output. */
    private static Function<List<Scalar>, List<Scalar>> formula(long seed, int length) {
        return inputs -> {
            Random random = new Random(seed);
            List<Scalar> values = new ArrayList<>(inputs);
            List<Scalar> outputs = new ArrayList<>();
            for (int i = 0; i < length; i++) {
                Scalar x = values.get(random.nextInt(values.size()));
                Scalar y = values.get(random.nextInt(values.size()));
                double k = CONSTANTS[random.nextInt(CONSTANTS.length)];
                values.add(
                        switch (random.nextInt(12)) {
                            case 0 -> x.plus(y).times(0.5);
                            case 1 -> x.minus(y.times(k)).times(0.25);
                            case 2 ->
                                x.times(y)
                                        .minus(inputs.get(0).times(x))
                                        .dividedBy(x.abs().plus(1));
                            case 3 -> x.times(k).sin();
                            case 4 -> x.abs().plus(0.5).sqrt();
                            case 5 -> x.plus(k).cos();
                            case 6 -> x.positivePart();
                            case 7 -> x.plus(0.123).select(y, x.negate());
                            case 8 -> x.times(k).atan2(y.squared().plus(0.5));
                            case 9 -> x.squared().negate().exp();
                            case 10 -> x.squared().plus(1).log();
                            default -> x.negate();
                        });
                if (random.nextInt(3) == 0) {
                    outputs.add(values.get(values.size() - 1));
                }
            }
            return outputs;
        };
    }

    @Property(tries = 150, seed = "1")
    void aKernelComputesWhatItsFormulaDoes(@ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int length) {
        double[] inputs = new Random(seed).doubles(3, -2, 2).toArray();
        List<Scalar> plain = Arrays.stream(inputs).mapToObj(Scalar::of).toList();
        double[] expected = formula(seed, length).apply(plain).stream()
                .mapToDouble(Scalar::value)
                .toArray();
        Program program = Program.trace(3, formula(seed, length));
        assertThat(Kernel.of(program).apply(inputs)).containsExactly(expected, within(1e-11));
        assertThat(program.apply(plain).stream().mapToDouble(Scalar::value).toArray())
                .containsExactly(expected, within(1e-11));
    }

    @Property(tries = 12, seed = "2")
    void lanesAgreeWithTheScalarKernel(@ForAll long seed, @ForAll @IntRange(max = 200) int rowCount) {
        Kernel kernel = Kernel.of(Program.trace(3, formula(seed, 80)));
        BatchKernel batch = BatchKernel.of(kernel);
        assertThat(batch.isVectorized()).isFalse();
        assertThat(batch.vectorizeNow() && batch.isVectorized())
                .as("the tests run with the Vector API")
                .isTrue();
        Random random = new Random(seed);
        Rows inputs = Rows.ofSize(rowCount + 64, 3);
        for (int cell = 0; cell < 3 * inputs.rowCount(); cell++) {
            inputs.set(cell / 3, cell % 3, random.nextGaussian());
        }
        Rows outputs = Rows.ofSize(inputs.rowCount(), kernel.outputCount());
        batch.run(inputs, outputs);
        for (int row = 0; row < inputs.rowCount(); row++) {
            double[] expected = kernel.apply(inputs.get(row, 0), inputs.get(row, 1), inputs.get(row, 2));
            for (int column = 0; column < expected.length; column++) {
                assertThat(outputs.get(row, column)).isCloseTo(expected[column], within(1e-12));
            }
        }
    }

    @Test
    void polynomialsAreAccurateToRounding() {
        Kernel kernel = Kernel.of(Program.trace(
                2,
                in -> List.of(
                        in.get(0).atan2(in.get(1)), in.get(0).sin(), in.get(0).cos())));
        Random random = new Random(3);
        for (int i = 0; i < 20_000; i++) {
            double y = random.nextGaussian() * Math.pow(10, random.nextInt(-6, 3));
            double x = random.nextGaussian();
            assertThat(kernel.apply(y, x))
                    .containsExactly(new double[] {Math.atan2(y, x), Math.sin(y), Math.cos(y)}, within(2e-15));
        }
    }

    @Test
    void atan2IsExactOnTheAxesAndNeverMinusPi() {
        Kernel kernel = Kernel.of(Program.trace(2, in -> List.of(in.get(0).atan2(in.get(1)))));
        assertThat(kernel.apply(0, 3)[0]).isZero();
        assertThat(kernel.apply(0, 0)[0]).isZero();
        assertThat(kernel.apply(-2, 0)[0]).isEqualTo(-Math.PI / 2);
        assertThat(kernel.apply(-0.0, -1)[0]).isEqualTo(Math.PI);
        assertThat(kernel.apply(-1e-17, -1)[0]).isEqualTo(Math.PI);
    }

    @Test
    void zerosAreDroppedAndMirrorImagesShared() {
        Kernel kernel = Kernel.of(Program.trace(2, in -> {
            Scalar product = in.get(0).times(in.get(1));
            return List.of(
                    product.plus(in.get(0).times(0).sqrt()),
                    in.get(1).negate().times(in.get(0).negate()),
                    in.get(0).minus(in.get(0)));
        }));
        assertThat(kernel.operationCount()).isEqualTo(1);
        assertThat(kernel.apply(3, 5)).containsExactly(15, 15, 0);
    }

    @Test
    void foldedFactorsDoNotOverflowUnderRepeatedPowers() {
        Kernel kernel = Kernel.of(Program.trace(
                1,
                in -> List.of(Stream.iterate(in.get(0).times(4), Scalar::squared)
                        .skip(12)
                        .findFirst()
                        .orElseThrow())));
        assertThat(kernel.apply(0.25)[0]).isEqualTo(1);
    }

    @Test
    void aSelectionOnZeroOrNaNTakesTheSecondValue() {
        Kernel kernel = Kernel.of(Program.trace(1, in -> List.of(in.get(0).sign())));
        for (double test : new double[] {0, -0.0, Double.NaN, -Double.MIN_VALUE, Double.NEGATIVE_INFINITY}) {
            assertThat(kernel.apply(test)[0]).isEqualTo(-1);
        }
        assertThat(kernel.apply(Double.MIN_VALUE)[0]).isEqualTo(1);
        assertThat(kernel.apply(Double.POSITIVE_INFINITY)[0]).isEqualTo(1);
    }

    @Test
    void aFormulaThatBranchesIsToldSo() {
        assertThatThrownBy(() ->
                        Program.trace(1, in -> List.of(Scalar.of(in.get(0).value()))))
                .hasMessageContaining("Scalar.select");
    }

    @Test
    void anglesOfAnglesAreGatheredInTurn() {
        Kernel kernel = Kernel.of(Program.trace(2, v -> {
            Scalar inner = v.get(0).atan2(v.get(1));
            return List.of(
                    inner.atan2(v.get(1).atan2(inner)),
                    inner.plus(v.get(1).atan2(Scalar.ONE)),
                    Scalar.ZERO.atan2(v.get(0)));
        }));
        double inner = Math.atan2(-0.3, -0.8);
        assertThat(kernel.apply(-0.3, -0.8))
                .containsExactly(
                        new double[] {Math.atan2(inner, Math.atan2(-0.8, inner)), inner + Math.atan(-0.8), Math.PI},
                        within(1e-14));
    }

    @Test
    void aCompiledFunctionNamesTheColumnsOfItsKernel() {
        CompiledFunction product =
                CompiledFunction.of(Multivector::times, Layout.grades(G3.ALGEBRA, 1), Layout.grades(G3.ALGEBRA, 1));
        assertThat(product.result().bladeNames()).containsExactly("1", "e12", "e13", "e23");
        assertThat(product.kernel().apply(1, 2, 0, 0, 1, 3)).containsExactly(2, 1, 3, 6);
    }
}
