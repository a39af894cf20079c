package org.rotorkin.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rotorkin.cga.Cga;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.G6;
import org.rotorkin.ga.Multivector;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.solvers.singularity.Wedges;

class TaskTest {
    @Test
    void aScrewHasTheVelocityFirstAndOnlyTheTasksCoordinates() {
        assertThat(Arrays.stream(Task.values()).map(task -> task.screw(G3.vector(1, 2, 3), G3.vector(4, 5, 6))))
                .containsExactly(
                        G6.vector(1, 2, 3, 4, 5, 6),
                        G6.vector(1, 2, 3),
                        G6.vector(1, 2),
                        G6.vector(1, 2, 3, 4, 5),
                        G6.vector(1, 2, 3, 5, 6),
                        G6.vector(1, 2, 3, 6, 4),
                        G6.vector(4, 5, 6));
    }

    @ParameterizedTest
    @EnumSource
    void aJointsScrewIsItsColumnOfTheJacobian(Task task) {
        Robot robot = Robots.load("stanford");
        double[] q = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6};
        Vec3 tip = robot.forward(q).position();
        Motor toFrame = task.toolAxis().isPresent() ? robot.forward(q).inverse() : Motor.IDENTITY;
        assertThat(robot.jacobian(q))
                .zipSatisfy(
                        Wedges.screws(robot, task, q),
                        (screw, column) -> assertThat(
                                        task.screw(inG3(screw.velocityAt(tip)), inG3(toFrame.rotate(screw.angular())))
                                                .minus(column)
                                                .magnitude())
                                .isLessThan(1e-14));
    }

    private static Multivector inG3(Vec3 v) {
        return G3.vector(v.x(), v.y(), v.z());
    }

    @Test
    void aScrewIsMadeOfVectorsOfG3Alone() {
        assertThatIllegalArgumentException().isThrownBy(() -> Task.POSE.screw(G3.E1, G3.E12));
        assertThatIllegalArgumentException().isThrownBy(() -> Task.POSE.screw(Cga.E1, G3.E1));
    }

    @ParameterizedTest
    @EnumSource
    void theJacobianIsTheRateOfTheErrorAndTheSlopesAreItsOwn(Task task) {
        Robot robot = RandomArms.general("RPRRRR", new Random(1)).robot();
        double[] q = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6};
        double[][] here = task.jacobian(robot.postureAt(q));
        double[][][] slopes = Jacobians.slopes(robot, task, q);
        for (int joint = 0; joint < 6; joint++) {
            double[] moved = q.clone();
            moved[joint] += 1e-7;
            double[] error = task.error(robot.forward(q), robot.forward(moved));
            double[][] there = task.jacobian(robot.postureAt(moved));
            for (int row = 0; row < task.dimension(); row++) {
                assertThat(error[row] / 1e-7).isCloseTo(here[row][joint], within(1e-6));
                for (int column = 0; column < 6; column++) {
                    assertThat((there[row][column] - here[row][column]) / 1e-7)
                            .isCloseTo(slopes[joint][row][column], within(1e-6));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"AXIS", "AXIS_X", "AXIS_Y"})
    void aTargetPointsTheAxisEvenStraightBack(Task task) {
        Vec3 own = task.toolAxis().orElseThrow();
        for (Vec3 direction : List.of(
                own,
                own.times(-3),
                new Vec3(1, -2, 2),
                own.times(-1).plus(own.perpendicular().times(1e-13)))) {
            Motor target = task.target(new Vec3(1, 2, 3), direction);
            assertThat(target.rotate(own).minus(direction.normalized()).norm()).isLessThan(1e-15);
            assertThat(target.position().minus(new Vec3(1, 2, 3)).norm()).isLessThan(1e-14);
        }
        double[] back = task.error(Motor.IDENTITY, task.target(Vec3.ZERO, own.times(-1)));
        assertThat(Math.hypot(back[3], back[4])).isCloseTo(Math.PI, within(1e-15));
        assertThatIllegalArgumentException().isThrownBy(() -> task.target(Vec3.X, Vec3.ZERO));
    }
}
