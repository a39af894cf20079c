package org.rotorkin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCommandTest {
    /** Joint 1 turns by 0.1 rad from row to row. */
    private static final String TURN = Run.piped(
                    IntStream.rangeClosed(0, 10)
                            .mapToObj(i -> i / 10.0 + ",0.2,0.1,0.3,0.8,0")
                            .collect(Collectors.joining("\n", "q1,q2,q3,q4,q5,q6\n", "\n")),
                    "fk irb6640 --input -")
            .out();

    private static final String PLAN = "plan irb6640 --input - --start 0,0.2,0.1,0.3,0.8,0";

    private static double duration(Run run) {
        assertThat(run.out()).startsWith("row,status,q1,q2,q3,q4,q5,q6,t\n");
        return Double.parseDouble(run.rows().get(10)[8]);
    }

    @Test
    void theExitStatusSaysWhetherThePathIsWhole() {
        Run whole = Run.piped(TURN, PLAN);
        assertThat(whole.status()).isZero();
        assertThat(whole.rows()).hasSize(11).allMatch(row -> row[1].equals("ok"));
        assertThat(whole.err()).contains("followed whole", "joint travel 1.000");

        Run broken = Run.piped(TURN + "12,9,0,0,1,0,0,0\n", PLAN);
        assertThat(broken.status()).isOne();
        assertThat(broken.out()).endsWith("12,unreachable,,,,,,\n");
        assertThat(broken.err()).contains("row 12: the pose is out of reach");
    }

    @Test
    void timesAreThoseOfATrapezoid() {
        assertThat(duration(Run.piped(TURN, PLAN + " --timed --speed 0.5"))).isCloseTo(2, within(1e-6));
        assertThat(duration(Run.piped(TURN, PLAN + " --timed --speed 0.5 --acceleration 1")))
                .isCloseTo(2.5, within(0.01));
        assertThat(duration(Run.piped(TURN, "plan irb6640 --input - --timed --degrees --speed 30")))
                .isCloseTo(Math.toDegrees(1) / 30, within(1e-6));
    }

    @Test
    void givenTimesAreHeldAgainstTheLimits() {
        // The rows' numbers serve as seconds.
        assertThat(Run.piped(TURN.replaceFirst("row", "t"), PLAN + " --speed 0.05")
                        .err())
                .contains("warning: q1: peak speed 0.1000 rad/s", "200% of its limit");
        assertThat(Run.piped(TURN.replaceFirst("row", "t [min]"), PLAN + " --speed 0.05")
                        .err())
                .contains("3% of its limit")
                .doesNotContain("warning");
    }

    @Test
    void stepsAreFilledInAndTheGivenRowsMarked() {
        Run run = Run.piped(
                "x,y,z,qw,qx,qy,qz\n1.5,0,1.2,0,0,1,0\n1.5,0.1,1.2,0,0,1,0\n", "plan irb6640 --input - --step 25mm");
        assertThat(run.rows()).map(row -> row[8]).containsExactly("1", "", "", "", "2");
        assertThat(Run.piped(run.out(), "fk irb6640 --input -").rows())
                .map(row -> Math.round(1e6 * Double.parseDouble(row[2])))
                .containsExactly(0L, 25_000L, 50_000L, 75_000L, 100_000L);
    }

    @ParameterizedTest
    @CsvSource({
        "--acceleration 1,goes with --timed",
        "--speed 1,goes with --timed",
        "--step 0,--step",
        "--clearance -1,clearance",
        "--timed --speed -1,--speed"
    })
    void badOptionsAreRefused(String options, String cause) {
        Run.piped(TURN, PLAN + " " + options).assertRefused(cause);
    }

    @Test
    void theMoveFromAFarStartTakesTime() {
        Run run = Run.piped(TURN, "plan irb6640 --input - --start -0.5,0.2,0.1,0.3,0.8,0 --timed --speed 0.5");
        assertThat(duration(run)).isCloseTo(3, within(1e-6));
    }

    @Test
    void soDoesTheMoveFromANearStart() {
        Run run = Run.piped(TURN, "plan irb6640 --input - --start -0.05,0.2,0.1,0.3,0.8,0 --timed --speed 0.5");
        assertThat(duration(run)).isCloseTo(2.1, within(1e-6));
    }

    @Test
    void likelyMistakesGetAdvice() {
        String header = "x,y,z,qw,qx,qy,qz\n";
        assertThat(Run.piped(header + "400,0,300,0,1,0,0\n", "plan ur5e --input -")
                        .err())
                .contains("give --mm")
                .doesNotContain("--tolerance");
        assertThat(Run.piped(header + ".4,.02,.3,0,1,0,0\n-.4,.3,.3,0,1,0,0\n", "plan ur5e --input -")
                        .err())
                .contains("give --step");
        assertThat(Run.piped(header + ".4,0,.3,0,1,0,0\n", "plan panda --input - --start 0,0,0,0,0,0,0")
                        .err())
                .contains("outside the joint limits");
    }
}
