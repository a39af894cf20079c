package org.rotorkin.benchmarks.fleet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;

/** A robot and its name in the report. */
record Arm(String name, Robot robot) {
    static final String INDEX = "index.tsv";

    /** The arms of a folder. After a heading, each line of its index has the name of a file in urdf/, a base and a tip. */
    static List<Arm> in(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve(INDEX)).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> new Arm(
                        cells[0],
                        Robots.loader()
                                .notes(note -> {})
                                .base(cells[1])
                                .tip(cells[2])
                                .load(folder.resolve("urdf").resolve(cells[0] + ".urdf"))))
                .toList();
    }

    static List<Arm> inCatalog(String... names) {
        return Stream.of(names).map(name -> new Arm(name, Robots.load(name))).toList();
    }
}
