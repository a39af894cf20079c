package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.trace.Kernel;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.internal.export.Standalone;

/** The programs of an exported solver, run on the JVM. The files themselves are compiled and run by .ci/export. */
class SolverSourceTest {
    private record Exported(Robot robot, List<Integer> free, Kernel ordinary, Kernel careful) {
        static Exported of(IkSolver solver) {
            List<Integer> free = List.copyOf(solver.locks().keySet());
            Standalone programs = Standalone.of(solver.pipeline(), free);
            return new Exported(solver.robot(), free, Kernel.of(programs.ordinary()), Kernel.of(programs.careful()));
        }

        List<double[]> solve(RealMatrix pose, double[] q) {
            double[] inputs = DoubleStream.concat(
                            IntStream.range(0, 12)
                                    .mapToDouble(k -> k < 3 ? pose.getEntry(k, 3) : pose.getEntry(k / 3 - 1, k % 3)),
                            free.stream().mapToDouble(joint -> q[joint]))
                    .toArray();
            double[] first = ordinary.apply(inputs);
            double[] places = first[first.length - 1] < 0 ? careful.apply(inputs) : first;
            int size = robot.jointCount();
            return IntStream.range(0, 16)
                    .filter(place -> ((int) places[places.length - 1] >> place & 1) != 0)
                    .mapToObj(place -> Arrays.copyOfRange(places, place * size, (place + 1) * size))
                    .toList();
        }
    }

    /** The part of a pose that a task takes. */
    private static RealMatrix part(Task task, RealMatrix pose) {
        return switch (task) {
            case POSITION -> pose.getSubMatrix(0, 2, 3, 3);
            case PLANAR -> pose.getSubMatrix(0, 1, 3, 3);
            case ORIENTATION -> pose.getSubMatrix(0, 2, 0, 2);
            case AXIS -> pose.getSubMatrix(0, 2, 2, 3);
            default -> pose;
        };
    }

    @ParameterizedTest
    @CsvSource({
        "irb6640,POSE,",
        "stanford,POSE,",
        "panda,POSE,6",
        "scara,POSE,",
        "so101,AXIS,",
        "irb6640,POSITION,3 4 5",
        "ur5e,ORIENTATION,0 1 2"
    })
    void randomAndRoundPosesGetRightAnswers(String name, Task task, String locks) {
        Robot robot = Robots.load(name).withoutLimits();
        IkSolverBuilder builder = IkSolver.builder(robot).task(task);
        Arrays.stream(locks == null ? new String[0] : locks.split(" ", -1))
                .forEach(joint -> builder.lock(Integer.parseInt(joint), 0.7));
        IkSolver solver = builder.build();
        Exported exported = Exported.of(solver);
        MatrixArm oracle = MatrixArm.of(robot);
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            boolean isRound = trial % 2 == 1;
            double[] q = random.doubles(robot.jointCount(), -2.49, 2.49)
                    .map(x -> (isRound ? Math.rint(x) : x) * Math.PI / 2)
                    .toArray();
            List<double[]> solutions = exported.solve(oracle.forward(q), q);
            assertThat(solutions)
                    .as(Arrays.toString(q))
                    .isNotEmpty()
                    .allMatch(found -> part(task, oracle.forward(found).subtract(oracle.forward(q)))
                                    .getFrobeniusNorm()
                            < 2e-9);
            if (!isRound) {
                assertThat(solutions)
                        .hasSize(solver.lockedAt(q).solve(robot.forward(q)).size());
            }
        }
    }

    @Test
    void aRoundedMatrixIsItsNearestRotationAndAnyOtherHasNoSolution() {
        Robot robot = Robots.load("irb6640");
        Exported exported = Exported.of(IkSolver.of(robot));
        double[] q = {0.2, 0.1, -0.3, 0.4, 0.9, 0.6};
        RealMatrix pose = MatrixArm.of(robot).forward(q);
        RealMatrix rounded = pose.copy();
        IntStream.range(0, 9)
                .forEach(k -> rounded.setEntry(k / 3, k % 3, Math.rint(1e3 * pose.getEntry(k / 3, k % 3)) / 1e3));
        assertThat(exported.solve(rounded, q))
                .hasSameSizeAs(exported.solve(pose, q))
                .anyMatch(found -> IntStream.range(0, 6).allMatch(joint -> Math.abs(found[joint] - q[joint]) < 2e-3));
        for (double factor : new double[] {1.01, -1, 0, Double.NaN}) {
            RealMatrix spoilt = pose.copy();
            spoilt.setColumnVector(0, pose.getColumnVector(0).mapMultiply(factor));
            assertThat(exported.solve(spoilt, q)).isEmpty();
        }
    }

    @Test
    void aToolThatPointsAlongTheFirstAxisGetsMembers() {
        Exported exported = Exported.of(
                IkSolver.builder(CornersTest.upright()).task(Task.AXIS).build());
        for (double height : new double[] {0.6, 0.7, 0.9, 1}) {
            RealMatrix pose = MatrixUtils.createRealIdentityMatrix(4);
            pose.setEntry(2, 3, height);
            assertThat(exported.solve(pose, new double[5]))
                    .isNotEmpty()
                    .allMatch(found -> part(
                                            Task.AXIS,
                                            MatrixArm.of(exported.robot())
                                                    .forward(found)
                                                    .subtract(pose))
                                    .getFrobeniusNorm()
                            < 2e-9);
        }
    }

    /** This configuration lies between two others in a flat valley. */
    @Test
    void aWideToleranceLosesNoSolutionOfAGeneralArm() {
        Robot robot = Robots.load("crx10ia");
        double[] q = {-0.15, 2.24, -0.45, 2.89, 2.79, -0.49};
        assertThat(Exported.of(IkSolver.builder(robot).tolerance(5e-4).build())
                        .solve(MatrixArm.of(robot).forward(q), q))
                .hasSize(12)
                .anyMatch(found -> IkLaws.distance(robot, found, q) < 1e-6);
    }

    @Test
    void namesStayInTheirComment() {
        String hostile = "x */ \\\n#error broken";
        Robot robot = Robot.builder(hostile)
                .joint(Joint.continuous(hostile), Vec3.Z)
                .link(1, 0, 0)
                .joint(Joint.continuous("@traces@"), Vec3.Z)
                .link(1, 0, 0)
                .build();
        SolverSource source = SolverSource.of(
                        IkSolver.builder(robot).task(Task.PLANAR).build())
                .withRemark(hostile);
        for (String text : List.of(source.c(), source.ikFast(), source.javaScript())) {
            assertThat(text.lines().filter(line -> line.contains("broken")))
                    .hasSize(3)
                    .allMatch(line -> line.startsWith("// "));
            assertThat(text).contains("@traces@, turns").doesNotContain("\\\n");
        }
        assertThatThrownBy(() -> source.named("a;b")).hasMessageContaining("cannot begin a name");
    }

    @Test
    void whatIsNotCompiledIsRefused() {
        assertThatThrownBy(() -> SolverSource.of(IkSolver.of(Robots.load("panda"))))
                .hasMessageContaining("lock q7");
        assertThatThrownBy(() -> SolverSource.of(
                        IkSolver.builder(Robots.load("ur5e")).lock(0, 0).build()))
                .hasMessageContaining("planned anew for each value");
        assertThatThrownBy(() -> SolverSource.of(IkSolver.of(Robots.load("ur5e")), 2))
                .hasMessageContaining("locked joints");
    }
}
