package org.rotorkin.notebooks.kernel;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.dflib.jjava.jupyter.channels.JupyterConnection;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.JupyterIO;
import org.dflib.jjava.jupyter.kernel.KernelConnectionProperties;
import org.dflib.jjava.jupyter.kernel.LanguageInfo;
import org.dflib.jjava.jupyter.kernel.ReplacementOptions;
import org.dflib.jjava.jupyter.kernel.comm.CommManager;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.kernel.display.Renderer;
import org.dflib.jjava.jupyter.kernel.magic.MagicsRegistry;
import org.dflib.jjava.jupyter.kernel.util.StringStyler;
import org.jspecify.annotations.Nullable;

/** The kernel {@code rotorkin}: Java in JShell, with the library imported and its values shown. */
final class JupyterKernel extends BaseKernel {
    /** JShell starts while Jupyter is still connecting. */
    private final CompletableFuture<Cells> cells = CompletableFuture.supplyAsync(Cells::new);

    JupyterKernel() {
        super(
                "Rotorkin",
                Objects.requireNonNullElse(JupyterKernel.class.getPackage().getImplementationVersion(), "unreleased"),
                new LanguageInfo.Builder("java")
                        .version(String.valueOf(Runtime.version().feature()))
                        .mimetype("text/x-java")
                        .fileExtension(".java")
                        .pygments("java")
                        .codemirror("text/x-java")
                        .build(),
                List.of(),
                null,
                new JupyterIO(StandardCharsets.UTF_8),
                new CommManager(),
                new Renderer(),
                null,
                new MagicsRegistry(),
                true,
                new StringStyler.Builder().build());
    }

    /** Serves Jupyter until it shuts the kernel down. The one argument is Jupyter's connection file. */
    public static void main(String[] args) throws IOException, GeneralSecurityException {
        // Symja logs through Log4j, which would complain that this program has no back end for it.
        System.getProperties()
                .putIfAbsent(
                        "log4j2.loggerContextFactory", "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
        System.getProperties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
        JupyterKernel kernel = new JupyterKernel();
        JupyterConnection connection =
                new JupyterConnection(KernelConnectionProperties.parse(Files.readString(Path.of(args[0]))));
        ProcessHandle.current().parent().ifPresent(jupyter -> {
            var unused = jupyter.onExit().thenRun(() -> Runtime.getRuntime().halt(0));
        });
        kernel.onStartup();
        kernel.becomeHandlerForConnection(connection);
        connection.connect();
        connection.waitUntilClose();
        System.exit(0);
    }

    @Override
    public @Nullable Object evalRaw(String source) {
        try {
            return cells.join().run(source);
        } finally {
            System.out.flush();
            System.err.flush();
        }
    }

    @Override
    public @Nullable DisplayData inspect(String code, int at, boolean extraDetail) {
        List<String> signatures = cells.join().signatures(code, code.offsetByCodePoints(0, at));
        return signatures.isEmpty() ? null : new DisplayData(String.join("\n", signatures));
    }

    /** Jupyter counts positions in code points. */
    @Override
    public ReplacementOptions complete(String code, int at) {
        ReplacementOptions options = cells.join().complete(code, code.offsetByCodePoints(0, at));
        return new ReplacementOptions(options.getReplacements(), code.codePointCount(0, options.getSourceStart()), at);
    }

    @Override
    public String isComplete(String code) {
        return cells.join().isComplete(code) ? IS_COMPLETE_YES : "    ";
    }

    @Override
    public void interrupt() {
        cells.join().interrupt();
    }

    @Override
    public List<String> formatError(Throwable error) {
        return error instanceof CellError
                ? String.valueOf(error.getMessage()).lines().toList()
                : super.formatError(error);
    }

    @Override
    public void onShutdown(boolean isRestarting) {
        super.onShutdown(isRestarting);
        cells.join().close();
    }
}
