package org.rotorkin.cli.internal.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.rotorkin.cli.internal.options.SolverOptions;
import org.rotorkin.cli.internal.output.Format;
import org.rotorkin.cli.internal.quantities.Quantities;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.ik.SolverSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Write an arm's solver as one file of C, of C++ with IKFast's interface, or of JavaScript.",
        footer = {
            "%nThe joints of --lock become arguments, in the order in which they are named.",
            "%nExample:",
            "  rotorkin export ur5e --language c --output ur5e.c"
        })
public final class ExportCommand extends RobotCommand {
    enum Language {
        C,
        IKFAST,
        JS
    }

    @Option(names = "--language", paramLabel = "LANGUAGE", order = 1, required = true, description = "c, ikfast or js.")
    private Language language = Language.C;

    @Option(
            names = "--name",
            paramLabel = "PREFIX",
            order = 2,
            description = "What the names in C begin with; rotorkin by default.")
    private String name = "rotorkin";

    @Mixin
    private final SolverOptions options = new SolverOptions();

    @Override
    List<Format> formats() {
        return List.of();
    }

    @Override
    int run(Robot robot, Quantities quantities, Writer out) throws IOException {
        List<Integer> free = options.locked(robot);
        if (free.size() > options.lockedByRow(robot).size()) {
            quantities.note("a locked joint is an argument of the exported solver, so the value in --lock is not used");
        }
        SolverSource source = SolverSource.of(
                        options.solver(robot, quantities),
                        free.stream().mapToInt(Integer::intValue).toArray())
                .named(name)
                .withRemark(origin(quantities));
        out.write(
                switch (language) {
                    case C -> source.c();
                    case IKFAST -> source.ikFast();
                    case JS -> source.javaScript();
                });
        return ExitStatus.DONE;
    }
}
