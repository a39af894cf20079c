package org.rotorkin.robots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
                new String[] {robot(good, joint("k", "floating", "b", "c", "")), "line 3: joint 'k' is floating"},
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
                    robot(joint("j", "continuous", "a", "b", "<origin xyz='0 ${h} 0'/>")), "expand it with: xacro"
                },
                new String[] {
                    robot(good, joint("k", "continuous", "b", "c", "<mimic joint='j' multiplier='1e308'/>")),
                    "line 3: joint 'k' cannot be used"
                },
                new String[] {robot("<xacro:arm/>"), "arm-expanded.urdf"},
                new String[] {robot(joint("j", "${kind}", "a", "b", "")), "expand it with: xacro"},
                new String[] {robot(joint("j&#10;k", "planar", "a", "b", "")), "joint 'j?k' is planar"},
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

    @Test
    void theCommandForXacroIsSafeToPaste() {
        assertThat(UrdfParser.xacro("my arm's.urdf", 1))
                .hasMessageEndingWith("xacro 'my arm'\\''s.urdf' > 'my arm'\\''s-expanded.urdf'");
    }
}
