package org.rotorkin.cli.internal.output;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The three standard streams. Results go to {@code out}; notes and progress go to {@code err}. */
public record Console(InputStream in, OutputStream out, OutputStream errBytes, PrintWriter err) {
    /** Writes notes in UTF-8, and flushes each line. */
    public Console(InputStream in, OutputStream out, OutputStream err) {
        this(in, out, err, new PrintWriter(err, true, StandardCharsets.UTF_8));
    }

    /** Tells the user something, in one line. */
    public void note(String message) {
        err.println("rotorkin: " + printable(message).replace('\n', ' '));
    }

    /** Names from a file must not steer the terminal. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", "?");
    }
}
