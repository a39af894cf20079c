package org.rotorkin.robots.internal.xacro;

import java.util.Optional;
import java.util.regex.Pattern;
import org.rotorkin.robots.internal.python.ScriptError;

/** A value that needs a package which is missing. That is a fault only where the kinematics need the value. */
final class Unavailable extends ScriptError {
    private static final long serialVersionUID = 1;

    /** A missing package's folder is its name between these, which no file can hold. */
    private static final String MARK = "\0";

    private static final Pattern FOLDER = Pattern.compile("(?:file://)?" + MARK + "([^" + MARK + "]*)" + MARK);

    Unavailable(String cause) {
        super(cause);
    }

    static String folderOf(String missingPackage) {
        return MARK + missingPackage + MARK;
    }

    static Optional<String> packageIn(String path) {
        return FOLDER.matcher(path).results().map(folder -> folder.group(1)).findFirst();
    }

    /** With the folders of missing packages as ROS's addresses. */
    static String asAddresses(String text) {
        return text.contains(MARK) ? FOLDER.matcher(text).replaceAll("package://$1") : text;
    }

    static String advice(String missingPackage) {
        return "the package '" + missingPackage + "' was not found; give its folder with --package " + missingPackage
                + "=DIR";
    }
}
