package org.rotorkin.cli.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.input.BadInputException;

/** Where a result goes. A file is written beside its place and moved there when complete, so a failure loses nothing. */
public final class Destination implements Closeable {
    private final ResultWriter writer;
    private final boolean ownsStream;
    private final @Nullable Path draft;
    private final @Nullable Path target;

    private Destination(OutputStream stream, boolean ownsStream, @Nullable Path draft, @Nullable Path target) {
        this.writer = new ResultWriter(stream, draft != null);
        this.ownsStream = ownsStream;
        this.draft = draft;
        this.target = target;
    }

    /** A stream that is open already. */
    public static Destination of(OutputStream stream) {
        return new Destination(stream, false, null, null);
    }

    /** A file, which must not be one of the inputs. */
    public static Destination of(Path file, List<String> inputs, Console console) {
        try {
            if (Files.isDirectory(file)) {
                throw new BadInputException(file.toString(), 0, "--output must be a file, not a folder");
            }
            if (Files.isRegularFile(file)) {
                refuseInputs(file, inputs);
            }
            Optional<Descriptor> descriptor = Descriptor.behind(file);
            if (descriptor.isPresent()) {
                return appending(file, descriptor.get(), console);
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                return new Destination(Files.newOutputStream(file), true, null, null);
            }
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new AccessDeniedException(file.toString());
            }
            Path draft = target.resolveSibling(
                    ".rotorkin-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
            draft.toFile().deleteOnExit();
            return new Destination(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), true, draft, target);
        } catch (IOException e) {
            throw new BadInputException(
                    file.toString(),
                    0,
                    "cannot be written: "
                            + (e instanceof NoSuchFileException
                                    ? "its folder does not exist"
                                    : e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
        }
    }

    private static Destination appending(Path file, Descriptor descriptor, Console console) throws IOException {
        if (descriptor.isOwn(1) || descriptor.isOwn(2)) {
            return of(descriptor.isOwn(1) ? console.out() : console.errBytes());
        }
        if (!descriptor.isOpenForWriting()) {
            throw new BadInputException(file.toString(), 0, "cannot be written: it is not open for writing");
        }
        return new Destination(Files.newOutputStream(descriptor.path(), StandardOpenOption.APPEND), true, null, null);
    }

    private static void refuseInputs(Path file, List<String> inputs) throws IOException {
        for (String input : inputs) {
            Path read = Path.of(input.equals("-") ? "/dev/stdin" : input);
            if (Files.exists(read) && Files.isSameFile(file, read)) {
                throw new BadInputException(file.toString(), 0, "--output would overwrite an input");
            }
        }
    }

    /** The writer for the result. */
    public ResultWriter writer() {
        return writer;
    }

    /** Whether the result is a draft until it is committed. */
    public boolean replacesFile() {
        return draft != null;
    }

    /** Completes the result, and moves a draft to its place. */
    public void commit() throws IOException {
        writer.flush();
        if (draft != null && target != null) {
            writer.close();
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            if (ownsStream) {
                writer.close();
            } else {
                writer.flush();
            }
        } finally {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
