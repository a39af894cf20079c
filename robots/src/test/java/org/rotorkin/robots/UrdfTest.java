package org.rotorkin.robots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.input.BadInputException;

class UrdfTest {
    @TempDir
    Path folder;

    private static String joint(String name, String type, String parent, String child, String body) {
        return "<joint name='%s' type='%s'><parent link='%s'/><child link='%s'/>%s</joint>\n"
                .formatted(name, type, parent, child, body);
    }

    private static String robot(String... joints) {
        return "<robot name='r'><link name='a'/><link name='b'/><link name='c'/><link name='d'/>\n"
                + String.join("", joints) + "</robot>";
    }

    private Robot load(RobotLoader loader, String text) throws IOException {
        return loader.notes(note -> {}).load(Files.writeString(folder.resolve("arm.urdf"), text));
    }

    private static final String OBLIQUE = robot(
            joint("j", "continuous", "a", "b", "<axis xyz='.6 0 .8'/>"),
            joint("f", "fixed", "b", "c", "<origin xyz='1 0 0'/><axis xyz='0 0 0'/>"));

    @Test
    void anAxisMayBeOblique() throws IOException {
        assertThat(load(Robots.loader(), OBLIQUE)
                        .forward(Math.PI / 2)
                        .position()
                        .minus(new Vec3(0.36, 0.8, 0.48))
                        .norm())
                .isLessThan(1e-15);
    }

    @Test
    void aChainMayRunUpTheTree() throws IOException {
        Motor back = load(Robots.loader().base("c").tip("a"), OBLIQUE).forward(0.7);
        assertThat(back.times(load(Robots.loader(), OBLIQUE).forward(0.7)).isCloseTo(Motor.IDENTITY, 1e-15))
                .isTrue();
    }

