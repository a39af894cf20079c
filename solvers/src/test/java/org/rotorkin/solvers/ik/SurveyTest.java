package org.rotorkin.solvers.ik;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.robots.testing.SharedRobots;

/**
 * Every real arm, and random ones, at random and at singular configurations. With -Drotorkin.samples=10000 this is the
 * full check, and its table, written to target/ik-survey.md, is the one in the manual.
 */
@Tag("survey")
class SurveyTest {
    private static final double[] OFFSETS = {0, 1e-14, 1e-10, 1e-7, 1e-4};

    private final List<String> faults = new ArrayList<>();

    /** Counts the configurations for which a law holds. */
    private String tally(List<double[]> configurations, Consumer<double[]> law, double mayFail) {
        List<String> failed = configurations.parallelStream()
                .flatMap(q -> {
                    try {
                        law.accept(q);
                        return Stream.empty();
                    } catch (AssertionError | RuntimeException e) {
                        return Stream.of(Arrays.toString(q) + ": " + e);
                    }
                })
                .toList();
        if (failed.size() > mayFail * configurations.size()) {
            faults.add(failed.size() + " of " + configurations.size() + ", first " + failed.get(0));
        }
        return (configurations.size() - failed.size()) + "/" + configurations.size();
    }

    /** A line of the table. Spare joints are locked at their values for the first three counts. */
    private String survey(String name, Robot limited) {
        Robot robot = limited.withoutLimits();
        Random random = new Random(name.hashCode());
        IkSolver whole = IkSolver.of(robot);
        List<Integer> spare = whole.familyAt(robot.home()).parameters();
        IkSolverBuilder builder = IkSolver.builder(robot);
        spare.forEach(joint -> builder.lock(joint, 0.7));
        IkSolver solver = builder.build();
        String line = "| `" + name + "` | " + robot.signature() + " | " + solver.family()
                + spare.stream()
                        .map(joint -> "q" + (joint + 1))
                        .collect(Collectors.joining(
                                ", ", spare.isEmpty() ? "" : ", with ", spare.isEmpty() ? "" : " locked"));

        if (solver.isComplete() || robot.hasMimicJoints()) {
            MatrixArm oracle = MatrixArm.of(robot);
            Consumer<double[]> nearSingularity = q -> IkLaws.assertComesBackWhenSeeded(
                    oracle, robot, q, solver.lockedAt(q), new Random(Arrays.hashCode(q)));
            line += " | "
                    + tally(
                            times(IkLaws.SAMPLES, () -> RandomArms.configuration(robot, random)),
                            q -> {
                                // Beside a singularity the joints are ill-determined, and coming back means from a
                                // seed.
                                if (MatrixArm.of(robot.locking(spare.stream()
                                                        .collect(Collectors.toMap(joint -> joint, joint -> q[joint]))))
                                                .smallestSingularValue(IntStream.range(0, q.length)
                                                        .filter(joint -> !spare.contains(joint))
                                                        .mapToDouble(joint -> q[joint])
                                                        .toArray())
                                        < 1e-8) {
                                    nearSingularity.accept(q);
                                } else {
                                    IkLaws.assertComesBack(
                                            oracle, robot, q, solver.lockedAt(q).solve(robot.forward(q)));
                                }
                            },
                            0);
            line += " | "
                    + tally(
                            times(IkLaws.SAMPLES / 20, () -> IkLaws.roundConfiguration(robot, random)),
                            nearSingularity,
                            0);
            line += " | " + tally(singular(oracle, robot, spare, random), nearSingularity, 0);
        } else {
            line += " | | |";
        }
        if (whole.isComplete()) {
            return line + " | |";
        }
        IkSolver free = IkSolver.of(limited);
        return line + " | "
                + tally(
                        times(IkLaws.SAMPLES / 5, () -> RandomArms.withinLimits(limited, random)),
                        q -> {
                            Solutions solutions = free.solve(limited.forward(q));
                            assertThat(solutions)
                                    .as(name)
                                    .isNotEmpty()
                                    .allMatch(s -> limited.allows(s.joints())
                                            && limited.forward(s.joints()).isCloseTo(limited.forward(q), 1e-9));
                        },
                        1e-3)
                + " |";
    }

