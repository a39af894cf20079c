package org.rotorkin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rotorkin.cli.internal.output.TableWriter;
import org.rotorkin.robots.PoseFormat;

/** {@code --pose-format}, {@code --tool} and {@code --frame}. */
class PosesTest {
    private static final double CLOSE = 1e-7;
    private static final String Q = "20,-70,80,-40,50,30";
    private static final double[] JOINTS = {20, -70, 80, -40, 50, 30};
    private static final String IK = "ik ur5e --no-limits --near 0,0,0,0,0,0 --format csv";

    private static double[] joints(Run run) {
        return Run.numbers(run.rows().get(0), 2, 8);
    }

    private static double[] pose(Run run) {
        String[] cells = run.rows().get(0);
        return Run.numbers(cells, 1, cells.length);
    }

    private static String list(Run fk) {
        return fk.out().lines().toList().get(1).substring("1,".length());
    }

    private static Run ik(String format, String pose) {
        return Run.of(
                "",
                TableWriter.concat(Arrays.asList(IK.split(" ", -1)), List.of("--pose-format", format, "--pose", pose))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @EnumSource
    void whatFkPrintsIkAndTrackRead(PoseFormat format) {
        String form = " --degrees --format csv --pose-format " + format;
        String offset = list(Run.of("fk ur5e --q 1,2,3,4,5,6" + form));
        String options = form + " --tool " + offset + " --frame " + offset;
        Run fk = Run.of("fk ur5e --q " + Q + options);
        assertThat(fk.out()).startsWith("row," + String.join(",", format.columns()) + "\n");
        for (String command : List.of(
                "ik ur5e --pose " + list(fk) + " --near ",
                "ik ur5e --input - --near ",
                "track ur5e --input - --start ")) {
            assertThat(joints(Run.piped(fk.out(), command + Q + options))).containsExactly(JOINTS, within(CLOSE));
        }
    }

    /** At zero the UR5e's flange is at (-817.2, -232.9, 62.8) mm, turned a right angle about x: its z is the base's -y. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kuka --tool 0,0,100|-817.2,-332.9,62.8,0,0,90",
                "fanuc --tool 0,0,100,-90,0,0|-817.2,-332.9,62.8,0,0,0",
                "kuka --frame -800,0,0,90,0,0|-232.9,17.2,62.8,-90,0,90",
                "ur --degrees --frame 0,0,62.8|-817.2,-232.9,0,1.57079633,0,0",
                "rotvec --degrees --tool 0,0,100mm|-0.8172,-0.3329,0.0628,90,0,0",
                "matrix --mm|1,0,0,-817.2,0,0,-1,-232.9,0,1,0,62.8"
            })
    void toolsFramesAndUnitsAreAsWorkedByHand(String options, String expected) {
        String[] cells = expected.split(",", -1);
        Run run = Run.of("fk ur5e --q 0,0,0,0,0,0 --format csv --pose-format " + options);
        assertThat(pose(run)).containsExactly(Run.numbers(cells, 0, cells.length), within(CLOSE));
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ur|p[0.4, -0.1, 0.3, 0, pi, 0]",
                "ur|X 400 Y -100 Z 300 RX 0 RY pi RZ 0",
                "kuka|{X 400, Y -100, Z 300, A 180, B 0, C 180}",
                "fanuc|X: 400 mm, Y: -100 mm, Z: 300 mm, W: 180 deg, P: 0 deg, R: 180 deg",
                "abb|[[400, -100, 300], [0, 0, 1, 0]]",
                "matrix|[-1 0 0 0.4; 0 1 0 -0.1; 0 0 -1 0.3; 0 0 0 1]",
                "matrix|[[-1.  0.  0.  0.4] [ 0.  1.  0. -0.1] [ 0.  0. -1.  0.3]]"
            })
    void pastedPosesAreRead(String format, String text) {
        assertSameSolutions(ik(format, text));
    }

    private static void assertSameSolutions(Run run) {
        assertThat(joints(run)).containsExactly(joints(ik("quaternion", "0.4,-0.1,0.3,0,0,1,0")), within(CLOSE));
    }

    @Test
    void headersOfRosAndTumAreRead() {
        String ros = "%time,field.header.seq,field.P.x,field.P.y,field.P.z,field.O.x,field.O.y,field.O.z,field.O.w,"
                + "field.twist.twist.linear.x\n17,1,0.4,-0.1,0.3,0,1,0,0,9\n";
        for (String table : List.of(
                ros.replace("P", "pose.position").replace("O", "pose.orientation"),
                ros.replace("P", "pose.pose.position").replace("O", "pose.pose.orientation"),
                ros.replace("P", "transforms0.transform.translation").replace("O", "transforms0.transform.rotation"),
                "# a trajectory\n# timestamp tx ty tz qx qy qz qw\n17.5 0.4 -0.1 0.3 0 1 0 0\n",
                "tx,ty,tz,x,y,z,qw,qx,qy,qz\n9,9,9,0.4,-0.1,0.3,0,0,1,0\n")) {
            assertSameSolutions(Run.piped(table, IK + " --input -"));
            assertThat(Run.piped(table, "ik scara --input - --task position").rows())
                    .isNotEmpty();
        }
    }

    @Test
    void aHeaderDoesNotChooseAMaker() {
        Run.piped("x,y,z,rx,ry,rz\n1,2,3,0,0,0", IK + " --input -").assertRefused("would suit rotvec or ur");
        Run.piped("X,Y,Z,A,B,C\n1,2,3,0,0,0", IK + " --input -").assertRefused("matrix, ur, kuka, fanuc, abb");
        Run.piped("X,Y,Z,A,B,C\n1,2,3,0,0,0", IK + " --input - --pose-format fanuc")
                .assertRefused("no column 'W' for the format fanuc; the header would suit kuka");
        Run.piped(Run.of("fk ur5e --format csv --pose-format matrix --q " + Q).out(), IK + " --input -")
                .assertRefused("would suit matrix");
        String ros = "position.x,position.y,position.z,orientation.x,orientation.y,orientation.z,orientation.w"
                        .replaceAll("\\w+\\.", "field.pose.$0")
                + "\n1,2,3,0,0,0,1";
        for (String task : List.of("pose", "axis")) {
            Run.piped(ros, IK + " --input - --pose-format abb --task " + task)
                    .assertRefused("would suit quaternion or xyzw");
        }
    }

    @Test
    void aRowOfSumsIsNoPose() {
        Run.piped(
                        "name,X,Y,Z,A,B,C\npick,400,0,300,0,0,180\nTotal,400,0,300,0,0,180",
                        IK + " --input - --pose-format kuka")
                .assertRefused("line 3: the row 'Total' looks like sums");
    }

    @Test
    void besideAnAbbPoseJointsAreJ1ToJn() {
        String options = " --input - --degrees --pose-format abb";
        Run fk = Run.piped("q1,q2,q3,q4,q5,q6\n" + Q, "fk ur5e" + options);
        String table = "x,y,z,q1,q2,q3,q4,j1,j2,j3,j4,j5,j6\n" + list(fk) + "," + Q;
        assertThat(joints(Run.piped(table, "ik ur5e --near input" + options))).containsExactly(JOINTS, within(CLOSE));
        assertThat(Run.piped(table, "fk ur5e" + options).out()).isEqualTo(fk.out());
        Run.piped(fk.out(), "fk scara" + options).assertRefused("q1..q4 are the quaternion");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fk ur5e --q 0,0,0,0,0,0 --tool 1,2|--tool has 2 values, but must be x,y,z or x,y,z,qw",
                "fk ur5e --q 0,0,0,0,0,0 --frame 1,2,3,2,0,0,0|--frame: the quaternion",
                "ik ur5e --pose 1,2,3,0,0,0|--pose-format is one of",
                "ik ur5e --pose p[1,2,3,0,0,0]|give --pose-format ur",
                "ik ur5e --pose-format fanuc --pose X=1,Y=2,Z=3,A=0,B=0,C=0|where the format fanuc has W",
                "ik ur5e --pose-format matrix --pose 1,0,0,0,0,1,0,0,0,0,-1,0|--pose: the matrix is a mirror",
                "ik chang-3r --task planar --pose 1,1 --frame 0,0,0,0.6,0.8,0,0|tilted"
            })
    void badInputGetsOneMessage(String line, String cause) {
        Run.of(line).assertRefused(cause);
    }

    @Test
    void numbersInTheWrongUnitGetAWarning() {
        String fk = "fk ur5e --q 0,0,0,0,0,0";
        assertThat(Run.of(fk + " --tool 0,0,150").err()).contains("150.0 m looks like millimetres");
        assertThat(Run.of(fk + " --pose-format ur --tool 0,0,0.15").err()).contains("looks like metres");
        assertThat(ik("ur", "0.4,-0.1,0.3,0,3,0").err()).contains("looks like metres");
        assertThat(ik("ur", "400,-100,300,0,180,0").err()).contains("looks like degrees");
    }

    @Test
    void theToolCountsInTheOtherCommands() {
        for (String line :
                List.of("singular puma560 --q 1,1,1,1,1,1 --task position --no-distance", "view scara --q 1,1,0.1,1")) {
            Run run = Run.of(line + " --tool 0.1,0,0.2");
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.out()).isNotEqualTo(Run.of(line).out());
        }
    }
}
