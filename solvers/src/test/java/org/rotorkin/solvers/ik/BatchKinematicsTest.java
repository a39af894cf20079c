package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.ga.trace.Rows;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.singularity.Wedges;

class BatchKinematicsTest {
    @ParameterizedTest
    @CsvSource({"RRRRRR, POSE", "RPRRRRR, POSE", "RRPR, POSE", "RRRP, POSITION", "RR, PLANAR"})
    void agreesWithMatrices(String signature, Task task) {
        Random random = new Random(9);
        MatrixArm oracle = RandomArms.general(signature, random);
        Robot robot = oracle.robot();
        int count = robot.jointCount();
        List<double[]> configurations = Stream.generate(() -> RandomArms.configuration(robot, random))
                .limit(70)
                .toList();
        Rows joints = Rows.ofSize(70, count);
        IntStream.range(0, 70 * count)
                .forEach(i -> joints.set(i / count, i % count, configurations.get(i / count)[i % count]));
        PoseBatch poses = PoseBatch.ofSize(70);
        Rows wedges = Rows.ofSize(70, Wedges.subsets(robot, task).size());
        BatchKinematics kinematics = BatchKinematics.of(robot, task);
        kinematics.forward(joints, poses);
        kinematics.wedges(joints, wedges);
        for (int i = 0; i < 70; i++) {
            int row = i;
            assertThat(MatrixArm.miss(oracle.forward(configurations.get(i)), MatrixArm.matrix(poses.get(i))))
                    .isLessThan(1e-12);
            double[] values = new SingularValueDecomposition(
                            oracle.jacobian(configurations.get(i)).getSubMatrix(0, task.dimension() - 1, 0, count - 1))
                    .getSingularValues();
            assertThat(Math.sqrt(IntStream.range(0, wedges.columnCount())
                            .mapToDouble(k -> Math.pow(wedges.get(row, k), 2))
                            .sum()))
                    .isCloseTo(Arrays.stream(values).reduce(1, (a, b) -> a * b), within(1e-10));
        }
        joints.set(69, 0, Double.NaN);
        assertThatThrownBy(() -> kinematics.forward(joints, poses)).hasMessageContaining("finite");
    }

    @Test
    void aParallelBatchGivesTheSameSolutions() {
        Robot robot = Robots.load("irb6640");
        Random random = new Random(1);
        PoseBatch poses = PoseBatch.of(Stream.generate(() -> robot.forward(RandomArms.withinLimits(robot, random)))
                .limit(5001)
                .toList());
        poses.set(4000, robot.forward(0.1, 0.2, 0.3, 0.4, 0, 0.6));
        IkSolver solver = IkSolver.of(robot);
        SolutionBatch out = solver.newBatch(poses.size());
        solver.solveInParallel(poses, out);
        for (int i = 0; i < poses.size(); i++) {
            assertThat(out.get(i).stream().map(Solution::joints).toArray())
                    .isNotEmpty()
                    .isEqualTo(solver.solve(poses.get(i)).stream()
                            .map(Solution::joints)
                            .toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBatchAllocatesNothingForEachPose(boolean hasLimits) {
        Robot limited = Robots.load("irb6640");
        Robot robot = hasLimits ? limited : limited.withoutLimits();
        IkSolver solver = IkSolver.of(robot);
        PoseBatch poses = PoseBatch.of(Collections.nCopies(5000, robot.forward(0.1, 0.2, 0.3, 0.4, 0.5, 0.6)));
        SolutionBatch out = solver.newBatch(poses.size());
        solver.solve(poses, out);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // Lanes set in after enough poses of any test, and allocate until HotSpot has optimised them.
        long bytes = Long.MAX_VALUE;
        for (int round = 0; round < 5000 && bytes >= poses.size(); round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            solver.solve(poses, out);
            bytes = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(bytes).isLessThan(poses.size());
        assertThat(out.count(4999)).isPositive();
    }
}
