package org.rotorkin.robots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotorkin.cga.Vec3;

class MjcfTest {
    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private Robot load(String tip, String text) throws IOException {
        return Robots.loader()
                .tip(tip)
                .notes(notes::add)
                .load(Files.writeString(folder.resolve("m.xml"), "<mujoco>" + text + "</mujoco>"));
    }

    private static String world(String bodies) {
        return "<worldbody>" + bodies + "</worldbody>";
    }

    private static void assertAt(Vec3 actual, double x, double y, double z) {
        assertThat(actual.minus(new Vec3(x, y, z)).norm()).as("%s", actual).isLessThan(1e-14);
    }

    /** Each takes (1, 2, 3) to the given point. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ; quat='2 2 0 0'; 1; -3; 2
            ; axisangle='3 0 0 90'; 1; -3; 2
            ; xyaxes='1 0 0 5 0 1'; 1; -3; 2
            ; zaxis='0 -2 0'; 1; -3; 2
            ; zaxis='0 0 -1'; 1; -2; -3
            ; euler='90 90 0'; 3; 1; 2
            eulerseq='XYZ'; euler='90 90 0'; 2; -3; -1
            eulerseq='zxz' angle='radian'; euler='0 1.5707963267948966 0'; 1; -3; 2
            """)
    void everyWayToWriteAnOrientation(String compiler, String orientation, double x, double y, double z)
            throws IOException {
        assertAt(
                load(
                                "s",
                                world("<body " + orientation + "><joint/><site name='s' pos='1 2 3'/></body>")
                                        + "<compiler " + Objects.toString(compiler, "") + "/>")
                        .forward(0)
                        .position(),
                x,
                y,
                z);
    }

    @Test
    void classesFramesIncludesAnchorsAndReferences() throws IOException {
        Files.writeString(
                folder.resolve("d.xml"),
                "<mujocoinclude><default><joint range='-90 180'/><default class='s'><joint type='slide' axis='1 0 0'/></default></default></mujocoinclude>");
        Robot robot = load(
                null,
                "<include file='d.xml'/>"
                        + world(
                                "<frame pos='0 0 1'><body name='a'><joint name='j' pos='1 0 0' ref='90'/>"
                                        + "<frame euler='0 0 90' childclass='s'><joint name='k' limited='false' ref='0.5'/></frame><site name='pinch' pos='2 0 0'/></body></frame>"));
        assertThat(robot.joints()).containsExactly(Joint.revolute("j", -Math.PI / 2, Math.PI), Joint.prismatic("k"));
        assertAt(robot.forward(Math.PI / 2, 0.5).position(), 2, 0, 1);
        assertAt(robot.forward(Math.PI, 0.75).position(), 0.75, 1, 1);
    }

    private static final String SLIDES = world(
            "<body><joint name='a' type='slide' axis='1 0 0' ref='1'/><joint name='b' type='slide' axis='0 1 0' ref='2'/>"
                    + "<body name='tip'><joint name='c' type='slide'/></body></body>");

    @Test
    void linearEqualitiesAreMimicJointsAndOtherConstraintsAreNamed() throws IOException {
        Robot robot = load(
                "tip",
                SLIDES + "<equality><joint joint1='b' joint2='a' polycoef='0.1 3'/><joint joint1='c' polycoef='0.5'/>"
                        + "<joint joint1='a' active='false'/>\n<connect body1='tip' anchor='0 0 0'/></equality>");
        assertAt(robot.forward(2).position(), 1, 3.1, 0.5);
        assertThat(notes).singleElement().asString().contains("line 2: this <connect> equality is not modelled");
        assertThatThrownBy(() ->
                        load("tip", SLIDES + "<equality><joint joint1='b' joint2='a' polycoef='0 1 1'/></equality>"))
                .hasMessageContaining("not linear");
    }

    @Test
    void aFreeBodyIsTheBaseAndWhatIsNotModelledIsNamed() throws IOException {
        assertThat(load(
                                null,
                                world(
                                        "<body name='trunk' pos='0 0 5'><freejoint/><body name='arm'><joint/></body></body>"))
                        .home()
                        .position())
                .isEqualTo(Vec3.ZERO);
        assertThat(notes).singleElement().asString().contains("from 'trunk', whose free joint is left out");
        assertThatThrownBy(() -> load("b", world("<body name='b'><joint name='j' type='ball'/></body>")))
                .hasMessageContaining("'j' is a ball joint");
        assertThatThrownBy(() -> load("b0", world("<replicate count='2'><body name='b'><joint/></body></replicate>")))
                .hasMessageContaining("<replicate>");
        assertThatThrownBy(() -> load(null, "<include file='m.xml'/>")).hasMessageContaining("cycle");
        assertThatThrownBy(() -> load("b", world("<body name='b' quat='1 0 0 0' euler='0 0 0'><joint/></body>")))
                .hasMessageContaining("two ways");
    }

    @Test
    void anOwnQuaternionOutweighsTheAnglesOfAClass() throws IOException {
        Robot robot = load(
                "s",
                "<default><site euler='0 90 0'/></default>"
                        + world("<body><joint/><site name='s' quat='0 1 0 0'/></body>"));
        assertAt(robot.home().rotate(Vec3.Z), 0, 0, -1);
    }

    @Test
    void aFollowersRangeBoundsItsLeaderUnlessEqualitiesAreOff() throws IOException {
        String model = world(
                        "<body><joint name='a' ref='10' range='-inf inf'/><body name='b' pos='1 0 0'><joint name='b' ref='20' range='14 24'/></body></body>")
                + "<equality><joint joint1='b' joint2='a' polycoef='0 -2'/></equality>";
        Joint leader = load("b", model).joints().get(0);
        assertThat(Math.toDegrees(leader.lower())).isCloseTo(8, within(1e-12));
        assertThat(Math.toDegrees(leader.upper())).isCloseTo(13, within(1e-12));
        assertThat(load("b", model + "<option><flag equality='disable'/></option>")
                        .jointCount())
                .isEqualTo(2);
    }
}