    @Test
    void mimicJointsChainAndMayFollowAJointOutsideTheChain() throws IOException {
        Robot robot = load(
                Robots.loader().tip("c"),
                robot(
                        joint("driver", "prismatic", "a", "d", "<limit lower='0' upper='1'/>"),
                        joint("first", "prismatic", "a", "b", "<mimic joint='driver' multiplier='2' offset='0.1'/>"),
                        joint(
                                "second",
                                "prismatic",
                                "b",
                                "c",
                                "<axis xyz='0 5 0'/><mimic joint='first' multiplier='3' offset='0.01'/>")));
        assertThat(robot.joints()).containsExactly(Joint.prismatic("driver", 0, 1));
        assertThat(robot.forward(0.5).position().minus(new Vec3(1.1, 3.31, 0)).norm())
                .isLessThan(1e-15);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-2", "windows-1252", "Shift_JIS", "UTF-32", "IBM500"})
    void anyDeclaredEncodingLoads(String encoding) throws IOException {
        String text =
                "<?xml version='1.0' encoding='" + encoding + "'?>\r\n" + OBLIQUE.replace("name='r'", "name='90°'");
        assertThat(Robots.load(Files.write(folder.resolve("arm.urdf"), text.getBytes(encoding)))
                        .name())
                .isEqualTo("90°");
    }

    static Stream<String[]> faults() {
        String good = joint("j", "continuous", "a", "b", "");
        return Stream.of(
                new String[] {
                    "<!DOCTYPE robot [<!ENTITY x 'y'>]>" + robot(good), "line 1: DTDs and entities are refused"
                },
                new String[] {robot(good).replace("</robot>", ""), "not well-formed XML"},
                new String[] {"<sdf/>", "not URDF's <robot>"},
                new String[] {" ", "the file is empty"},
                new String[] {
                    robot(good, joint("k", "continuous", "b", "e", "")), "line 3: joint 'k' names the link 'e'"
                },
                new String[] {robot(good, joint("k", "continuous", "b", "a", "")), "closes a cycle"},
                new String[] {robot(good, joint("k", "continuous", "c", "b", "")), "line 3: joint 'k' closes a cycle"},
                new String[] {
                    robot(joint("j", "continuous", "a", "b", "\n<axis xyz='0 0 0'/>")),
                    "line 3: joint 'j' has a zero axis"
                },
                new String[] {
                    robot(joint("j", "revolute", "a", "b", "<limit lower='1' upper='-1'/>")),
                    "line 2: joint 'j' has reversed limits"
                },
                new String[] {
                    robot(joint("j", "continuous", "a", "b", "<origin xyz='0 NaN 0'/>")), "not 3 finite numbers"
                },
                new String[] {
                    robot(joint("j", "continuous", "a", "b", "<origin xyz='0 ${h} 0'/>")),
                    "line 2: the name 'h' is not defined"
                },
                new String[] {
                    robot(good, joint("k", "continuous", "b", "c", "<mimic joint='j' multiplier='1e308'/>")),
                    "line 3: joint 'k' cannot be used"
                },
                new String[] {robot("<xacro:arm/>"), "there is no macro 'arm'"},
                new String[] {robot(joint("j", "${kind}", "a", "b", "")), "'kind' is not defined"},
                new String[] {robot(joint("j&#10;k", "screw", "a", "b", "")), "joint 'j?k' has the unknown type"},
                new String[] {
                    robot(good, joint("k", "continuous", "b", "c", "<mimic joint='k'/>")), "cycle of mimic joints"
                },
                new String[] {robot(good, joint("k", "continuous", "a", "c", "")), "among b, c"},
                new String[] {robot("<x>".repeat(300)), "nested more than 200"});
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsNamedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> load(Robots.loader(), text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("arm.urdf")
                .hasMessageContaining(message);
    }

    @Test
    void tooManyElementsAreRefused() {
        assertThatThrownBy(() -> load(Robots.loader(), robot("<x/>".repeat(500_000))))
                .hasMessageContaining("at most 500000 elements");
    }

    private static String tree(String... joints) {
        return "<robot name='r'>"
                + Stream.of(joints)
                        .flatMap(
                                joint -> Stream.of(joint.split(" ", -1)).skip(1).limit(2))
                        .distinct()
                        .map(link -> "<link name='" + link + "'/>")
                        .collect(Collectors.joining())
                + Stream.of(joints)
                        .map(joint -> joint.split(" ", -1))
                        .map(words -> joint(
                                "to_" + words[2],
                                words[0],
                                words[1],
                                words[2],
                                "<origin xyz='" + (words.length > 3 ? 0 : 0.1) + " 0 0'/>"))
                        .collect(Collectors.joining())
                + "</robot>";
    }

    private String tipOf(int armJoints, String... more) throws IOException {
        List<String> notes = new ArrayList<>();
        String text = tree(Stream.concat(
                        IntStream.range(0, armJoints).mapToObj(i -> "continuous link" + i + " link" + (i + 1)),
                        Stream.of(more))
                .toArray(String[]::new));
        Robots.loader().notes(notes::add).load(Files.writeString(folder.resolve("arm.urdf"), text));
        return notes.get(notes.size() - 1).replaceFirst(".*tip '(.*)'", "$1");
    }

    @Test
    void theDefaultTipIsTheFlange() throws IOException {
        assertThat(tipOf(2, "fixed link2 link2_x in-place", "fixed link2 link3"))
                .isEqualTo("link3");
        assertThat(tipOf(6, "fixed link6 bracket", "fixed link6 link7")).isEqualTo("link7");
        assertThat(tipOf(6, "fixed link6 wrist_camera")).isEqualTo("link6");
        assertThat(tipOf(6, "prismatic link6 link7", "prismatic link6 link8")).isEqualTo("link6");
        assertThat(tipOf(
                        6,
                        "fixed link6 palm",
                        "continuous palm a1",
                        "continuous a1 a2",
                        "continuous palm b1",
                        "continuous b1 b2"))
                .isEqualTo("palm");
        assertThat(tipOf(2, "continuous link0 caster_swivel", "continuous caster_swivel caster_wheel"))
                .isEqualTo("link2");
        assertThatThrownBy(() -> tipOf(4, "continuous link0 shoulder", "continuous shoulder x", "continuous x y"))
                .hasMessageEndingWith("among y, link4");
    }

    @Test
    void planarAndFloatingJointsAreChainsOfSimpleOnes() throws IOException {
        String tool = joint("t", "fixed", "b", "c", "<origin xyz='1 0 0'/>");
        Robot planar = load(Robots.loader(), robot(joint("drive", "planar", "a", "b", "<axis xyz='0 0 1'/>"), tool));
        assertThat(planar.joints().stream().map(Joint::name)).containsExactly("drive_x", "drive_y", "drive_yaw");
        assertThat(planar.forward(2, 3, Math.PI / 2)
                        .position()
                        .minus(new Vec3(2, 4, 0))
                        .norm())
                .isLessThan(1e-15);
        Motor floating = load(Robots.loader(), robot(joint("fly", "floating", "a", "b", ""), tool))
                .forward(1, 2, 3, 0.4, 0.5, 0.6);
        assertThat(floating.position()
                        .minus(new Vec3(
                                1 + Math.cos(0.4) * Math.cos(0.5),
                                2 + Math.sin(0.4) * Math.cos(0.5),
                                3 - Math.sin(0.5)))
                        .norm())
                .isLessThan(1e-14);
    }

    @Test
    void whatUrdfdomAcceptsLoads() throws IOException {
        for (String text : List.of(
                "<!-- first -->\n<?xml version='1.0'?>" + OBLIQUE,
                "<!DOCTYPE robot>" + OBLIQUE.replace("<joint", "<!------- wrist -- ------><joint"),
                OBLIQUE.replace(
                        "<link name='a'/>",
                        "<link name='a'><visual><geometry><mesh filename='R&D/<a>.stl'scale='1 1 1'/></geometry></visual></link>"),
                OBLIQUE.replace(
                        "</robot>",
                        "<x>".repeat(190) + "&amp;".repeat(200_000) + "</x>".repeat(190)
                                + "<gazebo a='$(arg x)'/></robot>"))) {
            assertThat(load(Robots.loader(), text).home().position()).isEqualTo(Vec3.X);
        }
    }

    @Test
    void aQuaternionCountsFromVersion11() throws IOException {
        String text = robot(joint("j", "continuous", "a", "b", "<origin quat_xyzw='0 0 2 2'/>"));
        assertThat(load(Robots.loader(), text.replace("name='r'", "version='1.1'"))
                        .home()
                        .angle())
                .isCloseTo(Math.PI / 2, within(1e-15));
        List<String> notes = new ArrayList<>();
        assertThat(Robots.loader()
                        .tip("b")
                        .notes(notes::add)
                        .load(Files.writeString(folder.resolve("old.urdf"), text))
                        .home()
                        .angle())
                .isZero();
        assertThat(notes).singleElement().asString().contains("quat_xyzw, which is ignored");
    }

    @Test
    void visualsMoveWithTheirLinks() throws IOException {
        Path mesh = Files.writeString(folder.resolve("m.stl"), "");
        Robot robot = load(
                Robots.loader(),
                OBLIQUE.replace(
                        "<link name='c'/>",
                        "<material name='red'><color rgba='1 0 0 1'/></material><link name='c'>"
                                + "<visual><origin xyz='0 1 0'/><geometry><mesh filename='m.stl'/></geometry><material name='red'/></visual>"
                                + "<visual><geometry><box size='bad'/></geometry></visual></link>"));
        Visual part = robot.visuals().get(0);
        assertThat(robot.visuals()).hasSize(1);
        assertThat(List.of(part.axis(), part.pose().position(), part.colour().getAsInt()))
                .containsExactly(0, new Vec3(1, 1, 0), 0xFFFF0000);
        assertThat(((Visual.Mesh) part.geometry()).file()).contains(mesh);
        Robot two = Robot.builder("two").then(robot).then(robot).build().scaled(2);
        Visual held = two.locking(Map.of(0, 0.3)).visuals().get(1);
        assertThat(held.axis()).isZero();
        assertThat(held.pose()
                        .isCloseTo(
                                two.linkMotions(0.3, 0)
                                        .get(1)
                                        .times(two.visuals().get(1).pose()),
                                1e-14))
                .isTrue();
    }
}
