package org.rotorkin.robots.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.RobotLoader;
import org.rotorkin.robots.Robots;

/** The real robot files beside the checkout. A test that asks for them is skipped where they are absent. */
public final class SharedRobots {
    private static final Path FOLDER = Path.of(System.getProperty("rotorkin.shared", "../../shared"), "robots");

    /** A line of the folder's index. The deviation is NaN where the index gives none. */
    public record Entry(String name, String base, String tip, String family, double deviation) {
        public Robot robot() {
            return Robots.loader().notes(note -> {}).base(base).tip(tip).load(file("urdf/" + name + ".urdf"));
        }

        /** The rows of the reference poses: the joints, x, y, z, qw, qx, qy, qz, and perhaps the least singular value. */
        public List<double[]> poses() {
            return rows("poses/" + name + ".csv");
        }
    }

    /** A xacro or MJCF model as its maker ships it. */
    public record Vendor(
            String name, Path file, RobotLoader withArguments, String base, String tip, List<String> joints) {
        public Robot robot() {
            return withArguments.base(base).tip(tip).load(file);
        }

        /** The joints, x, y, z, qw, qx, qy, qz. */
        public List<double[]> poses() {
            return rows("vendor/" + name + "/poses.csv");
        }
    }

    private SharedRobots() {}

    public static List<Vendor> vendors() {
        return lines("vendor/index.tsv")
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> {
                    RobotLoader loader = Robots.loader().notes(note -> {});
                    for (String argument : cells[2].isEmpty() ? new String[0] : cells[2].split(" ", -1)) {
                        loader = loader.arg(argument.split(":=", 2)[0], argument.split(":=", 2)[1]);
                    }
                    return new Vendor(
                            cells[0],
                            file("vendor/" + cells[0] + "/" + cells[1]),
                            loader,
                            cells[3],
                            cells[4],
                            List.of(cells[5].split(",", -1)));
                })
                .toList();
    }

    private static List<double[]> rows(String relative) {
        return lines(relative)
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .filter(cell -> !cell.isEmpty())
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    public static Path file(String relative) {
        Assumptions.assumeTrue(Files.isDirectory(FOLDER), "the real robot files are not at " + FOLDER);
        return FOLDER.resolve(relative);
    }

    public static List<Entry> all() {
        return lines("index.tsv")
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> new Entry(
                        cells[0],
                        cells[1],
                        cells[2],
                        cells[4],
                        cells[5].equals("-") ? Double.NaN : Double.parseDouble(cells[5])))
                .toList();
    }

    public static Robot robot(String name) {
        return all().stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow()
                .robot();
    }

    private static Stream<String> lines(String relative) {
        try {
            return Files.readAllLines(file(relative)).stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
