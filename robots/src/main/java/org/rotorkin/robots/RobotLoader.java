package org.rotorkin.robots;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.internal.Encodings;

/** Loads arms with a choice of chain and convention. Immutable: each setting gives a new loader. */
public final class RobotLoader {
    /** The largest robot file, in bytes. The largest real ones have well under a hundredth of it. */
    public static final int MAX_FILE_SIZE = 32 << 20;

    private final @Nullable String base;
    private final @Nullable String tip;
    private final @Nullable DhConvention convention;
    private final double rightAngles;
    private final Consumer<String> notes;

    RobotLoader(
            @Nullable String base,
            @Nullable String tip,
            @Nullable DhConvention convention,
            double rightAngles,
            Consumer<String> notes) {
        this.rightAngles = rightAngles;
        this.base = base;
        this.tip = tip;
        this.convention = convention;
        this.notes = notes;
    }

    /** Starts a URDF chain at this link; null means the root. */
    public RobotLoader base(@Nullable String link) {
        return new RobotLoader(link, tip, convention, rightAngles, notes);
    }

    /** Ends a URDF chain at this link; null means the evident one, such as {@code tool0}. */
    public RobotLoader tip(@Nullable String link) {
        return new RobotLoader(base, link, convention, rightAngles, notes);
    }

    /** Reads DH tables in this convention; null means that the file must state it. */
    public RobotLoader convention(@Nullable DhConvention dh) {
        return new RobotLoader(base, tip, dh, rightAngles, notes);
    }

    /** Takes a file's angles that are within this many radians of a multiple of pi/2 as that, with a note. */
    public RobotLoader rightAngles(double tolerance) {
        return new RobotLoader(base, tip, convention, tolerance, notes);
    }

    /** Sends warnings and the choice of tip here, in place of the system logger. */
    public RobotLoader notes(Consumer<String> listener) {
        return new RobotLoader(base, tip, convention, rightAngles, listener);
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
     * Loads a URDF file or a DH table. A file that is not named {@code .urdf} or {@code .csv} is told by its content.
     *
     * @throws BadInputException naming the file, the line and the cause
     */
    public Robot load(Path file) {
        byte[] bytes = read(file);
        return isUrdf(file, bytes)
                ? urdf(bytes, file.toString(), name(file))
                : table(file, bytes, false).robot();
    }

    /** A DH table as it was written, whose lengths may be names; nothing if the name or path is not of such a file. */
    public Optional<DhTable> loadTable(String path) {
        if (Catalog.names().contains(path) || !Files.isRegularFile(Path.of(path))) {
            return Optional.empty();
        }
        byte[] bytes = read(Path.of(path));
        return isUrdf(Path.of(path), bytes)
                ? Optional.empty()
                : Optional.of(table(Path.of(path), bytes, true).table());
    }

    private static byte[] read(Path file) {
        String source = file.toString();
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_FILE_SIZE + 1);
        } catch (IOException e) {
            throw BadInputException.unreadable(source, e);
        }
        if (bytes.length > MAX_FILE_SIZE) {
            throw new BadInputException(source, 0, "a robot file may have at most " + (MAX_FILE_SIZE >> 20) + " MiB");
        }
        return bytes;
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    private static boolean isUrdf(Path file, byte[] bytes) {
        return file.toString().matches("(?is).*\\.(urdf|xacro|xml)")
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

    private Robot urdf(byte[] bytes, String source, String fileName) {
        UrdfParser.Element robot = UrdfParser.parse(bytes, source);
        RightAngles angles = new RightAngles(rightAngles);
        UrdfTree tree = new UrdfTree(robot, source, angles);
        String from = base != null ? base : tree.root(tip);
        String to = tip != null ? tip : EvidentTip.below(tree, tree.rigidRoot(from));
        Robot chain = tree.chain(
                robot.attribute("name").filter(name -> !name.isBlank()).orElse(fileName), from, to, notes);
        angles.note().ifPresent(notes);
        Optional<ControllerFrame> controller = ControllerFrame.of(tree, from, to);
        if (tip == null
                || (base == null && controller.filter(ControllerFrame::differs).isPresent())) {
            notes.accept("using the chain from '" + from + "' to the tip '" + to + "'"
                    + controller.map(frame -> "; " + frame.note(from)).orElse(""));
        }
        return chain;
    }

    private void refuseLinks(String source) {
        if (base != null || tip != null) {
            throw new BadInputException(source, 0, "only a URDF file has links to choose as base and tip");
        }
    }
}
