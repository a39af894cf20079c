package org.rotorkin.cli.internal.commands;

/** The statuses with which a command ends. */
public final class ExitStatus {
    static final int DONE = 0;
    static final int NO = 1;

    /** An argument or a file was refused, or the result could not be written. */
    public static final int BAD_INPUT = 2;

    static final int UNDECIDED = 3;

    /** A fault of this program, as in sysexits.h. */
    public static final int INTERNAL_ERROR = 70;

    /** What a shell reports for a program whose reader has gone, as with {@code | head}. */
    public static final int BROKEN_PIPE = 141;

    private ExitStatus() {}
}
