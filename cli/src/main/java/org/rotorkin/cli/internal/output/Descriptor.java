package org.rotorkin.cli.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;
import java.util.regex.Pattern;

/** A name for a stream that is open already, such as /dev/fd/3. The file behind it is not ours to replace. */
record Descriptor(Path path) {
    private static final Pattern NAME = Pattern.compile("(/dev|/proc/\\d+(/task/\\d+)?)/fd/\\d+");

    /** As many as Linux follows. */
    private static final int MOST_LINKS = 40;

    /** The descriptor that a path names, directly or through links, as /dev/stdout does. */
    static Optional<Descriptor> behind(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path folder = path.getParent();
            if (folder == null || !Files.isDirectory(folder)) {
                break;
            }
            path = folder.toRealPath().resolve(path.getFileName());
            if (NAME.matcher(path.toString()).matches()) {
                return Optional.of(new Descriptor(path));
            }
            if (!Files.isSymbolicLink(path)) {
                break;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return Optional.empty();
    }

    /** Whether it is this process's descriptor of that number. */
    boolean isOwn(int number) throws IOException {
        return path.endsWith(Integer.toString(number))
                && (path.startsWith("/dev")
                        || path.startsWith(Path.of("/proc/self").toRealPath()));
    }

    /** A number that the caller did not open may be one by which Java reads its own files. */
    boolean isOpenForWriting() throws IOException {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS)
                && Files.getPosixFilePermissions(path, LinkOption.NOFOLLOW_LINKS)
                        .contains(PosixFilePermission.OWNER_WRITE);
    }
}
