package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.trace.Rows;
import org.rotorkin.robots.PoseFormat;
import org.rotorkin.robots.Robots;

/** The calls that other languages make. */
class PlainArraysTest {
    private static final IkSolver SOLVER = IkSolver.of(Robots.load("irb6640"));

    @Test
    void anEmptySeedIsNone() {
        Motor pose = SOLVER.robot().forward(0.1, 0.2, -0.3, 0.4, 0.5, 0.6);
        assertThat(SOLVER.solve(pose, new double[0]).toArray())
                .isNotEmpty()
                .isDeepEqualTo(SOLVER.solve(pose).toArray());
        assertThat(SOLVER.first(pose).orElseThrow().joints())
                .isEqualTo(SOLVER.solve(pose, new double[6]).get(0).joints());
    }

    @Test
    void aBatchGoesInAndOutAsTables() {
        double[][] table = {{1.5, 0.5, 1.25, 0, 0, 1, 0}, {9, 0, 0, 1, 0, 0, 0}, {1.5, -0.5, 1, 0, 0, 1, 0}};
        PoseBatch poses = PoseBatch.of(PoseFormat.QUATERNION, table);
        assertThat(poses.get(2).position().y()).isEqualTo(-0.5);
        assertThat(poses.toArray(PoseFormat.XYZW)[1]).containsExactly(9, 0, 0, 0, 0, 0, 1);
        SolutionBatch out = SOLVER.newBatch(3);
        SOLVER.solve(poses, out);
        double[][] first = SOLVER.solve(poses.get(0)).toArray();
        double[][] last = SOLVER.solve(poses.get(2)).toArray();
        assertThat(out.counts()).containsExactly(first.length, 0, last.length);
        assertThat(out.toArray())
                .isNotEmpty()
                .isDeepEqualTo(Stream.of(first, last).flatMap(Stream::of).toArray(double[][]::new));
        assertThat(Rows.of(table).toArray()).isDeepEqualTo(table);
    }

    @Test
    void aBadRowIsNamed() {
        double[][] ragged = {{0, 0, 0, 1, 0, 0, 0}, {1, 2}};
        assertThatThrownBy(() -> PoseBatch.of(PoseFormat.QUATERNION, ragged)).hasMessageContaining("index 1");
        assertThatThrownBy(() -> Rows.of(ragged)).hasMessageContaining("index 1");
    }
}
