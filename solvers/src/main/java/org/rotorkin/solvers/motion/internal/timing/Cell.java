package org.rotorkin.solvers.motion.internal.timing;

/**
 * The part of a parabola between two grid points. The square of the rate ds/dt is linear along it.
 *
 * @param mostAtStart the greatest squared rate at its start that the speed limits allow
 * @param mostAtEnd the same at its end; together they keep the limits all along it
 * @param pace the least time for a unit of s that the speed limits allow at its middle
 */
record Cell(Parabola piece, double from, double to, double mostAtStart, double mostAtEnd, double pace) {
    double length() {
        return to - from;
    }

    /** The time that it takes with these squared rates at its ends. */
    double time(double start, double end) {
        return 2 * length() / (Math.sqrt(start) + Math.sqrt(end));
    }

    /** The second derivative of s in time, which is constant. */
    double push(double start, double end) {
        return (end - start) / (2 * length());
    }
}
