package org.rotorkin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rotorkin.robots.testing.SharedRobots;

class ProofCommandsTest {
    @Test
    void aVerdictIsAnExitStatus() {
        assertThat(Run.of("", "prove", "a*b == a|b + a^b", "--let", "a,b:vector")
                        .status())
                .isZero();
        Run refuted = Run.of("", "prove", "a*b == b*a", "--algebra", "g3", "--let", "a,b:vector");
        assertThat(refuted.status()).isEqualTo(1);
        assertThat(refuted.out()).startsWith("refuted").contains("counterexample: a = ");
        assertThat(Run.of(
                                "",
                                "prove",
                                "a*a*a*a*a*a*a*a == a",
                                "--algebra",
                                "cga",
                                "--let",
                                "a:multivector",
                                "--time-limit",
                                "0.1")
                        .status())
                .isEqualTo(3);
        assertThat(Run.of("", "prove", "a == a", "--let", "a:tensor").err()).contains("tensor");
    }

    @Test
    void derivesInEachFormat() {
        assertThat(Run.of("", "derive", "scara").out()).isEqualTo("elbow: sin(q2) = 0\n");
        assertThat(Run.of("", "derive", "scara", "--format", "latex").out()).contains("\\sin q_{2} = 0");
        assertThat(Run.of("", "derive", "scara", "--format", "csv").out()).contains("1,elbow,sin(q2)");
        assertThat(Run.of("", "derive", "scara", "--what", "jacobian", "--format", "json")
                        .out())
                .contains("\"J61\" : \"1\"");
    }

    @Test
    void saysWhatItRounded(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("arm.csv"),
                "# convention: standard\ntype,alpha [rad],a [m],d [m]\nR,1.571,0,0.3\nR,0,0.4,0\nR,0,0.3,0\n");
        Run run = Run.of("", "derive", table.toString(), "--task", "position");
        assertThat(run.out()).contains("sin(q3) = 0");
        assertThat(run.err()).contains("pi/2");
    }

    @Test
    void anArmTooGeneralIsToldSo() {
        Run run = Run.of("", "derive", "yumi", "--time-limit", "0.001");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("too general", "time limit");
    }

    @Test
    void hypothesesAreUsedButContradictionsProveNothing() {
        assertThat(Run.of("prove a*b==-b*a --let a,b:vector").status()).isOne();
        assertThat(Run.of("prove a*b==-b*a --let a,b:vector --given a|b==0").out())
                .isEqualTo("proved\n");
        assertThat(Run.of("prove s==1 --let s:scalar --given s>0 --given s<0").status())
                .isEqualTo(3);
        Run.of("prove a==a --let a:vector --given a>0").assertRefused("compares scalars");
    }

    @Test
    void deriveHoldsJointsAndCleansAFileUnlessToldNotTo() {
        assertThat(Run.of("derive lwr4 --lock q3=0").out())
                .contains("elbow: sin(q4) = 0")
                .doesNotContain("q3");
        String gen3 = "derive " + SharedRobots.file("urdf/kinova_gen3_6dof.urdf");
        assertThat(Run.of(gen3).out().lines())
                .map(line -> line.substring(0, line.indexOf(':')))
                .containsExactly("elbow", "shoulder", "wrist");
        assertThat(Run.of(gen3).err()).contains("offsets of up to 0.00035 m");
    }
}
