package org.rotorkin.robots.internal.xml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.rotorkin.robots.input.BadInputException;

/** The files of one robot: the first, and those that it includes. Together they have a limit of size. */
public final class Sources {
    public static final int MAX_SIZE = 32 << 20;

    private final Map<Path, Element> parsed = new HashMap<>();

    private int size;

    public byte[] bytes(Path file) {
        String source = file.toString();
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_SIZE - size + 1);
        } catch (IOException e) {
            throw BadInputException.unreadable(source, e);
        }
        size += bytes.length;
        if (size > MAX_SIZE) {
            throw new BadInputException(
                    source,
                    0,
                    "a robot file may have at most " + (MAX_SIZE >> 20) + " MiB"
                            + (size == bytes.length ? "" : ", with all that it includes"));
        }

        return bytes;
    }

    /** The root of an included file. Its elements' places do not say how it was reached. */
    public Element included(Path file, Place.Via via) {
        if (!Files.isRegularFile(file)) {
            throw via.place().problem("there is no file " + file + " to include");
        }
        try {
            return parsed.computeIfAbsent(file, unused -> XmlReader.parse(bytes(file), file.toString()));
        } catch (BadInputException e) {
            throw via.place().problem("the included file cannot be used: " + e.getMessage());
        }
    }

    /** A name in a file, as a path. Nothing if it can be none here, or is on another host. */
    public static Optional<Path> beside(Path file, String name) {
        try {
            Path path = file.resolveSibling(name);
            return path.toString().startsWith("\\\\") && !file.toString().startsWith("\\\\")
                    ? Optional.empty()
                    : Optional.of(path);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The same for all names of one file. */
    public static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }
}
