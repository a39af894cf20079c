package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.cga.Circle;
import org.rotorkin.cga.Line;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Plane;
import org.rotorkin.cga.Point;
import org.rotorkin.cga.Shape;
import org.rotorkin.cga.Sphere;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.robots.testing.SharedRobots;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.construction.Figure;

/** Each shape of a figure passes through the points that it should, which are placed by matrices. */
class FigureTest {
    private static final double CLOSE = 1e-7;

    /** Where a point of the link after some joints has gone. */
    private static Point carried(Robot robot, double[] q, int jointCount, Vec3 home) {
        double[] some = Arrays.copyOf(Arrays.copyOf(q, jointCount), q.length);
        MatrixArm arm = MatrixArm.of(robot);
        double[] x = arm.forward(some)
                .multiply(MatrixUtils.inverse(arm.forward(new double[q.length])))
                .operate(new double[] {home.x(), home.y(), home.z(), 1});
        return Point.of(x[0], x[1], x[2]);
    }

    /** A point of a joint's axis, at a distance along it from its origin. */
    private static Point onAxis(Robot robot, double[] q, int joint, double along) {
        Axis axis = robot.axes().get(joint);
        return carried(
                robot, q, joint, axis.origin().plus(axis.screw().direction().times(along)));
    }

    /** What its name says of a shape: that it is about an axis, or across or along it. */
    private static void assertIsWhatItIsCalled(Robot robot, double[] q, String name, Shape shape) {
        String number = name.replaceFirst("^\\D*(\\d*).*", "$1");
        if (number.isEmpty()) {
            return;
        }
        Point a = onAxis(robot, q, Integer.parseInt(number) - 1, 0);
        Point b = onAxis(robot, q, Integer.parseInt(number) - 1, 1);
        Line axis = Line.through(a, b);
        double off;
        if (shape instanceof Circle circle) {
            off = axis.distanceTo(circle.centre())
                    + circle.normal().cross(axis.direction()).norm();
        } else if (shape instanceof Plane plane) {
            off = name.contains("along")
                    ? Math.abs(plane.normal().dot(axis.direction()))
                    : plane.normal().cross(axis.direction()).norm();
        } else if (shape instanceof Line line) {
            off = line.direction().cross(axis.direction()).norm();
        } else {
            off = axis.distanceTo(shape instanceof Sphere sphere ? sphere.centre() : (Point) shape);
        }
        assertThat(off).as("%s of %s", name, robot).isLessThan(CLOSE * Math.max(1, robot.size()));
    }

    /** Runs a law on the figure of every solution, given its joints. */
    private static void forEachFigure(Robot robot, Solutions solutions, BiConsumer<double[], Figure> law) {
        assertThat(solutions).isNotEmpty();
        for (Solution solution : solutions) {
            Figure figure = solution.figure().orElseThrow();
            figure.shapes().forEach((name, shape) -> assertIsWhatItIsCalled(robot, solution.joints(), name, shape));
            law.accept(solution.joints(), figure);
        }
    }

    /** All the shapes, of which there are this many. */
    private static void assertAllPassThrough(Figure figure, int count, Point point, double close) {
        assertThat(figure.shapes().entrySet())
                .hasSize(count)
                .allSatisfy(entry -> assertThat(entry.getValue().distanceTo(point))
                        .as(entry.getKey())
                        .isLessThan(close));
    }

    private static Solutions solved(IkSolver solver, Random random) {
        double[] q = RandomArms.configuration(solver.robot(), random);
        return solver.lockedAt(q).solve(solver.robot().forward(q));
    }

    private static String others(int count, Random random) {
        return random.ints(count, 0, 3).mapToObj(k -> k == 0 ? "P" : "R").collect(Collectors.joining());
    }

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    @Tag("survey")
    void whereThreeAxesMeetAllPassThroughThatPoint(@ForAll long seed) {
        Random random = new Random(seed);
        int first = random.nextInt(4);
        String signature = others(first, random) + "RRR" + others(3 - first, random);
        Assume.that(signature.replace("R", "").length() < 3);
        Robot robot = RandomArms.meeting(signature, first, random).robot().withBase(Motor.translation(3, -2, 1));
        forEachFigure(
                robot,
                solved(IkSolver.of(robot), random),
                (q, figure) -> assertAllPassThrough(figure, 5, onAxis(robot, q, first, 0), CLOSE));
    }

    @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
    void parallelAxesHaveTheirPlaneAndTheirElbow(@ForAll long seed) {
        Random random = new Random(seed);
        int first = random.nextInt(4);
        Robot robot = RandomArms.parallel("RRRRRR", first, random).robot();
        // On a reversed chain, the last of the three is the one nearest the base.
        int hub = first % 2 == 0 ? first : first + 2;
        forEachFigure(robot, solved(IkSolver.of(robot), random), (q, figure) -> {
            Plane goal = (Plane) figure.shape("goal");
            assertThat(goal.distanceTo(onAxis(robot, q, first, 0))).isLessThan(CLOSE);
            assertThat(goal.distanceTo(onAxis(robot, q, first, 1))).isCloseTo(1, within(CLOSE));
            List<Shape> shapes = List.copyOf(figure.shapes().values());
            assertThat(shapes).hasSize(5);
            Sphere touched = (Sphere) shapes.get(1);
            assertThat(goal.distanceTo(touched.centre())).isCloseTo(touched.radius(), within(CLOSE));
            assertThat(shapes.subList(3, 5)).allMatch(shape -> shape.distanceTo(onAxis(robot, q, hub, 0)) < CLOSE);
        });
    }

