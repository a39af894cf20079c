package org.rotorkin.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** A command that uses the standard streams. */
abstract class ConsoleCommand implements Callable<Integer> {
    private @Nullable Console console;

    /** Gives the command its streams, before it is called. */
    final void connect(Console streams) {
        console = streams;
    }

    final Console console() {
        return Objects.requireNonNull(console);
    }
}
