package org.rotorkin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrackCommandTest {
    private static String poses(String robot, int count, IntFunction<String> joints) {
        String header = IntStream.rangeClosed(1, joints.apply(0).split(",", -1).length)
                .mapToObj(i -> "q" + i)
                .collect(Collectors.joining(",", "", "\n"));
        return Run.piped(
                        IntStream.range(0, count).mapToObj(joints).collect(Collectors.joining("\n", header, "\n")),
                        "fk " + robot + " --input -")
                .out();
    }

    @ParameterizedTest
    @ValueSource(strings = {"nearest", "lagrange", "resolved-rate", "path-control", "desingularized"})
    void everyMethodFollowsAPath(String method) {

        Run gentle = Run.piped(
                poses("puma560", 11, i -> i / 20.0 + ",-0.8,2.6,0,0.5,0"),
                "track puma560 --input - --start 0,-0.8,2.6,0,0.5,0 --method " + method);
        assertThat(gentle.out()).startsWith("row,status,q1,q2,q3,q4,q5,q6\n");
        assertThat(gentle.rows()).hasSize(11).allMatch(row -> row[1].equals("ok"));
        assertThat(Run.numbers(gentle.rows().get(10), 2, 8))
                .containsExactly(new double[] {0.5, -0.8, 2.6, 0, 0.5, 0}, within(1e-9));
        assertThat(gentle.err()).contains("largest joint step 0.05", "path error", "closest approach");
    }

    @Test
    void marksTheSingularRowAndTheOneThatStops() {
        Run run = Run.piped(
                poses("puma560", 24, i -> "0,-0.8,2.6,0.3," + (i - 2) / 10.0 + ",0"),
                "track puma560 --input - --start 0,-0.8,2.6,0.3,-0.2,0");
        assertThat(run.rows())
                .map(row -> row[1])
                .startsWith("ok", "ok", "singular", "ok")
                .endsWith("ok", "out-of-limits", "stopped", "stopped", "stopped");
        assertThat(run.err()).contains("row 21: joint 5 would pass its upper limit");
    }

    @Test
    void sevenJointsStartAtTheOptimumUnlessOneIsLocked() {
        String path = poses("panda", 5, i -> i / 50.0 + ",0.5,0.4,-1.7,0.5,1.9,0.2");
        assertThat(Run.piped(path, "track panda --input - --start 0,0.5,0.4,-1.7,0.5,1.9,0.2")
                        .rows())
                .allMatch(row -> row[1].equals(row[0].equals("1") ? "start-move" : "ok")
                        && Math.abs(Double.parseDouble(row[8]) - 0.2) > 0.01);
        assertThat(Run.piped(path, "track panda --input - --start 0,0.5,0.4,-1.7,0.5,1.9,0.2 --lock q7")
                        .rows())
                .allMatch(row -> row[8].equals("0.2"));
    }

    @Test
    void refusesWhatItCannotDo() {
        Run.piped("x,y,z,qw,qx,qy,qz\n", "track ur5e --input - --start 0,0,0,0,0,0 --method desingularized")
                .assertRefused("does not suit");
        Run.piped("", "track ur5e --input - --start 0,0,0,0,0,0 --method fastest")
                .assertRefused("fastest");
        Run.of("track ur5e --start 0,0,0,0,0,0").assertRefused("--input");
    }

    @Test
    void aReachablePoseBeyondAGapIsAJump() {
        Run run = Run.piped(
                "x,y,z,qw,qx,qy,qz\n.4,0,.3,0,1,0,0\n-.4,0,.3,0,1,0,0\n",
                "track ur5e --input - --start 2.80184,-1.27663,1.72394,1.12348,1.57079,1.23104");
        assertThat(run.rows().get(1)[1]).isEqualTo("jump");
        assertThat(run.err()).contains("the line from the row before leaves the workspace");
    }
}