    @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
    void aPlacedTipLiesOnAllTheShapes(@ForAll boolean square, @ForAll long seed) {
        Random random = new Random(seed);
        String order = others(3, random);
        Robot robot = (square ? RandomArms.square(order, false, random) : RandomArms.general(order, random)).robot();
        IkSolver solver = IkSolver.builder(robot).task(Task.POSITION).build();
        Assume.that(solver.isComplete() && solver.program().isPresent());
        forEachFigure(
                robot,
                solved(solver, random),
                (q, figure) -> assertAllPassThrough(
                        figure, 5, carried(robot, q, 3, robot.home().position()), CLOSE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"PPPRRR", "PRPRPR", "RRPPRP"})
    void threeSlidesPassThroughTheTip(String signature) {
        Random random = new Random(4);
        Robot robot = RandomArms.general(signature, random).robot();
        forEachFigure(
                robot,
                solved(IkSolver.of(robot), random),
                (q, figure) -> assertAllPassThrough(
                        figure, 4, carried(robot, q, 6, robot.home().position()), CLOSE));
    }

    /** The joint to lock, the axis whose origin is where three meet, and the unit of length. */
    @ParameterizedTest
    @CsvSource({"iiwa14,2,5,1", "iiwa14,1,5,1000", "iiwa14,6,1,1", "panda,6,1,1", "panda,4,1,1", "tx90-rail,0,5,1000"})
    void lockedAndSpareJointsMoveTheShapesWithThem(String name, int joint, int centre, double unit) {
        Robot robot = Robots.load(name).withoutLimits().scaled(unit);
        Random random = new Random(5);
        IkSolver locked = IkSolver.builder(robot).lock(joint, 0.7).build();
        double[] q = RandomArms.configuration(robot, random);
        q[joint] = 0.7;
        BiConsumer<double[], Figure> law =
                (at, figure) -> assertAllPassThrough(figure, 5, onAxis(robot, at, centre, 0), CLOSE * unit);
        forEachFigure(robot, locked.solve(robot.forward(q)), law);
        forEachFigure(robot, solved(locked, random), law);
        IkSolver free = IkSolver.of(robot);
        if (free.heldJoints().equals(List.of(joint))) {
            forEachFigure(robot, free.solve(robot.forward(q)), law);
        }
    }

    @Test
    void theSwivelsPlaneHoldsShoulderElbowAndWrist() {
        Robot robot = Robots.load("iiwa14").withoutLimits();
        Motor pose = robot.forward(0.1, 0.5, 0.3, 0.9, 0.5, 0.6, 0.7);
        forEachFigure(robot, IkSolver.of(robot).familyAt(pose).atSwivel(1.2), (q, figure) -> {
            assertAllPassThrough(figure, 5, onAxis(robot, q, 5, 0), CLOSE);
            assertThat(figure.shape("plane of the arm").distanceTo(onAxis(robot, q, 3, 0)))
                    .isLessThan(CLOSE);
            assertThat(figure.shape("line of the reach").distanceTo(onAxis(robot, q, 1, 0)))
                    .isLessThan(CLOSE);
        });
    }

    @Test
    void axesThatAreNotQuiteParallelGiveAPlaneAndNoHugeSphere() {
        Robot robot = SharedRobots.robot("kinova_gen3_6dof").withoutLimits();
        assertThat(solved(IkSolver.of(robot), new Random(7))).isNotEmpty().allSatisfy(solution -> {
            Figure figure = solution.figure().orElseThrow();
            assertThat(figure.shape("plane across axis 2")).isInstanceOf(Plane.class);
            assertAllPassThrough(figure, 5, (Point) figure.shape("goal"), 1e-3);
        });
    }

    @Test
    void singularPosesHaveFiguresAndTheGeneralSolverHasNone() {
        Robot robot = Robots.load("iiwa14").locking(Map.of(2, 0.0));
        for (double[] q : new double[][] {{0.3, 0.5, 1, 0.2, 0, 0.1}, {0.3, 0.5, 0, 0.2, 1, 0.1}, new double[6]}) {
            forEachFigure(
                    robot,
                    IkSolver.of(robot).solve(robot.forward(q), q),
                    (at, figure) -> assertAllPassThrough(figure, 5, onAxis(robot, at, 4, 0), 1e-6));
        }
        Random random = new Random(6);
        assertThat(solved(IkSolver.of(RandomArms.general("RRRRRR", random).robot()), random))
                .isNotEmpty()
                .allMatch(solution -> solution.figure().isEmpty());
    }
}
