package org.rotorkin.solvers.motion.internal.plan;

/**
 * The way from one row's pose to the next, or a part of it: a straight line with a steady turn.
 *
 * @param length of the shift in metres and the turn in radians, taken as one vector
 * @param allowance how far from that line the tip may pass
 */
record Leg(Aim from, Aim to, double length, double allowance) {
    Leg upTo(Aim middle) {
        return new Leg(from, middle, length / 2, allowance);
    }

    Leg onFrom(Aim middle) {
        return new Leg(middle, to, length / 2, allowance);
    }

    Aim middle() {
        return from.halfwayTo(to);
    }
}
