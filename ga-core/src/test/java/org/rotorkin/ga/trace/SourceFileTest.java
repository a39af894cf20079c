package org.rotorkin.ga.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.Rotor;
import org.rotorkin.ga.Scalar;

/** Written code is run by gcc and Node, where those are installed, and held against plain arithmetic. */
class SourceFileTest {
    private static final String HOSTILE = "a */ b \\\n#error ??/\r#error \u2028 throw 1; </script> \\";
    private static final Loop HALVING = Loop.of(
            1,
            2,
            50,
            (given, state) -> List.of(
                    state.get(1).times(0.5).minus(given.get(0)), state.get(1).times(0.5)));
    private static final Loop TWICE = Loop.of(
            0,
            2,
            2,
            (given, state) -> HALVING.run(List.of(state.get(1).times(0.3)), state).stream()
                    .map(Scalar::abs)
                    .toList());
    private static final double[] EXPECTED = {
        Math.atan2(-12, 0.5),
        Math.sin(12) * Math.cos(0.5),
        Math.exp(-0.5) + Math.log(12),
        0.375,
        0.75,
        -7,
        1 / Math.sqrt(12),
        42,
        Math.cos(0.5),
        Math.sin(0.5),
        0
    };

    @TempDir
    Path folder;

    /** One loop is run at two depths, with different given numbers. */
    private static SourceFile filled(SourceFile file) {
        return file.add(
                        "mixed",
                        Program.trace(
                                2,
                                x -> List.of(
                                        x.get(0).negate().atan2(x.get(1)),
                                        x.get(0).sin().times(x.get(1).cos()),
                                        x.get(1).negate().exp().plus(x.get(0).log()),
                                        HALVING.run(List.of(x.get(1)), List.of(Scalar.ONE, x.get(0)))
                                                .get(1),
                                        TWICE.run(List.of(), List.of(Scalar.ONE, x.get(0)))
                                                .get(1),
                                        x.get(1).plus(-1).select(x.get(0), Scalar.of(-7)),
                                        x.get(0).abs().sqrt().reciprocal())))
                .add("answer", Program.trace(0, none -> List.of(Scalar.of(42))))
                .add(
                        "turn",
                        CompiledFunction.of(
                                (plane, v) -> Rotor.exp(plane.times(-0.5)).apply(v),
                                Layout.grades(G3.ALGEBRA, 2),
                                Layout.grades(G3.ALGEBRA, 1)));
    }

    private String run(String... command) throws IOException {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException absent) {
            return abort(command[0] + " is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        return output;
    }

    private static void assertExpected(String output) {
        assertThat(Stream.of(output.strip().split("\\s+", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(EXPECTED, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"c -std=c99", "c++ -std=c++11"})
    void theCComputesTheFormulas(String language) throws IOException {
        Files.writeString(
                folder.resolve("main.c"),
                SourceFile.comment(HOSTILE) + filled(SourceFile.c()).text() + """
                #include <stdio.h>
                int main(void) {
                  const double x[] = {12, 0.5}, planeAndVector[] = {0.5, 0, 0, 1, 0, 0};
                  double out[11];
                  mixed(x, out);
                  answer(x, out + 7);
                  turn(planeAndVector, out + 8);
                  for (int k = 0; k < 11; k++) printf("%.17g\\n", out[k]);
                }
                """);
        run(("gcc -x " + language + " -O2 -Wall -Wextra -Werror -pedantic main.c -lm -o main").split(" ", -1));
        assertExpected(run(folder.resolve("main").toString()));
    }

    @Test
    void theJavaScriptComputesThem() throws IOException {
        Files.writeString(
                folder.resolve("main.mjs"),
                SourceFile.comment(HOSTILE) + filled(SourceFile.javaScript()).text() + """
                const out = new Float64Array(11);
                mixed([12, 0.5], out);
                answer([], out.subarray(7));
                turn([0.5, 0, 0, 1, 0, 0], out.subarray(8));
                console.log(out.join(" "));
                """);
        assertExpected(run("node", "main.mjs"));
    }

    @Test
    void aCommentHoldsAnyText() {
        assertThat(SourceFile.comment(HOSTILE).lines()).hasSize(2).allMatch(line -> line.matches("// [ -\\[\\]-~]*"));
        assertThat(SourceFile.comment(HOSTILE + " größe"))
                .doesNotContain("??", "</")
                .contains("größe");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1st", "a-b", "f(){}", "double", "sin", "await", "a__b", "turn", "turn_part1", "größe"})
    void aNameThatWouldNotCompileIsRefused(String name) {
        assertThatThrownBy(() -> filled(SourceFile.c()).add(name, Program.trace(1, x -> x)))
                .hasMessageContaining("cannot be named");
    }
}
