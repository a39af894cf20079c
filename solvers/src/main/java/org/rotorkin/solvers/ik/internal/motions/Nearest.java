package org.rotorkin.solvers.ik.internal.motions;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.Angles;

/**
 * The member of a curve that is inside the limits and nearest a seed, by branch and bound. It lies where the distance
 * has a minimum or a joint is at a limit. Each arc that may hold such a place is bounded by its chord, in each turn that
 * could be best. The most promising is halved until no joint turns back near a limit, and is then given to a {@link Slide}.
 */
final class Nearest {
    /** More halvings than this mean that the curve runs along a limit, or just touches one. */
    private static final int MOST_HALVINGS = 60;

    /** A slope under this may have either sign. The two ends of a curve are one place, but differ by rounding. */
    private static final double LEVEL = 1e-9;

    /**
     * An arc that may hold the member.
     *
     * @param turns what is added to each joint
     * @param share where it is about nearest
     * @param bound no member on it is nearer than this
     * @param isSimple whether the part inside the limits is surely in one piece
     */
    private record Lead(Arc arc, double[] turns, double share, double bound, boolean isSimple) {}

    private final Target target;
    private final Limits limits;
    private final double[] seed;
    private final double[] inside;
    private final double slack;
    private final Slide slide;
    private final PriorityQueue<Lead> leads = new PriorityQueue<>(Comparator.comparingDouble(Lead::bound));

    // The best member of the present curve so far, and its distance.
    private double @Nullable [] best;
    private double least;

    // Of the arc that is being looked at, for each joint.
    private final double[] turns;
    private final double[] lastTurns;
    private final double[] firstTurns;

    // The slopes of half its squared distance at its two ends.
    private double early;
    private double late;

    Nearest(Target target, double[] seed) {
        this.target = target;
        this.limits = target.arm().limits();
        this.seed = seed;
        this.inside = seed.clone();
        limits.clamp(inside);
        this.slack = Tolerances.NEAR_LIMIT * target.arm().accuracy().coarsest();
        this.slide = new Slide(target, seed, slack);
        this.turns = new double[seed.length];
        this.firstTurns = new double[seed.length];
        this.lastTurns = new double[seed.length];
    }

    /** The member, if the curve enters the limits. */
    double @Nullable [] on(Curve curve) {
        leads.clear();
        List<Arc> arcs = curve.arcs();
        double[] bounds = new double[arcs.size()];
        double enough = roughBounds(arcs, bounds);
        best = null;
        least = Double.POSITIVE_INFINITY;
        // The ends of arcs are not quite on the curve, so what they promise may not be kept.
        search(arcs, bounds, Double.NEGATIVE_INFINITY, enough);
        search(arcs, bounds, enough, least);
        return best;
    }

    /** Bounds the distance on each arc by its ends, limits aside. Returns the least distance of an end inside the limits. */
    private double roughBounds(List<Arc> arcs, double[] bounds) {
        double inside = Double.POSITIVE_INFINITY;
        double before = limits.wrappedCost(arcs.get(0).from(), seed);
        for (int k = 0; k < bounds.length; k++) {
            Arc arc = arcs.get(k);
            double after = limits.wrappedCost(arc.to(), seed);
            // A chord comes nearer than its ends by no more than Pythagoras allows.
            double half = limits.largestUnit() * arc.length() / 2;
            double onChord = (before < after ? before : after) - half * half;
            bounds[k] = Math.sqrt(onChord > 0 ? onChord : 0) - limits.largestUnit() * (arc.sag() + slack);
            if (after < inside) {
                double placed = limits.placedCost(arc.to(), seed);
                inside = placed < inside ? placed : inside;
            }
            before = after;
        }
        return Math.sqrt(inside);
    }

    /** Searches the arcs whose rough bounds lie in a range. */
    private void search(List<Arc> arcs, double[] bounds, double from, double to) {
        for (int k = 0; k < bounds.length; k++) {
            if (bounds[k] >= from && bounds[k] < to) {
                bounds[k] = survey(arcs.get(k), to);
            }
        }
        int halvings = 0;
        for (Lead lead = leads.poll(); lead != null && lead.bound() < least; lead = leads.poll()) {
            if (lead.isSimple()) {
                double[] q = slide.from(lead.arc(), lead.turns(), lead.share(), best);
                double distance = q == null ? least : Math.sqrt(limits.cost(q, seed));
                best = distance < least ? q : best;
                least = Math.min(least, distance);
            } else if (halvings++ < MOST_HALVINGS) {
                System.arraycopy(lead.turns(), 0, turns, 0, turns.length);
                lead.arc().halves(target).forEach(half -> bound(half, true));
            } else {
                target.doubt();
                break;
            }
        }
    }

