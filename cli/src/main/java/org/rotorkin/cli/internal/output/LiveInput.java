package org.rotorkin.cli.internal.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Input that delivers the answers so far before it waits for more. While input keeps coming, output stays buffered. */
public final class LiveInput extends InputStream {
    private final InputStream in;
    private final ResultWriter out;
    private boolean owesAnswers;
    private long waitedNanos;

    /**
     * Only a read tells a pause from the end. So the first answers are held this long in all, and a short table that
     * is piped in is laid out as it would be from a file.
     */
    private long lingerNanos = TimeUnit.MILLISECONDS.toNanos(100);

    /** Reads {@code in}, and delivers {@code out} when the input pauses. */
    public LiveInput(InputStream in, ResultWriter out) {
        this.in = in;
        this.out = out;
    }

    /** Says that a row has been answered. */
    public void answered() {
        owesAnswers = true;
    }

    /** How long the writer has kept us waiting. */
    public long waitedNanos() {
        return waitedNanos;
    }

    @Override
    public int available() throws IOException {
        return in.available();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (in.available() > 0) {
            return in.read(bytes, offset, length);
        }
        long start = System.nanoTime();
        try {
            if (owesAnswers && lingerNanos > 0) {
                return linger(new FutureTask<>(() -> in.read(bytes, offset, length)));
            }
            deliver();
            return in.read(bytes, offset, length);
        } finally {
            waitedNanos += System.nanoTime() - start;
        }
    }

    private int linger(FutureTask<Integer> read) throws IOException {
        Thread reader = new Thread(read, "input");
        reader.setDaemon(true);
        reader.start();
        long start = System.nanoTime();
        try {
            try {
                return read.get(lingerNanos, TimeUnit.NANOSECONDS);
            } catch (TimeoutException paused) {
                deliver();
                return read.get();
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException failed ? failed : new IOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } finally {
            lingerNanos -= System.nanoTime() - start;
        }
    }

    /** A failure is unchecked, so that it does not pass for one of reading. */
    private void deliver() {
        try {
            if (owesAnswers) {
                owesAnswers = false;
                out.deliver();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
