package org.rotorkin.solvers.redundancy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.RobotBuilder;
import org.rotorkin.robots.Robots;
import org.rotorkin.solvers.Task;

class RedundancyTest {
    private static final Robot LWR = Robots.load("lwr4");

    @Test
    void theLwrsWristCentreCoversADiscWithoutLimits() {
        Workspace workspace = Workspace.of(LWR.withoutLimits());
        assertThat(workspace.section().area()).isCloseTo(1.960, within(0.005));
        assertThat(workspace.volume()).isCloseTo(4 * Math.PI / 3 * Math.pow(0.79, 3), within(0.04));
    }

    @Test
    void aVoidIsLeftOutOfTheArea() {
        Section ring =
                Workspace.of(Robots.load("chang-3r"), Task.PLANAR).locking(2).section(100);
        assertThat(ring.voidArea()).isCloseTo(Math.PI * 0.45 * 0.45, within(0.02));
        assertThat(ring.area()).isCloseTo(Math.PI * (1.65 * 1.65 - 0.45 * 0.45), within(0.05));
    }

    @Test
    void theLwrsRedundantJointIsTheThirdByItsVolume() {
        for (Robot robot : List.of(
                LWR,
                LWR.withoutLimits(),
                LWR.withBase(Motor.translation(3, 2, 1).times(Motor.rollPitchYaw(1, 2, 3)))
                        .scaled(1000))) {
            Redundancy redundancy = Redundancy.of(robot, Task.POSE);
            assertThat(redundancy.families()).containsExactly(List.of(2));
            assertThat(redundancy.trials()).extracting(Redundancy.Trial::joint).containsExactly(0, 1, 2);
            assertThat(redundancy.trials().get(0).areaShare())
                    .isCloseTo(redundancy.trials().get(2).areaShare(), within(0.02));
        }
    }

    @Test
    void slidesAreHeldFirst() {
        assertThat(Redundancy.of(Robots.load("tx90-rail"), Task.POSE).families())
                .containsExactly(List.of(0));
        assertThat(Redundancy.of(Robots.load("tx90-extended"), Task.POSE).families())
                .isNotEmpty()
                .allMatch(held -> held.size() == 2 && held.get(0) == 0 && held.get(1) > 1);
        assertThat(Redundancy.of(Robots.load("puma560"), Task.POSE).families()).isEmpty();
    }

    /** With links of 1, 1 and 1, either bend held leaves a ring from 1 to 3, and the first joint held covers most of its hole. */
    @Test
    void whereNoJointKeepsAllTwoFamiliesShareTheWorkspace() {
        RobotBuilder builder = Robot.builder("even");
        IntStream.range(0, 3)
                .forEach(i ->
                        builder.joint(Joint.continuous("q" + (i + 1)), Vec3.Z).link(1, 0, 0));
        Redundancy redundancy = Redundancy.of(builder.build(), Task.PLANAR);
        assertThat(redundancy.families()).hasSize(2).contains(List.of(0));
        assertThat(redundancy.familyFor(Motor.translation(0.3, 0, 0))).contains(List.of(0));
        assertThat(redundancy.familyFor(Motor.translation(-2.5, 0, 0)))
                .isPresent()
                .get()
                .isNotEqualTo(List.of(0));
        assertThat(redundancy.familyFor(Motor.translation(4, 0, 0))).isEmpty();
    }
}
