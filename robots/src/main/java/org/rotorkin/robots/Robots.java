package org.rotorkin.robots;

import java.nio.file.Path;
import org.rotorkin.robots.input.BadInputException;

/** Where arms come from: the catalog; URDF, xacro and MJCF files; and DH tables. */
public final class Robots {
    private Robots() {}

    /**
     * Loads a catalog name or a path. A URDF chain runs from the root to the evident tip.
     *
     * @throws BadInputException naming the file, the line and the cause
     */
    public static Robot load(String nameOrPath) {
        return loader().load(nameOrPath);
    }

    /**
     * Loads a URDF, xacro or MJCF file, or a DH table.
     *
     * @throws BadInputException naming the file, the line and the cause
     */
    public static Robot load(Path file) {
        return loader().load(file);
    }

    /** A loader on which to choose the base, the tip, xacro's arguments or the DH convention. */
    public static RobotLoader loader() {
        return new RobotLoader(Robots::log);
    }

    private static void log(String note) {
        System.getLogger(Robots.class.getName())
                .log(note.startsWith("using ") ? System.Logger.Level.DEBUG : System.Logger.Level.WARNING, note);
    }
}
