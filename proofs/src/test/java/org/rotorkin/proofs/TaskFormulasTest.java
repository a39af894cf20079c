package org.rotorkin.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.robots.PoseFormat;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.IkSolver;

/** The Jacobian and the inverse kinematics of the axis and orientation tasks, as formulas. */
class TaskFormulasTest {
    private static final Robot PUMA = Robots.load("puma560");
    private static final double[] Q = {0.2, -0.8, 2.6, 0.4, 0.9, 0.5};

    @ParameterizedTest
    @CsvSource({"AXIS,0", "AXIS_X,1", "AXIS_Y,2", "ORIENTATION,-1"})
    void theJacobianWithAToolIsThatOfTheMatrices(Task task, int firstAxis) {
        Robot robot = PUMA.locking(Map.of(0, 0.0, 1, 0.0, 2, 0.0));
        Motor tool = Motor.translation(0.1, -0.05, 0.2).times(Motor.rollPitchYaw(0.3, -0.4, 0.5));
        SymbolicArm arm = SymbolicArm.of(robot).withTool(tool);
        double[] q = {0.4, 0.9, 0.5};
        MatrixArm oracle = MatrixArm.of(robot.withTool(tool));
        List<Multivector> columns = arm.jacobian(task);
        for (int joint = 0; joint < q.length; joint++) {
            double[] whole = oracle.jacobian(q).getColumn(joint);
            double[] turn = Arrays.copyOfRange(whole, 3, 6);
            double[] own = oracle.forward(q).getSubMatrix(0, 2, 0, 2).preMultiply(turn);
            double[] expected = task == Task.ORIENTATION
                    ? turn
                    : new double[] {whole[0], whole[1], whole[2], own[firstAxis], own[(firstAxis + 1) % 3]};
            for (int row = 0; row < expected.length; row++) {
                assertThat(Symbolic.of(columns.get(joint).coefficient(1 << row))
                                .evaluate(SymbolicTest.values(arm.jointSymbols(), q))
                                .value())
                        .isCloseTo(expected[row], within(1e-10));
            }
        }
    }

    @Test
    void fiveJointsPointAnAxisInEightWays() {
        Robot five = PUMA.locking(Map.of(5, 0.0)).withTool(Motor.translation(0, 0, 0.1));
        Motor pose = five.forward(Arrays.copyOf(Q, 5)).times(Motor.rotation(Vec3.Z, 1));
        assertSolve(IkSolver.builder(five).task(Task.AXIS).build(), pose, 8, 2, 3);
    }

    @Test
    void soDoSixWithTheLastLocked() {
        assertSolve(IkSolver.builder(PUMA).task(Task.AXIS).lock(5, 0.3).build(), PUMA.forward(Q), 8, 2, 3);
    }

    @Test
    void threeJointsTakeAnOrientationInTwoWays() {
        IkSolver solver = IkSolver.builder(PUMA)
                .task(Task.ORIENTATION)
                .lock(0, 0.1)
                .lock(1, 0.2)
                .lock(2, 0.3)
                .build();
        assertSolve(solver, PUMA.forward(Q), 2, 0, 1, 2);
    }

    /** Each branch must give these columns of the pose's matrix. */
    private static void assertSolve(IkSolver solver, Motor pose, int count, int... columns) {
        IkFormulas formulas = IkFormulas.of(solver);
        Map<String, Scalar> values =
                new HashMap<>(SymbolicTest.values(IkFormulas.POSE_SYMBOLS, PoseFormat.QUATERNION.numbers(pose)));
        formulas.terms().forEach((name, term) -> values.put(name, term.evaluate(values)));
        assertThat(formulas.verdict().evaluate(values).value()).isEqualTo((1 << count) - 1.0);
        assertThat(formulas.branches()).hasSize(count).allSatisfy(branch -> {
            double[] q = branch.stream()
                    .mapToDouble(joint -> joint.evaluate(values).value())
                    .toArray();
            RealMatrix difference = MatrixArm.of(solver.robot()).forward(q).subtract(MatrixArm.matrix(pose));
            assertThat(difference.getSubMatrix(new int[] {0, 1, 2}, columns).getNorm1())
                    .isLessThan(1e-9);
        });
    }
}
