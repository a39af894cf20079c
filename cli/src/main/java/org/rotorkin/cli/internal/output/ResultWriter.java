package org.rotorkin.cli.internal.output;

import java.io.BufferedWriter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;

/** The buffered text of a result. It knows the table that is being written to it, which may hold some text back. */
public final class ResultWriter extends BufferedWriter {
    private final boolean isDraft;
    private Flushable table = () -> {};

    ResultWriter(OutputStream stream, boolean isDraft) {
        super(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
        this.isDraft = isDraft;
    }

    void setTable(Flushable table) {
        this.table = table;
    }

    /** Writes an empty line below all that is answered. */
    public void endAnswer() throws IOException {
        table.flush();
        write('\n');
    }

    /** Sends all that is answered to the reader, in whole lines. A draft has no reader yet. */
    void deliver() throws IOException {
        if (!isDraft) {
            table.flush();
            flush();
        }
    }
}
