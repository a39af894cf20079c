package org.rotorkin.robots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;

/** DH tables as books print them, against the same arms in plain numbers. */
class PrintedTablesTest {
    private static final String PLAIN = "type,theta,d,a,alpha\nR,0,0.3,0,-pi/2\nR,-pi/2,0.1,0.4,pi/2\nP,0,0.2,0,0\n";

    @TempDir
    Path folder;

    private Robot load(DhConvention convention, String text) throws IOException {
        return Robots.loader()
                .convention(convention)
                .notes(note -> {})
                .load(Files.writeString(folder.resolve("table.md"), text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# An arm\n\n| i | θ | d | r | α |\n|---|:-:|---|---|---|\n| 1 | θ1 | 0.3 | 0 | -π/2 |\n| 2 | q2 - π/2 | 0.1 | 0.4 | π/2 |\n| 3 | 0 | d3 + 0.2 | 0 | 0 |\n\nThat is all.\n",
                "$\\theta_i$ | $d_i$ | $a_{i}$ | $\\alpha_i$\n- | - | - | -\n$\\theta_1^*$ | 0.3 | 0 | $-\\frac{\\pi}{2}$\n$-90^\\circ + \\theta_{2}$ | **0.1** | 0.4 | $90^{\\circ}$\n0 | $0.2 + d_3^*$ | 0 | 0\n",
                "type;θ (deg);d [mm];a [mm];α (deg)\nR;θ₁;300;0;−90\nR;θ₂−90;100;400;90\nP;0;d3+200;0;0\n",
                "The table follows, with a, d and alpha as usual.\n\n| Joint angle Θ (°) | Link offset d (mm) | Link length a (mm) | Link twist α (°) |\n|---|---|---|---|\n| Θ1 | d1 = 300 | 0 | -90 |\n| (Θ2 - 90) | (150 - 50) | 400 | 90 |\n| 0 | q3 + 200 | 0 | 0 |\n",
                "| φ | \\(d\\;(\\text{mm})\\) | $a$ (m) | α |\n|-|-|-|-|\n| φ1 | 300 | 0 | -\\frac{1}{2}\\pi |\n| -(-φ2 + π/2) | -(-60 - 40) | 0.4 | π/2 |\n| 0 | q3 + 200 | 0 | 0 |\n",
                "┌──┬──┬──┬──┐\n│ θⱼ │ dⱼ │ aⱼ │ ⍺ⱼ │\n├──┼──┼──┼──┤\n│ q1 │ 0.3 │ 0 │ -90.0° │\n│ q2 - 90° │ 0.1 │ 0.4 │ 90.0° │\n│ 0° │ q3 + 0.2 │ 0 │ 0° │\n└──┴──┴──┴──┘\n"
            })
    void aPrintedTableIsTheSameArm(String text) throws IOException {
        Robot robot = load(DhConvention.STANDARD, text);
        assertThat(robot.signature()).isEqualTo("RRP");
        assertThat(robot.forward(0.3, 0.5, 0.7)
                        .isCloseTo(load(DhConvention.STANDARD, PLAIN).forward(0.3, 0.5, 0.7), 1e-15))
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource(DhConvention.class)
    void aValueMayBeSubtractedAndARowWithoutOneIsFixed(DhConvention convention) throws IOException {
        Robot robot = load(
                convention, "theta,d,a,alpha\nq1,0.3,0,-pi/2\n-q2 - pi/2,0.1,0.4,pi/2\n0,0.2 - q3,0,0\n0,0.1,0,0\n");
        assertThat(robot.forward(0.3, -0.5, -0.7)
                        .isCloseTo(load(convention, PLAIN + "F,0,0.1,0,0").forward(0.3, 0.5, 0.7), 1e-14))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"q1 + q2,0,0,0", "q1,0,0,0", "2*q2,0,0,0", "q2,d2,0,0", "q2,q3,0,0", "Total,0,0,0"})
    void whatIsNoSimpleJointIsRefused(String row) {
        assertThatThrownBy(() -> load(DhConvention.STANDARD, "theta,d,a,alpha\nq1,0,1,0\n" + row))
                .hasMessageContaining("line 3");
    }

    @Test
    void theGoFaHasItsPublishedAxes() {
        Robot published = Robot.builder("gofa")
                .joint(Joint.continuous("1"), Vec3.Z)
                .link(0, 0, 0.265)
                .joint(Joint.continuous("2"), Vec3.Y)
                .link(0, 0, 0.444)
                .joint(Joint.continuous("3"), Vec3.Y)
                .link(0, 0, 0.11)
                .joint(Joint.continuous("4"), Vec3.X)
                .link(0.47, 0, 0)
                .joint(Joint.continuous("5"), Vec3.Y)
                .link(0.101, 0, 0.08)
                .joint(Joint.continuous("6"), Vec3.X)
                .link(Motor.rotation(Vec3.Y, Math.PI / 2))
                .build();
        double[] q = {-0.8, 0.59, 2.34, 2.72, 1.06, -1.84};
        assertThat(Robots.load("gofa5").forward(q).isCloseTo(published.forward(q), 1e-14))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            theta,d (mm),a,alpha/0,300,40,0 => the other lengths are not
            theta,d,a,alpha/q2,0.3,0,1/q1,0,1,0 => order of the rows
            joint,theta,d,a,alpha/1,0,0.3,0,1/Flange,0,0.1,0,0 => taken as a turn
            """)
    void whatMayMeanAnotherArmGetsANote(String table, String note) throws IOException {
        List<String> notes = new ArrayList<>();
        Robots.loader()
                .convention(DhConvention.STANDARD)
                .notes(notes::add)
                .load(Files.writeString(folder.resolve("table.csv"), table.replace('/', '\n')));
        assertThat(notes).singleElement().asString().contains(note);
    }

    @Test
    void offsetsUnderAnUnknownHeadingAreNotPassedOver() {
        assertThatThrownBy(() -> load(DhConvention.STANDARD, "q,d,a,alpha\nq1,0,1,0\nq2-π/2,0,1,0"))
                .hasMessageContaining("head it theta");
    }

    @Test
    void aToolOnTheCrxPointsAwayFromItsWrist() {
        Vec3 tip = Robots.load("crx10ia")
                .withTool(Motor.translation(0, 0, 0.1))
                .home()
                .position();
        assertThat(tip.minus(new Vec3(0.8, -0.15, 0.54)).norm()).isLessThan(1e-15);
    }
}