    /**
     * Finds the turns in which each joint may be inside its limits and nearest the seed, and adds the leads in those. If
     * the arc proves to be no nearer than some distance, it returns a bound of at least that, and otherwise NaN.
     */
    private double survey(Arc arc, double farthest) {
        boolean isPlain = true;
        double leastSquared = 0;
        for (int joint = 0; joint < seed.length; joint++) {
            double middle = arc.middle(joint);
            double spread = Math.abs(arc.rise(joint)) / 2 + arc.sag() + slack;
            double lower = limits.lower(joint);
            double upper = limits.upper(joint);
            double near = inside[joint];
            double first = limits.repeats(joint) ? Limits.wholeTurns(near - middle) : 0;
            double last = first;
            double value = middle + first;
            boolean isInside = value - spread > lower && value + spread < upper;
            if (limits.repeats(joint) && (!isInside || Math.abs(value - near) + spread > Math.PI)) {
                // The next turn down or up may be inside where this is not, or nearer at one end.
                boolean mayFall = value + spread > upper || value + spread > near + Math.PI;
                boolean mayRise = value - spread < lower || value - spread < near - Math.PI;
                first -= mayFall && value + spread - Angles.TURN > lower ? Angles.TURN : 0;
                last += mayRise && value - spread + Angles.TURN < upper ? Angles.TURN : 0;
                last -= value - spread > upper ? Angles.TURN : 0;
                first += value + spread < lower ? Angles.TURN : 0;
            } else if (value + spread < lower || value - spread > upper) {
                return Double.POSITIVE_INFINITY;
            }
            if (first > last + Math.PI) {
                return Double.POSITIVE_INFINITY;
            }
            isPlain &= isInside && first == last;
            firstTurns[joint] = first;
            lastTurns[joint] = last < first + Math.PI ? first : last;
            turns[joint] = first;
            double away = last < first + Math.PI ? Math.abs(middle + first - seed[joint]) - spread : 0;
            leastSquared += away > 0 ? limits.weight(joint) * away * away : 0;
        }
        if (leastSquared >= farthest * farthest) {
            return Math.max(farthest, Math.sqrt(leastSquared));
        }
        if (!isPlain) {
            boundInEachTurn(arc, 0);
        } else if (mayHoldExtreme(arc, 1)) {
            bound(arc, true);
        }
        return Double.NaN;
    }

    private void boundInEachTurn(Arc arc, int from) {
        int joint = from;
        while (joint < seed.length && firstTurns[joint] == lastTurns[joint]) {
            joint++;
        }
        if (joint == seed.length) {
            bound(arc, false);
            return;
        }
        for (double turn = firstTurns[joint]; turn < lastTurns[joint] + Math.PI; turn += Angles.TURN) {
            turns[joint] = turn;
            boundInEachTurn(arc, joint + 1);
        }
    }

    /** Whether the squared distance, taken as a cubic, may have a minimum or, with the sign -1, a maximum. */
    private boolean mayHoldExtreme(Arc arc, double sign) {
        early = 0;
        late = 0;
        double rise = 0;
        for (int joint = 0; joint < seed.length; joint++) {
            double from = limits.weight(joint) * (arc.from().joint(joint) + turns[joint] - seed[joint]);
            double to = limits.weight(joint) * (arc.to().joint(joint) + turns[joint] - seed[joint]);
            early += from * arc.from().tangent(joint);
            late += to * arc.to().tangent(joint);
            rise += (from + to) / 2 * arc.rise(joint);
        }
        // The slope is a quadratic with these three Bézier coefficients.
        double between = 3 * rise / arc.length() - early - late;
        return (sign * early < LEVEL && sign * late > -LEVEL) || (early * late > 0 && early * between < 0);
    }

    /**
     * Adds a lead for the arc in the present turns, unless it is outside the limits or leads downhill to another.
     *
     * @param isWanted whether to add it even then. A half has other ends than its neighbours, so a minimum could slip between
     */
    private void bound(Arc arc, boolean isWanted) {
        double enter = 0;
        double leave = 1;
        double along = 0;
        double chordSquared = 0;
        double fromSquared = 0;
        double sagSquared = 0;
        boolean touches = false;
        boolean isSimple = true;
        for (int joint = 0; joint < seed.length; joint++) {
            double from = arc.from().joint(joint) + turns[joint];
            double rise = arc.rise(joint) == 0 ? Double.MIN_NORMAL : arc.rise(joint);
            double sag = arc.sag(joint) + slack;
            double middle = from + rise / 2;
            double spread = Math.abs(rise) / 2 + sag;
            if (middle - spread < limits.lower(joint) || middle + spread > limits.upper(joint)) {
                double atLower = (limits.lower(joint) - sag - from) / rise;
                double atUpper = (limits.upper(joint) + sag - from) / rise;
                enter = Math.max(enter, rise > 0 ? atLower : atUpper);
                leave = Math.min(leave, rise > 0 ? atUpper : atLower);
                touches = true;
                isSimple &= arc.isMonotone(joint);
            }
            double weight = limits.weight(joint);
            along += weight * (seed[joint] - from) * rise;
            chordSquared += weight * rise * rise;
            fromSquared += weight * (seed[joint] - from) * (seed[joint] - from);
            sagSquared += weight * sag * sag;
        }
        if (enter <= leave && (touches || mayHoldExtreme(arc, 1) || isWanted)) {
            double share = Math.max(enter, Math.min(leave, along / chordSquared));
            double distance = Math.sqrt(Math.max(0, fromSquared - share * (2 * along - share * chordSquared)));
            // Beside a maximum, a slide could go the wrong way and miss the limit.
            isSimple &= !touches || !mayHoldExtreme(arc, -1);
            double start = !touches && early < 0 && late > 0 ? early / (early - late) : share;
            leads.add(new Lead(arc, turns.clone(), start, distance - Math.sqrt(sagSquared), isSimple));
        }
    }
}
