package org.rotorkin.robots;

import java.util.Optional;
import java.util.function.Supplier;

/** Reads what kinematics can do without, so that a fault in it does no harm. */
final class Unneeded {
    private Unneeded() {}

    static <T> Optional<T> read(Supplier<Optional<T>> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException fault) {
            return Optional.empty();
        }
    }
}
