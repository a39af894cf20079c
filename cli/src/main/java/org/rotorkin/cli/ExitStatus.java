package org.rotorkin.cli;

/** The statuses with which a command ends. */
final class ExitStatus {
    static final int DONE = 0;
    static final int NO = 1;

    /** An argument or a file was refused, or the result could not be written. */
    static final int BAD_INPUT = 2;

    static final int UNDECIDED = 3;

    /** A fault of this program, as in sysexits.h. */
    static final int INTERNAL_ERROR = 70;

    /** What a shell reports for a program whose reader has gone, as with {@code | head}. */
    static final int BROKEN_PIPE = 141;

    private ExitStatus() {}
}
