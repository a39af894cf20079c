package org.rotorkin.robots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.testing.SharedRobots;

class SpeedLimitsTest {
    private static final double UNKNOWN = -1;

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private static double[] speeds(Robot robot) {
        return IntStream.range(0, robot.jointCount())
                .mapToDouble(joint -> robot.speedLimit(joint).orElse(UNKNOWN))
                .toArray();
    }

    private static String joint(String name, String parent, String inside) {
        return "<link name='%s'/><joint name='%s' type='continuous'><parent link='%s'/><child link='%s'/>%s</joint>"
                .formatted(name, name, parent, name, inside);
    }

    private double[] urdf(String... joints) throws IOException {
        String text = "<robot><link name='root'/>" + String.join("", joints) + "</robot>";
        return speeds(Robots.loader().tip("tip").load(Files.writeString(folder.resolve("arm.urdf"), text)));
    }

    private double[] table(String text) throws IOException {
        return speeds(Robots.loader()
                .convention(DhConvention.STANDARD)
                .notes(notes::add)
                .load(Files.writeString(folder.resolve("arm.csv"), text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "", "fast", "1,5", "nan", "inf", "1e999", "${speed}"})
    void aUrdfSpeedThatSaysNothingIsUnknown(String text) throws IOException {
        assertThat(urdf(
                        joint("a", "root", "<limit velocity=' 2.5 '/>"),
                        joint("b", "a", "<limit velocity='" + text + "'/>"),
                        joint("tip", "b", "")))
                .containsExactly(2.5, UNKNOWN, UNKNOWN);
    }

    @Test
    void mimicJointsBoundTheirDriver() throws IOException {
        assertThat(urdf(
                        joint("a", "root", "<limit velocity='3'/>"),
                        joint("b", "a", "<limit velocity='4'/><mimic joint='a' multiplier='-2'/>"),
                        joint("tip", "b", "<limit velocity='5'/>"),
                        joint("side", "root", "<mimic joint='tip' multiplier='2'/>"),
                        joint("far", "side", "<limit velocity='6'/><mimic joint='side' multiplier='3'/>"),
                        joint("still", "root", "<limit velocity='1'/><mimic joint='a' multiplier='0'/>"),
                        joint("broken", "root", "<limit velocity='1'/><mimic joint='a' multiplier='x'/>"),
                        joint("loop", "root", "<mimic joint='loop'/>")))
                .containsExactly(2, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            speed [deg/s]      | 90       | 250
            Max speed (°/s)    | 90,0     | 250
            speed_deg_s        | 90       | 0.25 m/s
            velocity deg/sec   | 90       | 15 m/min
            v_max in deg/s     | 90       | 250
            speed [rpm]        | 15       | 250
            speed [rad/s]      | pi/2     | 250
            speed [m/s]        | 90°/s    | 0.25
            speed              | 15 rpm   | 250
            """)
    void aTablesSpeedsHaveUnits(String heading, String turn, String slide) throws IOException {
        assertThat(table("type;alpha;a [m];d [mm];%s\nR;0;0;0;%s\nF;0;1;0;\nP;0;0;0;%s\nR;0;0;0;\nR;0;0;0;0 rpm"
                        .formatted(heading, turn, slide)))
                .containsExactly(new double[] {Math.PI / 2, 0.25, UNKNOWN, UNKNOWN}, within(1e-15));
        assertThat(notes).isEmpty();
    }

    @Test
    void aColumnOfRatesIsNotTakenForItsQuantity() throws IOException {
        assertThat(table("alpha,a,d,d_mm_s\n0,1,0,5")).containsExactly(UNKNOWN);
    }

    @Test
    void theUnitMayBeInARowOfItsOwn() throws IOException {
        assertThat(table("alpha,a,d,speed\ndeg,mm,mm,[deg/s]\n0,0,0,180")).containsExactly(Math.PI);
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"speed,fast", "speed,-2", "speed [%],50", "speed [deg],50", "speed [mm/s],50", "speed,5 m/s"})
    void aSpeedThatCannotBeReadIsNoted(String heading, String cell) throws IOException {
        assertThat(table("alpha,a,d," + heading + "\n0,1,0," + cell)).containsExactly(UNKNOWN);
        assertThat(notes).singleElement().asString().endsWith("the speed limit of q1 is taken as unknown");
    }

    @ParameterizedTest
    @CsvSource({"alpha,180", "alpha [deg],20"})
    void aBareSpeedThatMayBeInDegreesGetsAWarning(String alpha, double speed) throws IOException {
        assertThat(table(alpha + ",a,d,speed\n0,1,0," + speed)).containsExactly(speed);
        assertThat(notes).singleElement().asString().contains("speed [deg/s]");
    }

    @ParameterizedTest
    @CsvSource({
        "panda,franka_panda",
        "iiwa14,kuka_iiwa14",
        "irb6640,abb_irb6640",
        "lwr4,kuka_lwr",
        "bmm,kuka_lwr",
        "tx90-rail,staubli_tx90",
        "yumi,abb_yumi"
    })
    void theCatalogHasTheSpeedsOfTheRealFiles(String name, String file) {
        double[] real = speeds(SharedRobots.robot(file));
        double[] own = speeds(Robots.load(name));
        assertThat(Arrays.copyOfRange(own, own.length - real.length, own.length))
                .containsExactly(real, within(3e-4));
    }

    @Test
    void speedsSurviveEveryChangeOfTheArm() {
        Robot arm = Robots.load("scara").withSpeedLimits(1, 2, 3, Double.POSITIVE_INFINITY);
        Motor shift = Motor.translation(0, 0, 1);
        assertThat(speeds(arm.withTool(shift).withBase(shift).withoutLimits())).containsExactly(1, 2, 3, UNKNOWN);
        assertThat(speeds(arm.locking(Map.of(1, 0.5)))).containsExactly(1, 3, UNKNOWN);
        assertThat(speeds(arm.scaled(2))).containsExactly(1, 2, 6, UNKNOWN);
        assertThat(speeds(Robot.builder("on a rail")
                        .joint(Joint.prismatic("rail"), Vec3.X)
                        .then(arm.withSpeedLimits(7))
                        .build()))
                .containsExactly(UNKNOWN, 7, 7, 7, 7);
        assertThatThrownBy(() -> arm.withSpeedLimits(1, 2)).hasMessageContaining("4 joints");
        assertThatThrownBy(() -> arm.withSpeedLimits(Double.NaN)).hasMessageContaining("positive");
    }
}
