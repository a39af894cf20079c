package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Quaternion;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.testing.SharedRobots;

/** Makers' xacro and MJCF files, against MuJoCo's poses. */
class VendorModelsTest {
    @TestFactory
    Stream<DynamicTest> eachMatchesItsPosesAndSolvesThem() {
        return SharedRobots.vendors().stream()
                .map(vendor -> DynamicTest.dynamicTest(vendor.name(), () -> {
                    Robot robot = vendor.robot();
                    int n = robot.jointCount();
                    assertThat(robot.joints().stream().map(Joint::name)).containsExactlyElementsOf(vendor.joints());
                    List<Motor> poses = new ArrayList<>();
                    for (double[] row : vendor.poses()) {
                        poses.add(Motor.of(
                                new Vec3(row[n], row[n + 1], row[n + 2]),
                                new Quaternion(row[n + 3], row[n + 4], row[n + 5], row[n + 6])));
                        assertThat(robot.forward(Arrays.copyOf(row, n)).isCloseTo(poses.get(poses.size() - 1), 1e-11))
                                .isTrue();
                        assertThat(robot.allows(Arrays.copyOf(row, n))).isTrue();
                    }
                    IkSolver solver = IkSolver.of(robot);
                    for (Motor pose :
                            poses.subList(0, Math.min(poses.size(), Integer.getInteger("rotorkin.samples", 1)))) {
                        assertThat(solver.solve(pose))
                                .isNotEmpty()
                                .allMatch(solution ->
                                        robot.forward(solution.joints()).isCloseTo(pose, 1e-8));
                    }
                }));
    }
}
