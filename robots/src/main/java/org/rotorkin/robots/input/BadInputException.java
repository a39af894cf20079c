package org.rotorkin.robots.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Input that cannot be used. The message names the file, the line where there is one, and the cause. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 60;

    private final String text;

    /** A problem at a line, counted from 1; line 0 stands for the whole file. */
    public BadInputException(String source, long line, String cause) {
        // Names from a file may hold line breaks, or codes that steer a terminal.
        this.text =
                (source + (line > 0 ? ", line " + line : "") + ": " + cause).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
    }

    /** A file that could not be opened or read. */
    public static BadInputException unreadable(String source, IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "there is no such file"
                : "cannot be read: "
                        + (cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage());
        BadInputException problem = new BadInputException(source, 0, reason);
        problem.initCause(cause);
        return problem;
    }

    /** A user's text as it goes into a message: in quotes, on one line, and cut if long. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cntrl}", "?") + "'";
    }

    @Override
    public String getMessage() {
        return text;
    }
}
