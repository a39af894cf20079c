package org.rotorkin.cli.internal.commands;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.notebooks.kernel.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "notebook",
        description = "Register the Jupyter kernel 'rotorkin' and open the example notebooks.",
        footer = {"%nExample:", "  rotorkin notebook --install-only --prefix .venv"})
public final class NotebookCommand extends ConsoleCommand {
    @Option(names = "--install-only", order = 1, description = "Register the kernel, and open nothing.")
    private boolean installOnly;

    @Option(
            names = "--prefix",
            paramLabel = "DIR",
            order = 2,
            description = "Register it under DIR/share/jupyter, as for a virtual environment, and not for this user.")
    private @Nullable Path prefix;

    @Option(
            names = "--folder",
            paramLabel = "DIR",
            order = 3,
            description = "Where your copies of the notebooks go; rotorkin-notebooks by default. None is overwritten.")
    private Path folder = Path.of("rotorkin-notebooks");

    @Override
    public Integer call() throws IOException, InterruptedException {
        // The kernel runs in a JVM of its own, so JShell need not be among this one's modules.
        if (ModuleFinder.ofSystem().find("jdk.jshell").isEmpty()) {
            throw new IllegalArgumentException("the kernel needs a whole JDK, but this Java has no JShell");
        }
        Optional<List<String>> jupyter = jupyter();
        Path data = (prefix == null ? Installation.userData() : prefix.resolve("share/jupyter")).toAbsolutePath();
        try {
            Path spec = Installation.register(data);
            if (installOnly) {
                console().note("registered the kernel in " + spec.getParent());
                return ExitStatus.DONE;
            }
            if (jupyter.isEmpty()) {
                throw new IllegalArgumentException(
                        "Jupyter was not found; install it with 'pip install notebook' or 'apt install jupyter-notebook', and run this again");
            }
            Installation.copyExamples(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ProcessBuilder server =
                new ProcessBuilder(jupyter.get()).directory(folder.toFile()).inheritIO();
        server.environment().merge("JUPYTER_PATH", data.toString(), (old, own) -> own + File.pathSeparator + old);
        return server.start().waitFor();
    }

    private static Optional<List<String>> jupyter() {
        List<String> folders =
                List.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1));
        return Stream.of("jupyter-lab", "jupyter-notebook", "jupyter-lab.exe", "jupyter-notebook.exe")
                .flatMap(name -> folders.stream().map(place -> new File(place, name)))
                .filter(File::canExecute)
                .findFirst()
                .map(program -> List.of(program.getAbsolutePath()));
    }
}
