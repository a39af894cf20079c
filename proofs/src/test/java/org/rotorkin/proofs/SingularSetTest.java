package org.rotorkin.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Kernel;
import org.rotorkin.robots.DhTable;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.robots.testing.SharedRobots;
import org.rotorkin.solvers.AxisGeometry;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.singularity.Singularities;

class SingularSetTest {
    private static final Duration AMPLE = Duration.ofMinutes(2);

    private static List<String> derived(SymbolicArm arm) {
        return arm.singularSet(Task.POSE, AMPLE).components().stream()
                .map(Object::toString)
                .toList();
    }

    @Test
    void theLwrHasFourComponents() {
        assertThat(derived(SymbolicArm.of(Robots.load("lwr4"))))
                .map(text -> text.substring(text.indexOf(':') + 2))
                .containsExactlyInAnyOrder(
                        "sin(q4) = 0",
                        "cos(q2) = 0 and cos(q3) = 0",
                        "cos(q2) = 0 and sin(q6) = 0",
                        "cos(q5) = 0 and sin(q6) = 0");
    }

    @Test
    void thePumaSplitsWithNumbersAndWithNames(@TempDir Path folder) throws IOException {
        assertThat(derived(SymbolicArm.of(Robots.load("puma560"))))
                .map(text -> text.substring(0, text.indexOf(':')))
                .containsExactly("elbow", "shoulder", "wrist");
        Path table = Files.writeString(folder.resolve("puma.csv"), """
                # convention: standard
                type,alpha [deg],a [m],d [m]
                R,90,0,0
                R,0,a2,0
                R,-90,a3,d3
                R,90,0,d4
                R,-90,0,0
                R,0,0,0
                """);
        assertThat(derived(SymbolicArm.of(
                        Robots.loader().loadTable(table.toString()).orElseThrow())))
                .containsExactly(
                        "elbow: d4*cos(q3) + a3*sin(q3) = 0",
                        "shoulder: a2*cos(q2) + a3*cos(q2 + q3) - d4*sin(q2 + q3) = 0",
                        "wrist: sin(q5) = 0");
    }

    @TestFactory
    @Tag("survey")
    Stream<DynamicTest> catalogSetsAgreeWithTheSvd() {
        return Stream.of("lwr4", "puma560", "ur5e", "stanford", "scara", "tx90-rail", "panda")
                .map(name -> DynamicTest.dynamicTest(name, () -> assertBothWays(Robots.load(name))));
    }

    @TestFactory
    Stream<DynamicTest> randomSetsAgreeWithTheSvd() {
        return Stream.of("RRRRRR", "RRPRRR", "PRRRRR", "RPRRRR")
                .flatMap(signature -> Collections.nCopies(5, signature).stream())
                .map(signature -> RandomArms.square(signature, true, random).robot())
                .filter(robot ->
                        MatrixArm.of(robot).smallestSingularValue(RandomArms.configuration(robot, random)) > 1e-9)
                .map(robot -> DynamicTest.dynamicTest(robot.signature(), () -> assertBothWays(robot)));
    }

    @TestFactory
    @Tag("survey")
    Stream<DynamicTest> realSetsAgreeWithTheSvd() {
        return SharedRobots.all().stream()
                .filter(entry -> entry.family().equals("three-parallel")
                        || (Set.of("spherical-wrist", "srs").contains(entry.family()) && entry.deviation() < 1e-9))
                .map(entry -> DynamicTest.dynamicTest(entry.name(), () -> assertBothWays(entry.robot())));
    }

    private final Random random = new Random(6);

    @TestFactory
    Stream<DynamicTest> setsOfTheAxisAndOrientationTasksAgreeWithTheSvd() {
        Robot puma = Robots.load("puma560");
        Robot five = puma.locking(Map.of(5, 0.0));
        Motor sideways = Motor.translation(0, 0, 0.1).times(Motor.rotation(Vec3.Y, -Math.PI / 2));
        Motor aside = Motor.translation(0.1, 0, 0);
        return Stream.of(
                DynamicTest.dynamicTest("six joints", () -> assertBothWays(Robots.load("ur5e"), Task.AXIS)),
                DynamicTest.dynamicTest("orientation", () -> assertBothWays(puma, Task.ORIENTATION)),
                DynamicTest.dynamicTest(
                        "x axis",
                        () -> assertBothWays(
                                SymbolicArm.of(five).withTool(sideways), five.withTool(sideways), Task.AXIS_X)),
                DynamicTest.dynamicTest(
                        "tool aside",
                        () -> assertBothWays(SymbolicArm.of(five).withTool(aside), five.withTool(aside), Task.AXIS)));
    }

