package org.rotorkin.robots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.input.BadInputException;

class DhTest {
    private static final String CLEAN = """
            # convention: modified
            type,alpha [deg],a [mm],d [mm],theta [deg],lower [deg],upper [deg]
            R,0,0,310.5,0,-170,170
            P,90,20,0,-90,0,250
            """;

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private Robot load(byte[] bytes, DhConvention convention) throws IOException {
        return Robots.loader()
                .convention(convention)
                .notes(notes::add)
                .load(Files.write(folder.resolve("arm.csv"), bytes));
    }

    private Robot load(String text) throws IOException {
        return load(text.getBytes(StandardCharsets.UTF_8), null);
    }

    @Test
    void theConventionDecidesThePose() throws IOException {
        byte[] table = "a,alpha,d\n0,0,0.3\n0.1,pi/2,0\n0.4,0,0".getBytes(StandardCharsets.UTF_8);
        Vec3 modified =
                load(table, DhConvention.MODIFIED).forward(0.5, 0.4, 0.3).position();
        Vec3 standard =
                load(table, DhConvention.STANDARD).forward(0.5, 0.4, 0.3).position();
        assertThat(modified.minus(new Vec3(0.411081083, 0.224574619, 0.455767337))
                        .norm())
                .isLessThan(1e-9);
        assertThat(standard.minus(new Vec3(0.299699671, 0.377669003, 0.418208083))
                        .norm())
                .isLessThan(1e-9);
        assertThatThrownBy(() -> load(table, null)).hasMessageContaining("convention is not stated");
        assertThatThrownBy(() -> load(CLEAN.getBytes(StandardCharsets.UTF_8), DhConvention.STANDARD))
                .hasMessageContaining("convention is modified");
    }

    @Test
    void aSlidesLimitsAreInTheUnitOfD() throws IOException {
        assertThat(load(CLEAN).joints().get(1)).isEqualTo(Joint.prismatic("q2", 0, 0.25));
    }

    static Stream<byte[]> savedForms() {
        String greek = CLEAN.replace("alpha", "α").replace("theta", "θ");
        Stream<String> texts = Stream.of(
                "\uFEFF" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(",", "   "),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace("310.5", "\"310,5\""),
                "DH convention for my arm, in mm\n\n"
                        + CLEAN.replace("modified", "modified,,,").replace("\nP", "\n,,,\n\nP"),
                CLEAN.toUpperCase(Locale.ROOT).replace('[', '(').replace(']', ')'),
                CLEAN.replace(" [", "_").replace("]", ""),
                CLEAN.replaceAll(" \\[\\w+]", "").replace("upper\n", "upper\n,deg,mm,mm,deg,deg,deg\n"),
                greek.replace("-", "−"),
                "```csv\n" + CLEAN.replace("310.5", "３１０．５") + "```\n",
                CLEAN.replace("alpha [deg]", "alpha_{i-1}").replace("P,90", "P,π/2"),
                CLEAN.replace("alpha [deg]", "alpha").replace("P,90", "P,90°"));
        Stream<byte[]> codePages = Stream.of("windows-1253", "windows-31j", "GBK", "x-windows-949", "x-windows-950")
                .map(page -> greek.replace("α [deg]", "α")
                        .replace("P,90", "P,π/2")
                        .replace("deg", "°")
                        .getBytes(Charset.forName(page)));
        return Stream.concat(
                Stream.concat(texts.map(text -> text.getBytes(StandardCharsets.UTF_8)), codePages),
                Stream.of(
                        greek.getBytes(StandardCharsets.UTF_16),
                        greek.getBytes(StandardCharsets.UTF_16LE),
                        CLEAN.replace("deg", "°").getBytes(Charset.forName("windows-1252"))));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void aTableAsPeopleSaveItGivesTheCleanResult(byte[] saved) throws IOException {
        Robot robot = load(saved, null);
        assertThat(robot.forward(0.3, 0.1)).isEqualTo(load(CLEAN).forward(0.3, 0.1));
        assertThat(robot.joints()).isEqualTo(load(CLEAN).joints());
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "310.5|310,5|line 3: the row has 8 cells",
                "310.5|\"1,310\"|ambiguous",
                "310.5|NaN|line 3: d: 'NaN' is not a finite number",
                "310.5|``|line 3: d is empty",
                "310.5|3 deg|is not a length",
                "P,90|P,pi/2|looks like radians",
                "P,90|X,90|line 4: the type 'X'",
                "-170,170|170,-170|line 3: joint 'q1' has reversed limits",
                "d [mm]|d [ft]|line 2: the unit in 'd [ft]'",
                "d [mm]|d [deg]|holds a length",
                "d [mm]|e|there is no column 'd'",
                "theta [deg]|a|two columns are named 'a'",
                "theta [deg]|? [deg]|lost a letter when the file was saved",
                "P,90,20,0,-90|P,90,20,0,θ2-90|but the row slides",
                "310.5|\"310|never closed"
            })
    void aFaultIsNamedWithItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> load(CLEAN.replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "alpha [deg]|alpha|line 4: warning: alpha = 90 is read as radians but looks like degrees",
                "P,90|P,1.5708|line 4: warning: alpha = 1.5708 is read as degrees but looks like radians",
                "d [mm]|d|line 3: warning: d = 310.5 is read as metres but looks like millimetres"
            })
    void aDoubtfulUnitGetsAWarning(String good, String bad, String warning) throws IOException {
        load(CLEAN.replace(good, bad));
        assertThat(notes).singleElement().asString().contains(warning);
    }

    @Test
    void unitsInATitleAndWholeLimitsRaiseDoubt() throws IOException {
        load("# convention: standard\n# six degrees of freedom\nalpha,a,d,lower,upper\n1,10,0,-6.98,6.98");
        assertThat(notes).isEmpty();
        load("# convention: standard\n# in degrees and mm\nalpha,a,d\n5,10,0");
        load("# convention: standard\nalpha,a,d,lower,upper\n0,1,0,-30,30");
        assertThat(String.join("\n", notes)).hasLineCount(3).contains("alpha = 5", "a = 10", "lower = -30");
        assertThatThrownBy(() -> load("# convention: standard\n" + CLEAN)).hasMessageContaining("two conventions");
    }

    @Test
    void aWorkbookIsNamedAsSuch() {
        assertThatThrownBy(() -> load("PK\3\4" + CLEAN)).hasMessageContaining("save the sheet as CSV");
    }

    @Test
    void westernNamesStayWestern() throws IOException {
        byte[] table = "name,alpha,a,d\nasse è uno,0,1,0\ncardán,90°,1,0".getBytes(Charset.forName("windows-1252"));
        assertThat(load(table, DhConvention.STANDARD).joints())
                .extracting(Joint::name)
                .containsExactly("asse è uno", "cardán");
    }

    @Test
    void whatIsPastALimitIsRefused() {
        assertThatThrownBy(() -> load(CLEAN + "R,0,0,1,0,,\n".repeat(300)))
                .hasMessageContaining("at most 256 moving joints");
        assertThatThrownBy(() -> load(",".repeat(20_000) + "\n" + CLEAN)).hasMessageContaining("at most 16384 columns");
        assertThatThrownBy(() -> load(CLEAN + " ".repeat(2 << 20)))
                .hasMessageContaining("line 5: a line may have at most");
        assertThatThrownBy(() -> load(new byte[RobotLoader.MAX_FILE_SIZE + 1], null))
                .hasMessageContaining("at most 32 MiB");
    }
}
