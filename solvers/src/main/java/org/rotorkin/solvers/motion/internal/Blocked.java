package org.rotorkin.solvers.motion.internal;

/** Ends the following of a path. It becomes the last event of the trajectory. */
public final class Blocked extends Exception {
    private static final long serialVersionUID = 1;

    /** Why the next pose is not reached. */
    public enum Reason {
        UNREACHABLE,
        OUT_OF_LIMITS,
        JUMP
    }

    private final Reason reason;

    public Blocked(Reason reason, String cause) {
        super(cause, null, false, false);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
