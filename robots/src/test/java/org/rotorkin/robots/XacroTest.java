package org.rotorkin.robots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.internal.xacro.Packages;

class XacroTest {
    private static final String JOINT =
            "<link name='a'/><link name='b'/><joint name='j' type='continuous'><parent link='a'/><child link='b'/>%s</joint>";

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(
                folder.resolve(name), name.endsWith(".xacro") ? "<robot xmlns:xacro='x'>" + text + "</robot>" : text);
    }

    private String expanded(RobotLoader loader, String body) throws IOException {
        return loader.notes(notes::add)
                .expand(write("ws/arm/main.xacro", body))
                .replaceAll("<\\?.*|</?robot/?>|\n *", "")
                .replace('"', '\'');
    }

    private String expanded(String body) throws IOException {
        return expanded(Robots.loader(), body);
    }

    /** The values are CPython's. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            1 / 2, 7 // 2, -7 // 2, -7 % 3, 7.5 % -2, 2 ** -1, -2 ** 2, 2 ** 3 ** 2 => (0.5, 3, -4, 2, -0.5, 0.5, -4, 512)
            1e-5, 1e16, 100000.0, 0.1 + 0.2, -0.0, 1. => (1e-05, 1e+16, 100000.0, 0.30000000000000004, -0.0, 1.0)
            radians(90), math.floor(-1.5), round(2.5), round(2.675, 2), abs(-3), int(-1.9) => (1.5707963267948966, -2, 2, 2.67, 3, -1)
            3 > 2 > 1, 1 == 1.0, 'a' in 'cat', 2 not in [1], None is None, True + True => (True, True, True, True, True, 2)
            0 or '' or 'x', 1 and [], not 0, 'y' if 0 else 1 / 1 => ('x', [], True, 1.0)
            'a b  c'.split()[-1] * 2, 'hello'[1:-1], [1, 2, 3][::-1], '-'.join(['a', 'b']).upper() => ('cc', 'ell', [3, 2, 1], 'A-B')
            '%s_%02d %.2f' % ('j', 3, 0.125), str(1.0) + 'x', float('2'), len('abc') => ('j_03 0.12', '1.0x', 2.0, 3)
            dict(a=1, b=[2])['b'][0], dict(a=1).get('z', 5), list(dict(a=1).keys()) => (2, 5, ['a'])
            [x * y for x, y in zip(range(4), [5, 6, 7]) if x], python.sum(map(lambda v: v * v, (1, 2))) => ([6, 14], 5)
            '%g %g %g %.2g %x' % (0.5, 100, 1e-5, 1234, 31), 0x1F, 1 &lt;&lt; 4, -9 >> 1, '\\x41', ord('a') => ('0.5 100 1e-05 1.2e+03 1f', 31, 16, -5, 'A', 97)
            dict(**dict(a=1), b=2), prod([2, 3]), gcd(4, 6), dist((0, 0), (3, 4)), 'ab'.removeprefix('a') => ({'a': 1, 'b': 2}, 6, 2, 5.0, 'b')
            max(1, 2.5), min([3, 1]), sorted('bca', reverse=True), xacro.tokenize('a, b;c') => (2.5, 1, ['c', 'b', 'a'], ['a', 'b', 'c'])
            """)
    void expressionsArePythons(String expression, String value) throws IOException {
        assertThat(expanded("<v>${" + expression + "}</v>")).isEqualTo("<v>" + value + "</v>");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <x:property name='a' value='${b * 2}'/><x:property name='b' value='2'/><v a='${a}' b='$${a} $$(x) $a'/> => <v a='4' b='${a} $(x) $a'/>
            <x:property name='a' value='1'/><x:property name='a' value='${a + 1}' lazy_eval='false'/><x:property name='a' default='9'/><v>${a}</v> => <v>2</v>
            <x:macro name='m' params="a b:=${1 + a} c:='x y' d:=^|7"><v>${a} ${b} ${c} ${d}</v></x:macro><x:property name='a' value='10'/><x:m a='1'/> => <v>1 11 x y 7</v>
            <x:macro name='in' params='d:=^'><v>${d}</v></x:macro><x:macro name='out' params='d'><x:in/></x:macro><x:out d='true'/> => <v>True</v>
            <x:macro name='m' params='*a **b'><x:insert_block name='b'/><x:insert_block name='a'/></x:macro><x:m><p/><q><r/><s/></q></x:m> => <r/><s/><p/>
            <x:property name='b'><v>${n}</v></x:property><x:macro name='m' params='n'><x:insert_block name='b'/></x:macro><x:m n='1'/><x:m n='2'/> => <v>1</v><v>2</v>
            <x:macro name='m' params='l'><x:if value='${l}'><v>${l.pop(0)}</v><x:m l='${l}'/></x:if></x:macro><x:m l='${[1, 2]}'/> => <v>1</v><v>2</v>
            <x:macro name='m'><x:property name='a' value='1' scope='parent'/><x:property name='b' value='2'/></x:macro><x:property name='b' value='3'/><x:m/><v>${a}${b}</v> => <v>13</v>
            <x:arg name='n' default='2'/><x:unless value='$(eval n == 3)'><v>$(arg n) ${$(arg n) + 1} $(optenv NOT_SET a b)</v></x:unless> => <v>2 3 a b</v>
            <x:macro name='m'><x:element x:name='${"v"}'><x:attribute name='a' value='${1}'/></x:element></x:macro><x:call macro='m'/> => <v a='1'/>
            <x:property name='a' value='1_0'/><x:property name='b' value="'007'"/><x:property name='c' value='007'/><v>${a} ${c}</v> => <v>1_0 7</v>
            """)
    void theLanguageIsXacros(String body, String expansion) throws IOException {
        assertThat(expanded(body.replace("x:", "xacro:"))).isEqualTo(expansion);
    }

    @Test
    void includesFindPackagesNamespacesPatternsAndYaml() throws IOException {
        write("ws/other_name/package.xml", "<package><name>parts</name></package>");
        write("ws/arm/package.xml", "<package><name>arm</name></package>");
        write(
                "ws/other_name/m1.xacro",
                "<xacro:property name='p' value='1'/><xacro:macro name='m'><v>${p}</v></xacro:macro>");
        write(
                "ws/other_name/m2.xacro",
                "<xacro:property name='y' value=\"${xacro.load_yaml('c.yaml')}\" lazy_eval='false'/>");
        write("ws/other_name/c.yaml", "a: &a {x: !degrees 180, on: yes, s: '1'}\nb:\n  <<: *a\n  s: [2, 1e-3]\n");
        assertThat(expanded(
                        "<xacro:include filename='$(find parts)/m[0-9].xacro' ns='n'/><xacro:include filename='no' optional='true'/>"
                                + "<xacro:n.m/><v>${n.y.b.x} ${n.y['b'][True]} ${n.y.b.s} ${n.y.a.s * 2}</v>"))
                .isEqualTo("<v>1</v><v>3.141592653589793 True [2, 0.001] 11</v>");
        Path given = write("elsewhere/m.xacro", "<given n='$(arg n)'/>").getParent();
        assertThat(expanded(
                        Robots.loader().rosPackage("parts", given).arg("n", "5").arg("typo", "1"),
                        "<xacro:include filename='$(find parts)/m.xacro'/>"))
                .isEqualTo("<given n='5'/>");
        assertThat(notes).singleElement().asString().contains("'typo' is not used");
    }

    @Test
    void rosVariablesFindPackages() throws IOException {
        Path source = write("a/b/c/d/src/folder/package.xml", "<package><name>one</name></package>")
                .getParent();
        Path installed = write("a/b/c/d/install/share/two/x", "").getParent();
        Packages packages = new Packages(
                Path.of("/arm.xacro"),
                Map.of(),
                Map.of(
                        "ROS_PACKAGE_PATH",
                        source.getParent().toString(),
                        "AMENT_PREFIX_PATH",
                        folder.resolve("a/b/c/d/install").toString()));
        assertThat(Stream.of("one", "two", "three").map(packages::find))
                .containsExactly(Optional.of(source), Optional.of(installed), Optional.empty());
    }

    @Test
    void aMissingPackageMattersOnlyIfTheKinematicsNeedIt() throws IOException {
        String start =
                "<xacro:include filename='$(find gone)/a.xacro'/><xacro:property name='y' value=\"${load_yaml('$(find gone)/a.yaml')}\"/>";
        String looks =
                "<xacro:gazebo_things/><gazebo a='${y.a}'/><link name='c'><inertial><mass value='${y.m}'/></inertial>"
                        + "<visual><xacro:paint/><geometry><mesh filename='file://$(find gone)/c.stl'/></geometry></visual></link>";
        Path file = write(
                "ws/arm/main.xacro",
                start + looks + JOINT.formatted("<dynamics damping='${unknown}'/><limit effort='${y.e}'/>"));
        assertThat(Robots.loader().notes(notes::add).load(file).signature()).isEqualTo("R");
        assertThat(notes).anyMatch(note -> note.contains("gazebo_things") && note.contains("--package gone=DIR"));
        assertThat(Robots.loader().notes(notes::add).expand(file))
                .contains("\"package://gone/c.stl\"")
                .doesNotContain("inertial", "gazebo");
        for (String needy : List.of(
                JOINT.formatted("<origin xyz='${y.x} 0 0'/>"),
                JOINT.formatted("<xacro:placement/>"),
                JOINT.formatted("<xacro:include filename='$(find gone)/origin.xacro'/>"),
                "<xacro:whole_arm/>",
                JOINT.formatted("") + "<xacro:if value='${y.long}'><xacro:property name='l' value='2'/></xacro:if>")) {
            assertThatThrownBy(() -> Robots.load(write("ws/arm/main.xacro", start + needy)))
                    .hasMessageContaining("--package gone=DIR");
        }
    }

    @Test
    void aFaultIsNamedThroughIncludesAndMacros() throws IOException {
        write("ws/arm/inner.xacro", "<xacro:macro name='m'>\n\n<v a='${1 / 0}'/></xacro:macro>\n<xacro:m/>");
        assertThatThrownBy(() -> expanded("\n<xacro:include filename='inner.xacro'/>"))
                .hasMessageMatching(
                        ".*inner.xacro, line 3: division by zero, in the expression '1 / 0' \\(in the macro 'm' called at .*inner.xacro, line 4; included at .*main.xacro, line 2\\)");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <x:include filename='main.xacro'/> => cycle
            <x:macro name='m'><x:m/></x:macro><x:m/> => nested more than
            <x:macro name='m' params='n'><a/><x:if value='${n}'><x:m n='${n-1}'/><x:m n='${n-1}'/></x:if></x:macro><x:m n='60'/> => steps
            <x:macro name='m' params='s'><x:m s='${s}${s}'/></x:macro><x:m s='a'/> => steps
            <x:macro name='m' params='**b'><x:m><b><x:insert_block name='b'/><x:insert_block name='b'/></b></x:m></x:macro><x:m><b><a/></b></x:m> => steps
            <v>${'a' * 10 ** 12}</v> => steps
            <v>${9 ** 9 ** 9}</v> => 1024 bits
            <v>${''.__class__}</v> => no member '__class__'
            <v>${__import__('os')}</v> => not defined
            <x:property name='a' value='${a}'/><v>${a}</v> => defined by itself
            <x:if value='maybe'/> => neither true nor false
            <v>$(arg n)</v> => --arg n:=VALUE
            <x:macro name='m' params='a'/><x:m a='1' b='2'/> => no parameter 'b'
            <v>${xacro.fatal('no', 1)}</v> => stops with: no 1
            """)
    void whatCannotBeExpandedIsRefused(String body, String cause) {
        assertThatThrownBy(() -> expanded(body.replace("x:", "xacro:")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void ofSeveralCopiesOfAPackageTheLiveOneIsTakenAndTheOthersAreNamed() throws IOException {
        for (String copy : List.of("a_backup", "a_ignored", "parts")) {
            write("ws/" + copy + "/package.xml", "<package><name>parts</name></package>");
        }
        write("ws/a_ignored/COLCON_IGNORE", "");
        write("ws/arm/package.xml", "<package><name>arm</name></package>");
        assertThat(expanded(Robots.loader().rosPackage("prts", folder), "<v>$(find parts)</v>"))
                .endsWith("ws/parts</v>");
        assertThat(notes)
                .hasSize(2)
                .anyMatch(note -> note.contains("a_backup has it too"))
                .anyMatch(note -> note.contains("'prts'"));
    }
}
