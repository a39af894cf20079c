package org.rotorkin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.robots.testing.SharedRobots;

/** Rounded paths beside singularities, and starts that a tracker leaves. */
class ReportedPathsTest {
    private static Run run(String command, String robot, String file, String options) {
        return Run.of(command + " " + robot + " --input " + SharedRobots.file("../cases/" + file) + " " + options);
    }

    private static List<double[]> joints(Run run) {
        return run.rows().stream().map(row -> Run.numbers(row, 2, row.length)).toList();
    }

    private static double gap(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(j -> Math.abs(a[j] - b[j]))
                .max()
                .orElseThrow();
    }

    private static double largestStep(Run run) {
        List<double[]> joints = joints(run);
        return IntStream.range(1, joints.size())
                .mapToDouble(i -> gap(joints.get(i - 1), joints.get(i)))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"track", "plan"})
    void aWristWithSixDigitsStaysOnItsBranch(String command) {
        String start = "--start 0.2,0.1,0.2,0.3,-0.5,0.4";
        Run exact = run(command, "irb6640", "wrist-6digits-irb6640.csv", start);
        assertThat(joints(exact)).last().matches(q -> q[4] > 0 && Math.abs(q[3] - 0.3) < 1);
        assertThat(largestStep(run(command, "irb6640", "wrist-6digits-irb6640.csv", start + " --tolerance 1e-5")))
                .isLessThan(0.011);
    }

    @ParameterizedTest
    @ValueSource(strings = {"track", "plan"})
    void aWristWithFourDigitsTakesSmallSteps(String command) {
        String robot = SharedRobots.file("urdf/abb_irb2400.urdf").toString();
        assertThat(largestStep(run(
                        command,
                        robot,
                        "irb2400-wrist-4digits.csv",
                        "--start 0.3,0.2,0.1,0.4,-0.3,0.2 --tolerance 0.001")))
                .isLessThan(0.031);
    }

    @ParameterizedTest
    @ValueSource(strings = {"track", "plan"})
    void theShoulderIsPassedWithinTheTolerance(String command) {
        String start = "--start 0,0.574247,-2.526592,0,0.381549,0";
        Run loose = run(command, "irb6640", "shoulder-1mm.csv", start + " --tolerance 0.002");
        assertThat(joints(loose)).allMatch(q -> Math.abs(q[0]) < 0.05);
        assertThat(run(command, "irb6640", "shoulder-1mm.csv", start).rows().get(20)[1])
                .isIn("large-step", "reconfigure");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "panda|panda-5cm-line.csv|0.5,-0.4,0.6,-2,0.4,1.8,0.3|0.71",
                "iiwa14|iiwa-start-jump.csv|0.94,-0.68,0.95,0.45,1.61,-0.08,-2.75|2.84"
            })
    void trackTellsItsMoveFromTheStartAndPlanMakesNone(String robot, String file, String start, String move) {
        Run track = run("track", robot, file, "--start " + start);
        assertThat(track.rows().get(0)[1]).isEqualTo("start-move");
        assertThat(track.err()).contains("largest joint step " + move, "move from --start to row 1 " + move);

        Run plan = run("plan", robot, file, "--start " + start);
        assertThat(plan.status()).isZero();
        assertThat(gap(joints(plan).get(0), Run.numbers(start.split(",", -1), 0, 7)))
                .isLessThan(1e-6);
    }
}
