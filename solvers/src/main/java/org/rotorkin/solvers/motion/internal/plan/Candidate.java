package org.rotorkin.solvers.motion.internal.plan;

import org.jspecify.annotations.Nullable;
import org.rotorkin.solvers.internal.Vectors;

/**
 * The end of one route from a stretch's first row to the row in hand. It remembers only where the route forked: from
 * each fork it was {@link Moves#carry carried}, which can be done again. So a front needs no memory for its past rows.
 */
final class Candidate {
    /** Smoothing spreads a self-motion over about this much travel, in radians. */
    private static final double SPREAD = 1.5;

    /** A place on a route that carrying does not lead to. */
    record Fork(@Nullable Fork before, int row, Stance stance, Room room) {}

    private final Fork fork;
    private final Stance stance;
    private final Room room;
    private final double cost;
    private final double length;

    /** How much self-motion the last {@link #SPREAD} of travel has to take up. */
    private final double aside;

    /** The part of the cost that smoothing may save, since it arose where the tolerance leaves the joints loose. */
    private final double slack;

    /** The least singular value a row earlier. */
    private final double sigmaBefore;

    private Candidate(
            Fork fork,
            Stance stance,
            Room room,
            double cost,
            double length,
            double aside,
            double slack,
            double sigmaBefore) {
        this.sigmaBefore = sigmaBefore;
        this.fork = fork;
        this.stance = stance;
        this.room = room;
        this.cost = cost;
        this.length = length;
        this.aside = aside;
        this.slack = slack;
    }

    /** A route's beginning, with the cost of getting there. */
    static Candidate first(int row, Stance stance, Room room, double cost) {
        return new Candidate(new Fork(null, row, stance, room), stance, room, cost, 0, 0, 0, Double.POSITIVE_INFINITY);
    }

    /** One row further. */
    Candidate carried(Stance next, double stepCost, boolean isLoose) {
        double step = Vectors.distance(stance.q(), next.q());
        return new Candidate(
                fork,
                next,
                room.after(next.q()),
                cost + stepCost,
                length + step,
                aside / (1 + step / SPREAD),
                slack + (isLoose ? stepCost : 0),
                stance.sigma());
    }

    /** The same route in fewer of its turns. */
    Candidate within(Room narrower) {
        return new Candidate(fork, stance, narrower, cost, length, aside, slack, sigmaBefore);
    }

    /** The same route, marked as one that carrying does not give at its last row. */
    Candidate forked(int row) {
        return new Candidate(new Fork(fork, row, stance, room), stance, room, cost, length, aside, slack, sigmaBefore);
    }

    /** The cost with a self-motion added. Spread over the travel, at right angles to it, that costs less than its length. */
    double costAside(double motion) {
        double over = Math.min(length, SPREAD);
        double added =
                Math.sqrt(over * over + (aside + motion) * (aside + motion)) - Math.sqrt(over * over + aside * aside);
        return cost + added * (length > 0 ? Math.min(1, cost / length) : 1);
    }

    /** The same route, ending a self-motion away. */
    Candidate movedAside(int row, Stance other) {
        double motion = Vectors.distance(stance.q(), other.q());
        return new Candidate(
                        fork,
                        other,
                        room.after(other.q()),
                        costAside(motion),
                        length,
                        aside + motion,
                        slack,
                        sigmaBefore)
                .forked(row);
    }

    Fork fork() {
        return fork;
    }

    Stance stance() {
        return stance;
    }

    double[] q() {
        return stance.q();
    }

    Room room() {
        return room;
    }

    double cost() {
        return cost;
    }

    double slack() {
        return slack;
    }

    double sigmaBefore() {
        return sigmaBefore;
    }
}
