package org.rotorkin.robots;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.internal.Encodings;
import org.rotorkin.robots.internal.xml.Sources;

/** Loads arms with a choice of chain and convention. Immutable: each setting gives a new loader. */
public final class RobotLoader {
    /** The largest robot file in bytes, with all that it includes. The largest real ones have well under a hundredth of it. */
    public static final int MAX_FILE_SIZE = Sources.MAX_SIZE;

    /** What concerns XML files. */
    record Choices(
            @Nullable String base,
            @Nullable String tip,
            double rightAngles,
            Map<String, String> arguments,
            Map<String, Path> packages,
            Consumer<String> notes) {}

    private @Nullable String base;
    private @Nullable String tip;
    private @Nullable DhConvention convention;
    private double rightAngles;
    private final Map<String, String> arguments = new HashMap<>();
    private final Map<String, Path> packages = new HashMap<>();
    private Consumer<String> notes;

    RobotLoader(Consumer<String> notes) {
        this.notes = notes;
    }

    private RobotLoader with(Consumer<RobotLoader> change) {
        RobotLoader copy = new RobotLoader(notes);
        copy.base = base;
        copy.tip = tip;
        copy.convention = convention;
        copy.rightAngles = rightAngles;
        copy.arguments.putAll(arguments);
        copy.packages.putAll(packages);
        change.accept(copy);
        return copy;
    }

    /** Starts the chain at this link, or at this body or site of an MJCF file; null means the root. */
    public RobotLoader base(@Nullable String link) {
        return with(copy -> copy.base = link);
    }

    /** Ends the chain at this link, body or site; null means the evident one, such as {@code tool0}. */
    public RobotLoader tip(@Nullable String link) {
        return with(copy -> copy.tip = link);
    }

    /** Reads DH tables in this convention; null means that the file must state it. */
    public RobotLoader convention(@Nullable DhConvention dh) {
        return with(copy -> copy.convention = dh);
    }

    /** Takes a file's angles that are within this many radians of a multiple of pi/2 as that, with a note. */
    public RobotLoader rightAngles(double tolerance) {
        return with(copy -> copy.rightAngles = tolerance);
    }

    /** Gives a xacro file's argument a value, as {@code name:=value} does. */
    public RobotLoader arg(String name, String value) {
        return with(copy -> copy.arguments.put(name, value));
    }

    /** Says where a ROS package lies. Others are looked for around the file, and by ROS's environment variables. */
    public RobotLoader rosPackage(String name, Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(
                    folder.toString(), 0, "there is no such folder for the package " + BadInputException.quote(name));
        }
        return with(copy -> copy.packages.put(name, folder));
    }

    /** Sends warnings and the choice of tip here, in place of the system logger. */
    public RobotLoader notes(Consumer<String> listener) {
        return with(copy -> copy.notes = listener);
    }

    /**
     * Loads a catalog name or, failing that, a path.
     *
     * @throws BadInputException naming the file, the line and the cause
     */
    public Robot load(String nameOrPath) {
        if (Catalog.names().contains(nameOrPath)) {
            refuseLinks(nameOrPath);
            return Catalog.robot(nameOrPath);
        }
        if (nameOrPath.matches("[\\w -]*") && !Files.exists(Path.of(nameOrPath))) {
            throw new BadInputException(
                    nameOrPath,
                    0,
                    "there is no such file, and the catalog has only " + String.join(", ", Catalog.names()));
        }
        return load(Path.of(nameOrPath));
    }

    /**
     * Loads a URDF, xacro or MJCF file, or a DH table. They are told by their content.
     *
     * @throws BadInputException naming the file, the line and the cause
     */
    public Robot load(Path file) {
        Sources sources = new Sources();
        byte[] bytes = sources.bytes(file);
        return isXml(file, bytes)
                ? xml(file, sources).robot(bytes, name(file))
                : table(file, bytes, false).robot();
    }

    /**
     * The URDF that a xacro file expands to, without its comments.
     *
     * @throws BadInputException naming the file, the line and the cause
     */
    public String expand(Path file) {
        Sources sources = new Sources();
        return xml(file, sources).expanded(sources.bytes(file));
    }

    private XmlRobots xml(Path file, Sources sources) {
        return new XmlRobots(file, new Choices(base, tip, rightAngles, arguments, packages, notes), sources);
    }

    /** A DH table as it was written, whose lengths may be names; nothing if the name or path is not of such a file. */
    public Optional<DhTable> loadTable(String path) {
        if (Catalog.names().contains(path) || !Files.isRegularFile(Path.of(path))) {
            return Optional.empty();
        }
        byte[] bytes = new Sources().bytes(Path.of(path));
        return isXml(Path.of(path), bytes)
                ? Optional.empty()
                : Optional.of(table(Path.of(path), bytes, true).table());
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    private static boolean isXml(Path file, byte[] bytes) {
        return file.toString().matches("(?is).*\\.(urdf|xacro|xml|mjcf)")
                || Encodings.decode(bytes).stripLeading().startsWith("<");
    }

    private DhReader.Contents table(Path file, byte[] bytes, boolean allowsNames) {
        refuseLinks(file.toString());
        BiFunction<RightAngles, Consumer<String>, DhReader.Contents> read = (angles, listener) -> DhReader.read(
                new ByteArrayInputStream(bytes),
                file.toString(),
                name(file),
                convention,
                allowsNames,
                angles,
                listener);
        DhReader.Contents written = read.apply(new RightAngles(0), notes);
        RightAngles angles = new RightAngles(rightAngles);
        DhReader.Contents snapped = rightAngles > 0 ? read.apply(angles, note -> {}) : written;
        if (angles.note().isPresent()
                && angles.spoils(
                        written.table().robot(length -> 1), snapped.table().robot(length -> 1))) {
            notes.accept(
                    "the angles are taken as written: with offsets this long, a small change would make another arm");
            return written;
        }
        angles.note().ifPresent(notes);
        return snapped;
    }

    private void refuseLinks(String source) {
        if (base != null || tip != null) {
            throw new BadInputException(
                    source, 0, "only a URDF, xacro or MJCF file has links to choose as base and tip");
        }
        if (!arguments.isEmpty()) {
            throw new BadInputException(source, 0, "only a xacro file takes arguments");
        }
    }
}
