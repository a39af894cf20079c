package org.rotorkin.solvers.motion.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rotorkin.solvers.ik.IkSolver;
import org.rotorkin.solvers.ik.Solution;
import org.rotorkin.solvers.internal.Vectors;

/**
 * The advance of an arm whose solutions are isolated. Branches meet only at singularities. So beside one, every solution
 * of the next row is offered to the candidates there, and taken if a continuous motion leads to it.
 */
final class Branching extends Advance {
    /** Two landings on one solution differ by less than this, beyond what the tolerance explains. */
    private static final double SAME = 1e-7;

    /** How many of the candidates beside a singularity try for one solution, the most promising first. */
    private static final int SUITORS = 3;

    /** No arm has this many solutions with their turns, so more are members of families, and the dearest go. */
    private static final int MOST_CANDIDATES = 4096;

    /** A step may hold a singularity if the least singular value would vanish within this many at its rate. */
    private static final double STEPS_AHEAD = 2;

    /** How often solutions are offered on the way to the middle of the zone that the tolerance makes of a fold. */
    private static final double OFFERS_IN_ZONE = 3;

    /** A fork that is this much longer than the rows' usual steps is a swing. Only the thorough search tries those. */
    static final double SWING = 0.3;

    /** A least singular value under this many tolerances may be the poses' rounding alone. */
    private static final double SINGULAR = 10;

    /** Whether solutions are offered wherever a singularity could be, and not only where the approach shows one. */
    private final boolean isThorough;

    /** How far the joints have moved since the last offer. */
    private double sinceOffer;

    Branching(PathArm arm, Wishes wishes, boolean isThorough) {
        super(arm, wishes);
        this.isThorough = isThorough;
    }

    @Override
    List<Candidate> begin(List<Candidate> seeds) {
        return thinned(seeds).candidates();
    }

    @Override
    List<Candidate> to(int row, Leg leg, List<Candidate> before) {
        List<Candidate> carried = new ArrayList<>(before.size());
        List<Candidate> beside = new ArrayList<>();
        boolean isAnyLost = false;
        double longest = 0;
        double shortest = Double.POSITIVE_INFINITY;
        for (Candidate from : before) {
            Candidate next = carry(from, row, leg, carried);
            isAnyLost |= next == null;
            longest = next == null ? longest : Math.max(longest, Vectors.gap(from.q(), next.q()));
            shortest = next == null ? shortest : Math.min(shortest, Vectors.gap(from.q(), next.q()));
            if (next == null || mayFork(from, next)) {
                beside.add(from);
            }
        }
        sinceOffer = beside.isEmpty() ? sinceOffer + longest : 0;
        if (beside.isEmpty()) {
            return carried;
        }
        Front front = thinned(carried);
        IkSolver solver = isThorough || isAnyLost ? arm.solver() : arm.exactSolver();
        for (Solution solution :
                solver.solve(leg.to().pose(), beside.get(0).q()).nearestTurns()) {
            offer(
                    solution.joints(),
                    beside,
                    isAnyLost,
                    isThorough ? Double.POSITIVE_INFINITY : SWING + STEPS_AHEAD * shortest,
                    row,
                    leg,
                    front);
        }
        List<Candidate> all = thinned(front.candidates()).candidates();
        return all.subList(0, Math.min(all.size(), MOST_CANDIDATES));
    }

    static boolean isSingular(Stance stance, PathArm arm) {
        return stance.sigma() < SINGULAR * arm.tolerance();
    }

    /** Whether a step may pass a singularity, or leave one, or come within the tolerance of one. */
    private boolean mayFork(Candidate from, Candidate next) {
        double before = from.stance().sigma();
        double after = next.stance().sigma();
        double least = Math.min(before, after);
        double fastest = arm.lever() * Vectors.gap(from.q(), next.q());
        // At a fold, the pose is about sigma² / lever from the edge.
        double zone = 3 * Math.sqrt(arm.lever() * arm.tolerance());
        if (isThorough) {
            return least < STEPS_AHEAD * fastest + zone;
        }
        double rate = Math.min(fastest, Math.max(Math.abs(after - before), Math.abs(before - from.sigmaBefore())));
        boolean staysSingular = Math.max(before, after) < arm.tolerance();
        return !staysSingular
                && (least < STEPS_AHEAD * rate || (least < zone && sinceOffer + fastest > zone / OFFERS_IN_ZONE));
    }

    /** @param farthest the longest step to the solution that is worth a try */
    private void offer(
            double[] solution,
            List<Candidate> beside,
            boolean isAnyLost,
            double farthest,
            int row,
            Leg leg,
            Front front) {
        Stance root = arm.at(solution, leg.to());
        // Where the tolerance leaves a joint free by a radian, a solution is only noise, and a carried candidate does
        // better.
        if (!isAnyLost && root.sigma() < arm.tolerance()) {
            return;
        }
        List<Suit> suits = new ArrayList<>();
        for (Candidate from : beside) {
            double[] q = from.room().turnedTowards(solution, from.q(), Moves.FINE);
            for (int joint = 0; joint < q.length; joint++) {
                q[joint] = arm.moves(joint) ? q[joint] : from.q()[joint];
            }
            double step = Vectors.gap(from.q(), q);
            // From a singular stretch, a long step is a self-motion, which smoothing will spread over it.
            boolean isWorthATry = step < farthest || isSingular(from.stance(), arm);
            if (isWorthATry && moves.mayJoin(from.stance(), root, step, leg)) {
                suits.add(new Suit(from, q, from.cost() + wishes.costOf(from.q(), q)));
            }
        }
        suits.sort(Comparator.comparingDouble(Suit::cost));
        int failures = 0;
        double radius = radius(root);
        for (Suit suit : suits) {
            Room room = suit.from().room();
            if (front.better(suit.q(), room.after(suit.q()), suit.cost() + radius, radius) == null) {
                Stance end = moves.land(suit.q(), leg.to(), room);
                if (end != null && moves.crosses(suit.from().stance(), end, leg, room)) {
                    front.add(extended(suit.from(), end).forked(row));
                } else if (!wishes.lookAtJoints() && ++failures == SUITORS) {
                    return;
                }
            }
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Suit(Candidate from, double[] q, double cost) {}

    private Front thinned(List<Candidate> candidates) {
        return Front.thinned(arm.robot(), candidates, candidate -> radius(candidate.stance()), (kept, other) -> true);
    }

    /** How far apart two configurations may be that stand for one solution. */
    private double radius(Stance stance) {
        return SAME + Math.min(Moves.FINE / 2, 2 * arm.tolerance() / stance.sigma());
    }
}
