package org.rotorkin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;

class SolutionChoiceTest {
    private static final String UR = "ik ur5e --pose 0.4,0.2,0.3,0,1,0,0 --near 4,-1,1,-1,-1,4";

    @Test
    void textLeadsWithTheCountAndKeepsTheTurnsTogether() {
        List<String> lines = Run.of(UR).out().lines().toList();
        assertThat(lines.get(0)).isEqualTo("8 solutions, " + (lines.size() - 2) + " with extra turns");
        List<String> postures = lines.stream()
                .skip(2)
                .map(line -> line.replaceFirst(".*true +", ""))
                .toList();
        assertThat(IntStream.range(1, postures.size())
                        .filter(i -> !postures.get(i).equals(postures.get(i - 1))))
                .hasSize(7);
    }

    @Test
    void aTableStaysNearestFirst() {
        double[] seed = {4, -1, 1, -1, -1, 4};
        List<String[]> all = Run.of(UR + " --format csv").rows();
        assertThat(all.stream()
                        .map(row -> MathArrays.distance(Run.numbers(row, 2, 8), seed))
                        .toList())
                .isSorted();
        List<String[]> nearest = Run.of(UR + " --format csv --turns nearest").rows();
        assertThat(nearest).hasSize(8).first().isEqualTo(all.get(0));
        assertThat(nearest.stream().map(row -> row[10])).doesNotHaveDuplicates();
        String[] first = Run.of(UR + " --format csv --first").rows().get(0);
        assertThat(Run.numbers(first, 2, 8)).isEqualTo(Run.numbers(all.get(0), 2, 8));
        assertThat(first[9]).as("complete").isEqualTo("false");
    }

    @Test
    void aPostureFiltersOrSaysWhatThereIs() {
        assertThat(Run.of(UR + " --format csv --turns nearest --posture up,front").rows().stream()
                        .map(row -> row[10]))
                .containsExactlyInAnyOrder("front up flip", "front up noflip");
        assertThat(Run.of(UR + " --format csv --first --posture down,back").rows())
                .singleElement()
                .matches(row -> row[10].startsWith("back down"));
        Run none = Run.of("ik irb6640 --pose 1.5,0.4,1.2,0,0,1,0 --posture front,down --format csv");
        assertThat(none.status()).isEqualTo(1);
        assertThat(none.rows().get(0)[1]).isEqualTo("out-of-limits");
        assertThat(none.err()).contains("no solution in that posture", "front up noflip");
        Run.of(UR + " --posture righty").assertRefused("back or front");
        Run.of("ik panda --pose 0.4,0,0.4,0,1,0,0 --posture up").assertRefused("lock them");
    }

    @Test
    void theSignOfTheWedgeIsWrittenAsItIs() {
        String yumi = "ik yumi --pose 0.3,0.1,0.3,0,1,0,0 --lock q7=0.3 --format ";
        assertThat(Run.of(yumi + "csv").rows().stream().map(row -> row[11])).containsOnly("+", "-");
        assertThat(Run.of(yumi + "json").out()).contains("\"posture\":\"+\"");
    }

    @Test
    void firstGivesOneMemberOfAFamily() {
        assertThat(Run.of("ik panda --pose 0.4,0,0.4,0,1,0,0 --first --format csv")
                        .rows())
                .singleElement()
                .matches(row -> row[1].equals("ok") && !row[9].isEmpty());
        assertThat(Run.of("ik panda --pose 4,0,0.4,0,1,0,0 --first").status()).isEqualTo(1);
    }

    @Test
    void aRefusalNamesItsJointInTheUsersUnit() {
        String[] pose = Run.of("fk irb6640 --q 0,87,-60,0,40,0 --degrees --format csv")
                .rows()
                .get(0);
        assertThat(Run.of("ik irb6640 --degrees --pose " + String.join(",", Arrays.copyOfRange(pose, 1, 8)))
                        .err())
                .containsPattern("q2 would be [12]\\.\\d+ deg above its upper limit of 8[45]");
    }
}
