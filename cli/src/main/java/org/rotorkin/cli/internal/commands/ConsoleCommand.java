package org.rotorkin.cli.internal.commands;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cli.internal.output.Console;

/** A command that uses the standard streams. */
public abstract class ConsoleCommand implements Callable<Integer> {
    private @Nullable Console console;

    /** Gives the command its streams, before it is called. */
    public final void connect(Console streams) {
        console = streams;
    }

    final Console console() {
        return Objects.requireNonNull(console);
    }
}
