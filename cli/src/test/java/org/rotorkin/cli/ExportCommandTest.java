package org.rotorkin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
    @Test
    void theFileSaysWhichArmFramesAndArguments() {
        String arm = Path.of(System.getProperty("rotorkin.root"), "docs", "arm.urdf.xacro")
                .toString();
        Run run = Run.of("", "export", arm, "--language", "c", "--name", "left", "--tool", "0,0,0.1", "--task", "pose");
        assertThat(run.out())
                .contains(
                        "read from arm.urdf.xacro, using the chain from '",
                        "The tip is a tool",
                        "#define LEFT_JOINTS 3",
                        "int left_ik(");
    }

    @Test
    void locksAreArgumentsInTheOrderInWhichTheyAreNamed() {
        Run run = Run.of("export irb6640 --task position --lock q6,q4=0.2,q5 --language js");
        assertThat(run.out()).contains("FREE = Object.freeze([5, 3, 4])");
        assertThat(run.err()).contains("the value in --lock is not used");
    }

    @ParameterizedTest
    @CsvSource({
        "export ur5e,--language",
        "export ur5e --language rust,--language",
        "export panda --language c,lock q7",
        "export scara --language c --name 1x,cannot begin a name"
    })
    void whatCannotBeExportedIsRefused(String line, String cause) {
        Run.of(line).assertRefused(cause);
    }
}
