package org.rotorkin.solvers.motion.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.rotorkin.solvers.internal.Vectors;

/**
 * The advance of an arm with spare freedoms. Its candidates are samples of the self-motions that routes have reached. Now
 * and then each sends out two more along its self-motion, into places that are empty or were reached more dearly. So when
 * a limit or an obstacle cuts a self-motion in two, each part has a candidate.
 */
final class Spreading extends Advance {
    /**
     * How finely the self-motions are sampled.
     *
     * @param spacing the least distance between candidates, in radians and metres
     * @param most how many there may be before the spacing is widened
     * @param pace the tip's motion between two spreads, as a share of the spacing
     * @param isWary whether a candidate gives way only to one that a self-motion leads to
     */
    record Effort(double spacing, int most, double pace, boolean isWary) {
        static final Effort USUAL = new Effort(0.2, 80, 0.2, false);
        static final Effort THOROUGH = new Effort(0.1, 400, 0.05, true);
    }

    private static final double WIDEST_SPACING = 1.5;
    private static final double WIDENING = 1.15;

    /** A new candidate is put this many spacings from its parent, so that it is not thinned out at once. */
    private static final double REACH = 1.1;

    private final Effort effort;
    private double spacing;
    private double sinceSpread;

    Spreading(PathArm arm, Wishes wishes, Effort effort) {
        super(arm, wishes);
        this.effort = effort;
        this.spacing = effort.spacing();
    }

    @Override
    List<Candidate> begin(List<Candidate> seeds) {
        sinceSpread = Double.POSITIVE_INFINITY;
        return thinned(seeds, null);
    }

    @Override
    List<Candidate> to(int row, Leg leg, List<Candidate> before) {
        List<Candidate> carried = new ArrayList<>(before.size());
        List<@Nullable Candidate> successors = new ArrayList<>(before.size());
        before.forEach(from -> successors.add(carry(from, row, leg, carried)));
        sinceSpread += leg.length() / arm.lever();
        boolean spreads = sinceSpread >= effort.pace() * spacing;
        Front front = new Front(arm.robot());
        carried.forEach(front::add);
        SplittableRandom random = new SplittableRandom(row);
        for (int k = 0; k < before.size(); k++) {
            Candidate from = before.get(k);
            Candidate next = successors.get(k);
            if (next == null) {
                evade(from, row, leg, front, random);
            } else {
                double step = Vectors.gap(from.q(), next.q());
                if (Math.min(from.stance().sigma(), next.stance().sigma()) < step + Math.sqrt(arm.tolerance())) {
                    cross(from, next, row, leg, front, random);
                }
                if (spreads) {
                    double[] direction = next.stance().selfMotionIn(direction(random));
                    spread(from, next, direction, REACH * spacing, row, leg, front);
                    spread(from, next, direction, -REACH * spacing, row, leg, front);
                }
            }
        }
        if (!spreads && front.candidates().size() <= 2 * effort.most()) {
            return front.candidates();
        }
        sinceSpread = spreads ? 0 : sinceSpread;
        return thinned(front.candidates(), leg);
    }

    private double[] direction(SplittableRandom random) {
        double[] direction = new double[arm.robot().jointCount()];
        Arrays.setAll(direction, joint -> arm.moves(joint) ? random.nextDouble(-1, 1) : 0);
        return direction;
    }

    private static double[] along(double[] q, double[] direction, double distance) {
        return Vectors.plus(q, distance / Math.max(Vectors.norm(direction), Double.MIN_NORMAL), direction);
    }

    private void spread(
            Candidate from, Candidate next, double[] direction, double distance, int row, Leg leg, Front front) {
        double[] guess = next.room().clamped(along(next.q(), direction, distance));
        if (front.better(guess, next.room(), next.costAside(Math.abs(distance)), spacing) != null) {
            return;
        }
        Stance end = moves.land(guess, leg.to(), next.room());
        if (end == null || Vectors.distance(next.q(), end.q()) > 2 * Math.abs(distance)) {
            return;
        }
        Candidate moved = next.movedAside(row, end);
        if (front.better(end.q(), moved.room(), moved.cost(), spacing) == null
                && moves.joins(from.stance(), end, leg, next.room())) {
            front.add(moved);
        }
    }

    /** Looks for the branch on the other side of a singularity, which no self-motion need lead to. */
    private void cross(Candidate from, Candidate next, int row, Leg leg, Front front, SplittableRandom random) {
        double[] weak = next.stance().weakMotionIn(direction(random));
        double[] across = Vectors.plus(weak, -1, next.stance().selfMotionIn(weak));
        double distance = Math.max(4 * Vectors.distance(from.q(), next.q()), Moves.FINE);
        for (double sense : new double[] {1, -1}) {
            fork(from, along(next.q(), across, sense * distance), row, leg, front);
        }
    }

    /** Looks for a way round what has stopped a candidate. */
    private void evade(Candidate from, int row, Leg leg, Front front, SplittableRandom random) {
        double[] direction = from.stance().weakMotionIn(direction(random));
        for (double distance : new double[] {Moves.FINE, -Moves.FINE, effort.spacing(), -effort.spacing()}) {
            fork(from, along(from.q(), direction, distance), row, leg, front);
        }
    }

    private void fork(Candidate from, double[] guess, int row, Leg leg, Front front) {
        Stance end = moves.land(guess, leg.to(), from.room());
        if (end != null && Vectors.gap(guess, end.q()) < WIDEST_SPACING) {
            Candidate other = extended(from, end);
            if (front.better(end.q(), other.room(), Double.POSITIVE_INFINITY, radius(end)) == null
                    && moves.crosses(from.stance(), end, leg, from.room())) {
                front.add(other.forked(row));
            }
        }
    }

    /** Beside a singularity another branch is near, and must not be taken for the same. */
    private double radius(Stance stance) {
        return Math.min(spacing, Math.max(spacing / 4, 2 * stance.sigma() * spacing / effort.spacing()));
    }

    /** Thins candidates out, and fits the spacing to their number. */
    private List<Candidate> thinned(List<Candidate> candidates, @Nullable Leg leg) {
        while (true) {
            List<Candidate> kept = Front.thinned(
                            arm.robot(),
                            candidates,
                            candidate -> radius(candidate.stance()),
                            (better, other) -> leg == null || areLinked(better, other, leg))
                    .candidates();
            if (kept.size() <= effort.most() || spacing >= WIDEST_SPACING) {
                if (2 * kept.size() < effort.most()) {
                    spacing = Math.max(effort.spacing(), spacing / WIDENING);
                }
                return kept.subList(0, Math.min(kept.size(), 4 * effort.most()));
            }
            spacing *= WIDENING;
        }
    }

    private boolean areLinked(Candidate better, Candidate other, Leg leg) {
        if (!effort.isWary() || spacing > 4 * effort.spacing()) {
            return true;
        }
        double[] q = other.room().turnedTowards(better.q(), other.q(), Double.POSITIVE_INFINITY);
        return moves.joins(
                other.stance(), arm.at(q, leg.to()), new Leg(leg.to(), leg.to(), 0, arm.tolerance()), other.room());
    }
}
