package org.rotorkin.cli.internal.help;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "help",
        description = "Show a command's options, columns and formats.",
        footer = {"%nExample:", "  rotorkin help ik"})
public final class HelpCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "Without it, the commands are listed.")
    private @Nullable String name;

    @Override
    public void run() {
        CommandSpec root = Objects.requireNonNull(spec).root();
        CommandLine command =
                name == null ? root.commandLine() : root.subcommands().get(name);
        if (command == null) {
            throw new IllegalArgumentException(Typos.unknownCommand(root, String.valueOf(name)));
        }
        command.usage(root.commandLine().getOut());
    }
}
