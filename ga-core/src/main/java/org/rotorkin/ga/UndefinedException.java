package org.rotorkin.ga;

/** An operation has no value here, as a division by zero has none. Other arithmetic exceptions may mean only that none was found. */
public final class UndefinedException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    /** With the cause in words. */
    public UndefinedException(String message) {
        super(message);
    }
}