    private static List<double[]> times(int count, Supplier<double[]> maker) {
        return Stream.generate(maker).limit(count).toList();
    }

    /** Where the determinant changes sign along each joint, which takes in every wrist, elbow and shoulder singularity. */
    private static List<double[]> singular(MatrixArm oracle, Robot robot, List<Integer> spare, Random random) {
        int[] moving = IntStream.range(0, robot.jointCount())
                .filter(joint -> !spare.contains(joint))
                .toArray();
        List<double[]> found = new ArrayList<>();
        for (int attempt = 0; attempt < 3 + IkLaws.SAMPLES / 100 && moving.length > 2; attempt++) {
            int joint = moving[1 + attempt % (moving.length - 2)];
            double[] q = RandomArms.configuration(robot, random);
            double[] start = q.clone();
            // With fewer than six joints, the sign is that of the columns against their own start.
            RealMatrix reference = oracle.jacobian(start).getSubMatrix(new int[] {0, 1, 2, 3, 4, 5}, moving);
            DoubleUnaryOperator determinant = value -> {
                q[joint] = value;
                return new LUDecomposition(
                                reference.transposeMultiply(
                                        oracle.jacobian(q).getSubMatrix(new int[] {0, 1, 2, 3, 4, 5}, moving)),
                                0)
                        .getDeterminant();
            };
            OptionalDouble past = DoubleStream.iterate(start[joint], x -> x + 0.4)
                    .limit(16)
                    .filter(x -> determinant.applyAsDouble(x) < 0)
                    .findFirst();
            double low = past.orElse(0) - 0.4;
            double high = past.orElse(0);
            for (int i = 0; i < 56 && past.isPresent(); i++) {
                boolean isPast = determinant.applyAsDouble((low + high) / 2) < 0;
                low = isPast ? low : (low + high) / 2;
                high = isPast ? q[joint] : high;
            }
            for (int k = 0; k < OFFSETS.length && past.isPresent(); k++) {
                q[joint] = high + OFFSETS[k];
                found.add(q.clone());
            }
        }
        return found;
    }

    private void report(String file, List<String> lines) throws IOException {
        Files.write(Files.createDirectories(Path.of("target")).resolve(file), lines);
        assertThat(faults).isEmpty();
    }

    @Test
    void realArms() throws IOException {
        String only = System.getProperty("rotorkin.arms", ".*");
        report(
                "ik-survey.md",
                SharedRobots.all().stream()
                        .filter(entry -> entry.name().matches(only))
                        .map(entry -> survey(entry.name(), entry.robot()))
                        .toList());
    }

    @Test
    void catalogArms() throws IOException {
        report(
                "ik-survey-catalog.md",
                Stream.of("irb6640", "ur5e", "stanford", "scara", "lwr4", "yumi")
                        .map(name -> survey(name, Robots.load(name)))
                        .toList());
    }

    @Test
    void randomArms() throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>();
        for (String signature : List.of(
                "RRRRRR", "RRRRRP", "RRPRRR", "PRRRPR", "RRPPRR", "RPRRPR", "PRPRPR", "PPRRRP", "RRRRR", "RPRR")) {
            lines.add(survey(
                    "random " + signature, RandomArms.general(signature, random).robot()));
        }
        for (int first = 0; first < 4; first++) {
            lines.add(survey(
                    "random, meeting from " + (first + 1),
                    RandomArms.meeting("RRRRRR", first, random).robot()));
            lines.add(survey(
                    "random, parallel from " + (first + 1),
                    RandomArms.parallel("RRRRRR", first, random).robot()));
        }
        report("ik-survey-random.md", lines);
    }
}