    private static double leastSingularValue(MatrixArm arm, Task task, double[] q) {
        RealMatrix jacobian = switch (task) {
            case ORIENTATION -> arm.jacobian(q).getSubMatrix(3, 5, 0, q.length - 1);
            case AXIS -> arm.pointingJacobian(2, q);
            case AXIS_X -> arm.pointingJacobian(0, q);
            default -> arm.jacobian(q);
        };
        return new SingularValueDecomposition(jacobian).getSingularValues()[Math.min(q.length, task.dimension()) - 1];
    }

    private void assertBothWays(Robot robot) {
        assertBothWays(robot, Task.POSE);
    }

    private void assertBothWays(Robot robot, Task task) {
        assertBothWays(SymbolicArm.of(robot), robot, task);
    }

    private void assertBothWays(SymbolicArm arm, Robot robot, Task task) {
        MatrixArm matrices = MatrixArm.of(robot);
        List<UnaryOperator<double[]>> components = arm.singularSet(task, AMPLE).components().stream()
                .map(component -> function(component, arm))
                .toList();
        for (UnaryOperator<double[]> component : components) {
            assertThat(roots(robot, component, 5))
                    .isNotEmpty()
                    .allSatisfy(q ->
                            assertThat(leastSingularValue(matrices, task, q)).isLessThan(1e-5));
        }
        // The least singular value has a kink at zero, on which Newton's method still lands.
        assertThat(roots(robot, q -> new double[] {leastSingularValue(matrices, task, q)}, 25))
                .hasSize(25)
                .allSatisfy(q -> assertThat(components)
                        .anyMatch(component -> new ArrayRealVector(component.apply(q)).getNorm() < 1e-4));
    }

    private List<double[]> roots(Robot robot, UnaryOperator<double[]> function, int count) {
        return Stream.generate(() -> RandomArms.configuration(robot, random))
                .limit(20L * count)
                .flatMap(start -> root(function, start).stream())
                .limit(count)
                .toList();
    }

    private static Optional<double[]> root(UnaryOperator<double[]> function, double[] start) {
        RealVector q = new ArrayRealVector(start);
        for (int step = 0; step < 80; step++) {
            RealVector value = new ArrayRealVector(function.apply(q.toArray()));
            if (value.getNorm() < 1e-12) {
                return Optional.of(q.toArray());
            }
            // One equation may have a kink, which the step must not cross.
            double h = value.getDimension() > 1 ? 1e-7 : Math.min(1e-7, value.getNorm() * 1e-2);
            RealMatrix slopes = MatrixUtils.createRealMatrix(value.getDimension(), start.length);
            for (int joint = 0; joint < start.length; joint++) {
                RealVector moved = q.copy();
                moved.addToEntry(joint, h);
                slopes.setColumnVector(
                        joint,
                        new ArrayRealVector(function.apply(moved.toArray()))
                                .subtract(value)
                                .mapDivide(h));
            }
            RealVector move = new SingularValueDecomposition(slopes).getSolver().solve(value);
            q = q.subtract(move.mapDivide(Math.max(1, move.getNorm())));
        }
        return Optional.empty();
    }

    private static SingularSet derived(String table, Path folder) throws IOException {
        return SymbolicArm.of(table(table, folder)).singularSet(Task.POSE, AMPLE);
    }

