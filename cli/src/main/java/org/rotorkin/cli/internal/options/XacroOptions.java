package org.rotorkin.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rotorkin.robots.RobotLoader;
import org.rotorkin.robots.Robots;
import org.rotorkin.robots.input.BadInputException;
import picocli.CommandLine.Option;

/** The options that a xacro file is expanded with. */
public final class XacroOptions {
    @Option(
            names = "--arg",
            paramLabel = "NAME:=VALUE",
            order = 73,
            description = "An argument of a xacro file. Repeatable.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = "--package",
            paramLabel = "NAME=DIR",
            order = 74,
            description = "The folder of a ROS package that is not found by itself. Repeatable.")
    private List<String> packages = new ArrayList<>();

    /** A loader with the chosen arguments and packages. */
    public RobotLoader loader() {
        RobotLoader loader = Robots.loader();
        for (String argument : arguments) {
            String[] pair = pair(argument, "--arg is NAME:=VALUE");
            loader = loader.arg(pair[0], pair[1]);
        }
        for (String entry : packages) {
            String[] pair = pair(entry, "--package is NAME=DIR");
            // A shell leaves a tilde after an equals sign alone.
            loader = loader.rosPackage(
                    pair[0],
                    Path.of(
                            pair[1].startsWith("~/")
                                    ? System.getProperty("user.home") + pair[1].substring(1)
                                    : pair[1]));
        }
        return loader;
    }

    private static String[] pair(String text, String form) {
        String[] pair = text.split(":?=", 2);
        if (pair.length < 2 || pair[0].isBlank()) {
            throw new IllegalArgumentException(form + ", not " + BadInputException.quote(text));
        }
        return pair;
    }
}
