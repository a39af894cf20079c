package org.rotorkin.cli.internal.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Optional;

/**
 * Recognises the failure of a write whose reader has gone. Java gives no error number, only the system's words in the
 * user's language, so those words are learnt by writing to a closed pipe of our own.
 */
public final class ClosedPipe {
    private ClosedPipe() {}

    /** Whether a write failed because its reader has gone. */
    public static boolean caused(IOException failure) {
        return words().filter(String.valueOf(failure.getMessage())::contains).isPresent();
    }

    private static Optional<String> words() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            } catch (IOException expected) {
                return Optional.ofNullable(expected.getMessage());
            }
            return Optional.empty();
        } catch (IOException noPipe) {
            return Optional.empty();
        }
    }
}
