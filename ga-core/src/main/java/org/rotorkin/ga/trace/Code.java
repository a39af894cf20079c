package org.rotorkin.ga.trace;

/** A generated class. How the rows lie in the arrays is up to the {@link Emitter} that wrote it. */
interface Code {
    void run(double[] in, int inStart, double[] out, int outStart, double[] scratch, int scratchStart);
}
