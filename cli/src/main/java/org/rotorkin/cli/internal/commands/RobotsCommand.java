package org.rotorkin.cli.internal.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.rotorkin.cli.internal.output.TableWriter;
import org.rotorkin.robots.Catalog;
import org.rotorkin.robots.Robots;
import picocli.CommandLine.Command;

@Command(
        name = "robots",
        description = "List the catalog of arms.",
        footer = {"%nColumns: name,joints,description", "%nExample:", "  rotorkin robots"})
public final class RobotsCommand extends BaseCommand {
    @Override
    int run(Writer out) throws IOException {
        TableWriter table = new TableWriter(out, format(), List.of("name", "joints", "description"));
        for (String name : Catalog.names()) {
            table.row(List.of(name, Robots.load(name).signature(), Catalog.description(name)));
        }
        table.finish();
        return ExitStatus.DONE;
    }
}
