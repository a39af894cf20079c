package org.rotorkin.ga.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rotorkin.ga.Scalar;

class LoopTest {
    /** Heron's square root of the given number. The state is: whether to go on, the root, the rounds so far. */
    private static final Loop HERON = Loop.of(1, 3, 12, (given, state) -> {
        Scalar next = state.get(1).plus(given.get(0).dividedBy(state.get(1))).times(0.5);
        return List.of(
                next.minus(state.get(1)).abs().plus(-1e-9), next, state.get(2).plus(1));
    });

    /** If asked, the angle whose tangent is the root of the given number, by a loop within a loop. */
    private static final Loop ANGLE = Loop.of(
            1,
            2,
            1,
            (given, state) -> List.of(Scalar.ZERO, root(given.get(0)).get(1).atan2(Scalar.ONE)));

    private static List<Scalar> root(Scalar square) {
        return HERON.run(List.of(square), List.of(Scalar.ONE, Scalar.ONE, Scalar.ZERO));
    }

    private static List<Scalar> formula(List<Scalar> x) {
        List<Scalar> once = root(x.get(0).times(2));
        List<Scalar> twice = root(once.get(1).atan2(x.get(0)).plus(once.get(1)));
        Scalar angle =
                ANGLE.run(List.of(x.get(0)), List.of(x.get(1), Scalar.of(7))).get(1);
        return List.of(once.get(1), twice.get(1), angle, once.get(2), once.get(0));
    }

    @Test
    void codeAndNumbersRunAsOftenAsTheStateAsks() {
        Program program = Program.trace(2, LoopTest::formula);
        Kernel kernel = Kernel.of(program);
        for (double x : new double[] {0.5, 0.01, 3, 400}) {
            for (double asked : new double[] {1, 0, -1}) {
                double root = Math.sqrt(2 * x);
                double[] out = kernel.apply(x, asked);
                assertThat(Arrays.copyOf(out, 3))
                        .containsExactly(
                                new double[] {
                                    root, Math.sqrt(Math.atan2(root, x) + root), asked > 0 ? Math.atan(Math.sqrt(x)) : 7
                                },
                                within(1e-13));
                assertThat(program.apply(List.of(Scalar.of(x), Scalar.of(asked))).stream()
                                .mapToDouble(Scalar::value)
                                .toArray())
                        .containsExactly(out, within(1e-13));
            }
        }
        assertThat(kernel.apply(0.5, 0)[3]).isEqualTo(1);
    }

    @Test
    void aLoopThatRunsOutOfRoundsShowsIt() {
        double[] out = Kernel.of(Program.trace(2, LoopTest::formula)).apply(1e30, 0);
        assertThat(out[3]).isEqualTo(12);
        assertThat(out[4]).isPositive();
    }

    @Test
    void lanesGiveTheSameBitsThoughTheirRowsEndApart() {
        Kernel kernel = Kernel.of(Program.trace(2, LoopTest::formula));
        BatchKernel batch = BatchKernel.of(kernel);
        assertThat(batch.vectorizeNow()).isTrue();
        Rows in = Rows.ofSize(128, 2);
        Rows out = Rows.ofSize(128, 5);
        for (int row = 0; row < 128; row++) {
            in.set(row, 0, Math.pow(1.3, row - 20));
            in.set(row, 1, row % 3 - 1);
        }
        batch.run(in, out);
        for (int row = 0; row < 128; row++) {
            double[] alone = kernel.apply(in.get(row, 0), in.get(row, 1));
            for (int column = 0; column < 5; column++) {
                assertThat(out.get(row, column)).isEqualTo(alone[column]);
            }
        }
    }

    @Test
    void aBodyMustGiveItsState() {
        assertThatIllegalArgumentException().isThrownBy(() -> Loop.of(0, 2, 1, (given, state) -> List.of(Scalar.ZERO)));
        assertThatIllegalArgumentException().isThrownBy(() -> HERON.run(List.of(), List.of(Scalar.ONE)));
    }
}
