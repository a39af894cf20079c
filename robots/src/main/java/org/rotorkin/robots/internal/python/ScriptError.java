package org.rotorkin.robots.internal.python;

/** Why an expression or a macro has no value. Whoever knows the file and the line adds them. */
public class ScriptError extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ScriptError(String cause) {
        super(cause, null, false, false);
    }

    public String cause() {
        return String.valueOf(getMessage());
    }
}
