package org.rotorkin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import javax.xml.parsers.SAXParserFactory;
import org.rotorkin.cga.Cga;
import org.rotorkin.cga.Motor;
import org.rotorkin.cli.internal.quantities.Poses;
import org.rotorkin.cli.internal.quantities.Quantities;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Pga;
import org.rotorkin.ga.expr.Expression;
import org.rotorkin.ga.expr.ExpressionException;
import org.rotorkin.robots.PoseFormat;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.input.Row;
import org.rotorkin.robots.input.Table;
import org.rotorkin.solvers.Task;
import org.xml.sax.InputSource;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What must hold of each parser for any bytes at all: a finite result, or one message of one line. {@code tools/fuzz}
 * gives these checks to Jazzer, and {@link FuzzTest} to a seeded property.
 */
public final class Fuzz {
    private static final Robot ARM = Robots.load("scara");
    private static final List<Algebra> ALGEBRAS = List.of(G3.ALGEBRA, Pga.ALGEBRA, Cga.ALGEBRA, Algebra.of(1, 2, 2));

    private Fuzz() {}

    /** Jazzer's entry. */
    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        check(System.getProperty("parser"), bytes);
    }

    static void check(String parser, byte[] bytes) throws IOException {
        switch (parser) {
            case "dh" -> robot(bytes, ".csv");
            case "urdf" -> robot(bytes, ".urdf");
            case "xacro" -> {
                robot(bytes, ".xacro");
                expansion(bytes);
            }
            case "python" -> inXacro(new String(bytes, StandardCharsets.UTF_8));
            case "yaml" -> yaml(bytes);
            case "mjcf" -> robot(bytes, ".xml");
            case "table" -> table(bytes);
            case "expression" -> expression(bytes);
            default -> throw new IllegalArgumentException("there is no parser " + parser);
        }
    }

    private static void robot(byte[] bytes, String ending) throws IOException {
        Path file = Files.write(Files.createTempFile("fuzz", ending), bytes);
        try {
            Robot robot = Robots.loader().notes(note -> {}).load(file);
            double[] q = new double[robot.jointCount()];
            Arrays.fill(q, 0.3);
            assertFinite(robot.forward(q).dualQuaternion());
            assertFinite(robot.size(), robot.forward(q).position().norm());
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).startsWith(file.toString()).hasLineCount(1);
        } finally {
            Files.delete(file);
        }
    }

    /** What is written must be XML that a strict parser reads. */
    private static void expansion(byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("fuzz", ".xacro"), bytes);
        try {
            String text = Robots.loader().notes(note -> {}).expand(file);
            assertThatCode(() -> SAXParserFactory.newInstance()
                            .newSAXParser()
                            .parse(new InputSource(new StringReader(text)), new DefaultHandler()))
                    .doesNotThrowAnyException();
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).startsWith(file.toString()).hasLineCount(1);
        } finally {
            Files.delete(file);
        }
    }

    private static void inXacro(String expression) throws IOException {
        expansion(("<robot><a>${" + expression.replace("&", "&amp;").replace("<", "&lt;") + "}</a></robot>")
                .getBytes(StandardCharsets.UTF_8));
    }

    private static void yaml(byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("fuzz", ".yaml"), bytes);
        try {
            inXacro("xacro.load_yaml('" + file.getFileName() + "')");
        } finally {
            Files.delete(file);
        }
    }

    private static void table(byte[] bytes) {
        Quantities quantities = Quantities.of(ARM, false, false, PoseFormat.QUATERNION, note -> {});
        try {
            Table table = Table.read(
                    new ByteArrayInputStream(bytes),
                    "table",
                    Quantities::columnName,
                    new Poses(quantities).headings(Task.POSE));
            Function<Row, Motor> poses = new Poses(quantities).reader(table, Task.POSE);
            Function<Row, double[]> joints = quantities.joints(table);
            for (Row row : table) {
                assertFinite(poses.apply(row).dualQuaternion());
                assertFinite(joints.apply(row));
            }
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).startsWith("table").hasLineCount(1);
        }
    }

    private static void expression(byte[] bytes) {
        for (Algebra algebra : ALGEBRAS) {
            Multivector value;
            try {
                value = Expression.parse(new String(bytes, StandardCharsets.UTF_8))
                        .evaluate(algebra);
            } catch (ExpressionException refusal) {
                assertThat(refusal.getMessage()).hasLineCount(1).doesNotEndWith("null");
                continue;
            }
            assertThat(Expression.parse(value.toString()).evaluate(algebra)).isEqualTo(value);
        }
    }

    private static void assertFinite(double... numbers) {
        assertThat(Arrays.stream(numbers).allMatch(Double::isFinite))
                .as(() -> Arrays.toString(numbers))
                .isTrue();
    }
}
