package org.rotorkin.cli.internal.commands;

import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cli.internal.quantities.Quantities;
import org.rotorkin.robots.input.Row;
import picocli.CommandLine.Option;

/** A command that says something of one configuration, or of each in a table. */
abstract class ConfigurationCommand extends TableCommand {
    @Option(names = "--q", paramLabel = "LIST", order = 1, description = "The joints' values, q1,...,qn.")
    private @Nullable String configuration;

    /** What is done with each configuration, counted from 1. */
    interface Action {
        void accept(long number, double[] q) throws IOException;
    }

    final void forEachConfiguration(Quantities quantities, Action action) throws IOException {
        requireOneOf("--q", configuration);
        if (configuration != null) {
            action.accept(1, quantities.joints("--q", configuration));
            return;
        }
        forEachRow(quantities.jointHeadings(), table -> {
            Function<Row, double[]> joints = quantities.joints(table);
            return (number, row) -> action.accept(number, joints.apply(row));
        });
    }
}
