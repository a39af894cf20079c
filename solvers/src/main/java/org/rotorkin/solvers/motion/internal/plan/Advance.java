package org.rotorkin.solvers.motion.internal.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rotorkin.solvers.internal.Vectors;

/** Takes a front from row to row. Each candidate is carried; a subclass adds the routes that fork off. For one thread. */
abstract class Advance {
    /** The tolerance leaves the joints loose if it lets them move by more than this share of a step. */
    private static final double LOOSE = 0.1;

    final PathArm arm;
    final Wishes wishes;
    final Moves moves;

    Advance(PathArm arm, Wishes wishes) {
        this.arm = arm;
        this.wishes = wishes;
        this.moves = new Moves(arm, wishes);
    }

    /** The first front, from some seeds. */
    abstract List<Candidate> begin(List<Candidate> seeds);

    /** The front at a row, from that at the row before. It is empty if no route goes on. */
    abstract List<Candidate> to(int row, Leg leg, List<Candidate> before);

    /** Carries a candidate, and adds it to a list with the routes that stay in a turn which it leaves. */
    final @Nullable Candidate carry(Candidate from, int row, Leg leg, List<Candidate> into) {
        return carry(from, row, leg, into, false);
    }

    private @Nullable Candidate carry(Candidate from, int row, Leg leg, List<Candidate> into, boolean forks) {
        Stance end = moves.carry(from.stance(), leg, from.room());
        if (end == null) {
            return null;
        }
        Candidate next = forks ? extended(from, end).forked(row) : extended(from, end);
        into.add(next);
        if (!next.room().equals(from.room())) {
            from.room().leftBy(end.q()).forEach(window -> carry(from.within(window), row, leg, into, true));
        }
        return next;
    }

    final Candidate extended(Candidate from, Stance end) {
        double step = Vectors.gap(from.q(), end.q());
        double sigma = Math.min(from.stance().sigma(), end.sigma());
        return from.carried(end, wishes.costOf(from.q(), end.q()), arm.tolerance() >= LOOSE * step * sigma);
    }
}
