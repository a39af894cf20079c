package org.rotorkin.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** What every command has: the streams, and the choice of where its result goes and in what form. */
abstract class BaseCommand implements Callable<Integer> {
    @ParentCommand
    private @Nullable Main parent;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 90,
            description =
                    "text, csv or json; latex for formulas. By default the ending of --output decides; else csv for an --input table, and text otherwise.")
    private @Nullable Format format;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            order = 91,
            description = "Write the result here. The file is replaced only on success.")
    private @Nullable Path output;

    enum Format {
        TEXT,
        CSV,
        JSON,
        LATEX
    }

    /** Writes the result, and returns the exit status. */
    abstract int run(Writer out) throws IOException;

    /** The files that the command reads, which its output must not replace. */
    List<String> inputs() {
        return List.of();
    }

    boolean readsTable() {
        return false;
    }

    boolean writesLatex() {
        return false;
    }

    final Console console() {
        return Objects.requireNonNull(parent).console();
    }

    final Format format() {
        if (format != null) {
            return format;
        }
        String name = String.valueOf(output).toLowerCase(Locale.ROOT);
        return name.endsWith(".json") ? Format.JSON : name.endsWith(".csv") || readsTable() ? Format.CSV : Format.TEXT;
    }

    @Override
    public final Integer call() {
        if (format == Format.LATEX && !writesLatex()) {
            throw new IllegalArgumentException("--format is text, csv or json here; latex is for formulas");
        }
        try (Destination destination = output == null || output.toString().equals("-")
                ? Destination.of(console().out())
                : Destination.of(output, inputs())) {
            int status = run(destination.writer());
            if (status != Main.UNDECIDED) {
                destination.commit();
            } else if (destination.replacesFile()) {
                console().note("undecided, so " + output + " is left as it was");
            }
            return status;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
