package org.rotorkin.cli.internal.commands;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.rotorkin.cli.internal.options.XacroOptions;
import org.rotorkin.cli.internal.output.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "expand",
        description = "Write the URDF that a xacro file expands to.",
        footer = {
            "%nOther commands read xacro themselves.",
            "%nExample:",
            "  rotorkin expand docs/arm.urdf.xacro --arg reach:=0.5"
        })
public final class ExpandCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A xacro file.")
    private String file = "";

    @Mixin
    private final XacroOptions xacro = new XacroOptions();

    @Override
    List<Format> formats() {
        return List.of();
    }

    @Override
    List<String> inputs() {
        return List.of(file);
    }

    @Override
    int run(Writer out) throws IOException {
        Set<String> notes = new LinkedHashSet<>();
        out.write(xacro.loader().notes(notes::add).expand(Path.of(file)));
        out.flush();
        notes.forEach(console()::note);
        return ExitStatus.DONE;
    }
}