    private static DhTable table(String rows, Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("arm.csv"),
                "# convention: standard\ntype,alpha [deg],a [m],d [m]\n" + rows.replace(' ', '\n'));
        return Robots.loader().loadTable(file.toString()).orElseThrow();
    }

    @Test
    void aComponentThatOnlySomeLengthsHaveIsKeptWithItsCondition(@TempDir Path folder) throws IOException {
        SingularSet set = derived("R,-90,a1,0 R,90,a2,d2 R,-90,0,0 R,90,0,d4 R,-90,0,0 R,0,0,0", folder);
        assertThat(set.components())
                .map(Object::toString)
                .contains("elbow: a2 - d4*sin(q3) = 0, where abs(a2) <= abs(d4)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            R,-90,a1,0 R,90,0.003,0 R,-90,0,0 R,90,0,0.4 R,-90,0,0 R,0,0,0; a1 + 0.003*cos(q2) = 0
            R,-90,0.15,0 R,90,a2,0.1 R,-90,0,0 R,90,0,0.02 R,-90,0,0 R,0,0,0; a2 - 0.02*sin(q3) = 0
            R,90,a1,0 R,-90,0.00001,0 R,90,0,0 R,90,0.2,0.1; 0.00001 + a1 = 0
            R,90,700,0 R,-90,a2,0 R,90,0,0 R,90,0.2,0.1; 700 + a2*cos(q2) = 0
            """)
    void aNamedLengthMayBeOfAnySize(String rows, String equation, @TempDir Path folder) throws IOException {
        SingularSet set = derived(rows, folder);
        assertThat(set.toString()).contains(" " + equation);
        assertThat(set.notes()).isEmpty();
    }

    @Test
    void oneEquationIsReducedByAnother(@TempDir Path folder) throws IOException {
        SingularSet set = SymbolicArm.of(table("P,90,a1,0 R,0,a2,d2 R,90,a3,d3 R,90,a4,0", folder))
                .singularSet(Task.POSITION, AMPLE);
        assertThat(set.toString()).contains("sin(q2) = 0 and a3 + a4*cos(q4) = 0");
        assertThat(set.notes()).isEmpty();
    }

    @Test
    void namesAreThoseOfTheNumbers(@TempDir Path folder) throws IOException {
        assertThat(derived(SymbolicArm.of(Robots.load("stanford")))).contains("elbow: q3 = 0");
        assertThat(derived(SymbolicArm.of(Robots.load("crx10ia")))).contains("elbow: 1 + sin(q3) = 0");
        assertThat(derived("R,-90,0.0004,0.4 R,0,0.6,0 R,90,0,0 R,-90,0,0.5 R,90,0.0002,0 R,0,0,0", folder)
                        .components())
                .anyMatch(component -> component.name().endsWith("shoulder+wrist"));
    }

    @Test
    void anArmThatIsAlwaysSingularSaysSo() {
        assertThat(derived(SymbolicArm.of(Robots.load("puma560")).locking(Map.of(4, 0.0))))
                .containsExactly("degenerate: singular in every configuration");
    }

    @Test
    void aLengthLosesItsNoiseWithTheOffsets(@TempDir Path folder) throws IOException {
        SymbolicArm arm = SymbolicArm.of(
                table("R,-90,0.11999999998,0 R,90,0.5,0 R,-90,0,0 R,90,0,0.4 R,-90,0,0 R,0,0,0", folder));
        assertThat(derived(arm.withoutOffsetsUnder(5e-4))).contains("shoulder: 0.12 + 0.5*cos(q2) = 0");
    }

    /** With -Drotorkin.samples=10000 there are a hundred arms. */
    @Test
    void forAnyValuesOfNamedLengthsEachSingularPointIsOnAComponent(@TempDir Path folder) throws IOException {
        for (int arms = 0; arms < Math.sqrt(Integer.getInteger("rotorkin.samples", 100)); ) {
            String rows = IntStream.rangeClosed(1, 3)
                            .mapToObj(k -> (random.nextInt(6) == 0 ? "P," : "R,")
                                    + 90 * random.nextInt(-1, 2)
                                    + (random.nextBoolean() ? ",a" + k : ",0")
                                    + (random.nextBoolean() ? ",d" + k : ",0"))
                            .collect(Collectors.joining(" "))
                    + " R,90,0,d4 R,-90,0," + (random.nextInt(4) == 0 ? "d5" : "0") + " R,0,0,0";
            DhTable table = table(rows, folder);
            SymbolicArm arm = SymbolicArm.of(table);
            SingularSet set = arm.singularSet(Task.POSE, AMPLE);
            arms += set.toString().startsWith("degenerate") ? 0 : 1;
            for (int values = 0; values < 4; values++) {
                Map<String, Scalar> known = new HashMap<>();
                table.namedLengths()
                        .forEach(name -> known.put(
                                name,
                                Scalar.of(Math.pow(10, -random.nextDouble(1.3)) * (random.nextBoolean() ? 1 : -1))));
                Robot robot = table.robot(name -> known.get(name).value());
                MatrixArm matrices = MatrixArm.of(robot);
                for (double[] q : roots(robot, at -> new double[] {matrices.smallestSingularValue(at)}, 5)) {
                    IntStream.range(0, 6).forEach(joint -> known.put("q" + (joint + 1), Scalar.of(q[joint])));
                    assertThat(set.components())
                            .as("%s at %s", rows, known)
                            .anyMatch(component -> component.equations().stream()
                                    .allMatch(equation ->
                                            Math.abs(equation.evaluate(known).value()) < 1e-5));
                }
            }
        }
    }

    /** With -Drotorkin.samples=10000 this has every real arm, and else the SO-101 and those of at most six turns with a closed form. */
    @TestFactory
    @Tag("survey")
    Stream<DynamicTest> theNumbersGiveEachPointOfAComponentItsName() {
        return SharedRobots.all().stream()
                // The seven-joint Gen3's offsets leave one long equation, on part of which the numbers say "elbow" for
                // "wrist".
                .filter(entry -> !entry.name().equals("kinova_gen3_7dof"))
                .filter(entry -> Integer.getInteger("rotorkin.samples", 100) > 100
                        || entry.name().equals("so101")
                        || entry.family().matches("spherical-wrist|three-parallel|scara"))
                .map(entry -> DynamicTest.dynamicTest(entry.name(), () -> {
                    Robot written = entry.robot();
                    Robot ideal = Robots.loader()
                            .notes(note -> {})
                            .base(entry.base())
                            .tip(entry.tip())
                            .rightAngles(AxisGeometry.NEARLY)
                            .load(SharedRobots.file("urdf/" + entry.name() + ".urdf"));
                    SymbolicArm arm = SymbolicArm.of(ideal).withoutOffsetsUnder(5e-4 * ideal.size());
                    Singularities singularities = Singularities.of(written);

                    for (SingularSet.Component component :
                            arm.singularSet(Task.POSE, Duration.ofSeconds(30)).components()) {
                        if (!component.name().equals("unsplit")) {
                            for (double[] q : roots(written, function(component, arm), 6)) {
                                singularities
                                        .at(q)
                                        .ifPresent(found -> assertThat(found.kind())
                                                .as("%s", component)
                                                .isEqualTo(component.name()));
                                // A file with noise is not quite singular there, and a second factor may be as small as
                                // that noise.
                                singularities
                                        .kindIfIdeal(q)
                                        .ifPresent(kind -> assertThat(kind.split("\\+", -1))
                                                .as("%s", component)
                                                .contains(component.name().split("\\+", -1)));
                                assertThat(singularities.nearness(q)).isNotEqualTo(Singularities.Nearness.COMFORTABLE);
                            }
                        }
                    }
                }));
    }

    private static UnaryOperator<double[]> function(SingularSet.Component component, SymbolicArm arm) {
        List<Kernel> kernels = component.equations().stream()
                .map(equation -> Symbolic.compile(G3.ALGEBRA.scalar(equation), arm.jointSymbols()))
                .toList();
        return q -> kernels.stream()
                .mapToDouble(kernel -> kernel.outputCount() == 0 ? 0 : kernel.apply(q)[0])
                .toArray();
    }

    @Test
    void thePandasStretchedElbowIsAnElbow() {
        assertThat(derived(SymbolicArm.of(Robots.load("panda"))))
                .filteredOn(text -> text.contains("sin(q5) = 0") && !text.contains("q2") && !text.contains("q6"))
                .singleElement()
                .asString()
                .startsWith("elbow");
    }

    @Test
    void lockedJointsKeepTheOthersSymbols() {
        Robot lwr = Robots.load("lwr4");
        SymbolicArm arm = SymbolicArm.of(lwr).locking(Map.of(2, 0.3));
        assertThat(arm.jointSymbols()).containsExactly("q1", "q2", "q4", "q5", "q6", "q7");
        assertBothWays(arm, lwr.locking(Map.of(2, 0.3)), Task.POSE);
    }

    @Test
    @Tag("survey")
    void theYumiHasAtLeastItsWedges() {
        Robot yumi = Robots.load("yumi");
        SymbolicArm arm = SymbolicArm.of(yumi);
        SingularSet set = arm.singularSet(Task.POSE, Duration.ofSeconds(15));
        assertThat(set.components()).map(SingularSet.Component::name).containsExactly("unsplit");
        assertThat(set.toString()).contains("\n  A1 = ");
        assertThat(roots(yumi, function(set.components().get(0), arm), 3))
                .hasSize(3)
                .allMatch(q -> MatrixArm.of(yumi).smallestSingularValue(q) < 1e-5);
    }
}
