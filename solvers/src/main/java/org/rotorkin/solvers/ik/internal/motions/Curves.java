package org.rotorkin.solvers.ik.internal.motions;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The self-motions of one pose that have been found, for an arm with one spare joint. Each is followed once. */
final class Curves {
    private static final int SLICES_PER_ROUND = 6;

    /** How often {@link #search} can be asked. */
    static final int ROUNDS = SpareArm.STARTS / SLICES_PER_ROUND;

    /** An arm with seven joints has at most 16 (Burdick). More are parts of curves that did not close. */
    private static final int MOST_CURVES = 48;

    /** Another curve is at least about this many wedges away. */
    private static final double CLEARANCE = 0.7;

    private final Target target;
    private final Limits limits;
    private final Follower follower;
    private final int spare;
    private final List<Mirror> slicesMirrors = new ArrayList<>();
    private final List<Curve> found = new ArrayList<>();

    Curves(Target target) {
        this.target = target;
        this.limits = target.arm().limits();
        this.follower = new Follower(target);
        this.spare = target.arm().spare().get(0);
        for (Mirror mirror : target.arm().mirrors()) {
            boolean isApart = slicesMirrors.stream().allMatch(other -> mirror.middle() - other.middle() > 1);
            if (mirror.isExact() && isApart && Math.abs(mirror.middle() - spare) > 1) {
                slicesMirrors.add(mirror);
            }
        }
    }

    List<Curve> found() {
        return found;
    }

    /** Looks for curves at some values of the spare joint. Each round has its own, and later ones look harder. */
    void search(int round) {
        if (round == 0) {
            // A curve that only just enters the spare joint's range crosses an end of it.
            for (double limit : new double[] {limits.lower(spare), limits.upper(spare)}) {
                if (Double.isFinite(limit)) {
                    double[] through = target.start(0);
                    through[spare] = limit;
                    addRoots(target.slice(through));
                }
            }
        }
        boolean hasMissed = false;
        for (int index = round * SLICES_PER_ROUND; index < (round + 1) * SLICES_PER_ROUND; index++) {
            double[] start = target.start(index);
            Target.Slice slice = target.slice(start);
            addRoots(slice);
            // A curve that spans little of the spare joint's range lies between slices, where Newton may find it.
            if (slice.verdict().isInDoubt() && !slice.points().isEmpty()) {
                slice.points().forEach(guess -> addFrom(guess, false));
            } else if (round > 0 || !target.hasClosedSlices() || !(slice.areRoots() || hasMissed)) {
                addFrom(slice.nearMiss(index, start));
                hasMissed = true;
            }
        }
    }

    /** Whether one round is too few: a general arm has small curves, and no flips that lead to them. */
    boolean needsSecondRound() {
        return !target.hasClosedSlices();
    }

    /** Adds the curve that passes near a seed. One that is far from the pose is no better a start than any other. */
    void addNear(double[] seed) {
        if (target.stepFromSeed(seed).miss() < Tolerances.CLOSE || !target.hasClosedSlices()) {
            addFrom(seed.clone());
        }
    }

    /** Adds the curve that Newton's method reaches from a start, which is overwritten, and those beside it in its slice. */
    private void addFrom(double[] start) {
        addFrom(start, true);
    }

    private void addFrom(double[] start, boolean slices) {
        Spot spot = target.land(start, Tolerances.NEARLY_SETTLED);
        if (spot != null && !isKnown(spot.joints(), spot, crossing(spot.joint(spare), 0))) {
            Spot settled = target.land(spot.joints(), Tolerances.SETTLED);
            if (settled != null && !isKnown(settled.joints(), settled, crossing(settled.joint(spare), 0))) {
                follow(settled);
                if (slices) {
                    addRoots(target.slice(settled.joints()));
                }
            }
        }
    }

    private void addRoots(Target.Slice slice) {
        if (!slice.areRoots()) {
            return;
        }
        double value = slice.points().get(0)[spare];
        List<Arc> crossing = crossing(value, 0);
        for (double[] root : slice.points()) {
            if (!isImageInSlice(root) && !isKnown(root, null, crossing)) {
                Spot spot = target.land(root, Tolerances.SETTLED);
                if (spot == null) {
                    target.doubt();
                } else {
                    follow(spot);
                    crossing = crossing(value, 0);
                }
            }
        }
    }

    /** Of a root and its image in the same slice, one is enough: their curves are added together. */
    private boolean isImageInSlice(double[] root) {
        for (Mirror mirror : slicesMirrors) {
            if (limits.difference(mirror.middle(), root[mirror.middle()], mirror.straight()) < 0) {
                return true;
            }
        }
        return false;
    }

    /** Adds the curve through a settled spot, and its images. */
    private void follow(Spot start) {
        if (found.size() >= MOST_CURVES) {
            target.doubt();
            return;
        }
        List<Arc> arcs = follower.from(start);
        if (arcs.isEmpty()) {
            return;
        }
        if (isNearlySingular(arcs) && !target.arm().mirrors().stream().allMatch(Mirror::isExact)) {
            target.doubt();
        }
        int first = found.size();
        found.add(new Curve(arcs, limits, spare));
        // Mirrors commute, so each one either keeps the curves so far among themselves, or doubles them.
        for (Mirror mirror : target.arm().mirrors()) {
            Spot image = start.mirrored(mirror);
            if (mirror.isExact() && !isKnown(image.joints(), image, crossing(image.joint(spare), first))) {
                for (int k = first, end = found.size(); k < end; k++) {
                    found.add(found.get(k).mirrored(mirror));
                }
            }
        }
        for (Mirror mirror : target.arm().mirrors()) {
            if (!mirror.isExact()) {
                addFrom(start.mirrored(mirror).joints(), false);
            }
        }
    }

    /** Where flips are not exact, a curve that is beside a singularity all the way round may have tiny neighbours. */
    private static boolean isNearlySingular(List<Arc> arcs) {
        for (Arc arc : arcs) {
            if (arc.from().wedge() > Tolerances.REGULAR_WEDGE) {
                return false;
            }
        }
        return true;
    }

    /** The arcs on which the spare joint may have a value, from one curve on. */
    private List<Arc> crossing(double value, int firstCurve) {
        List<Arc> crossing = new ArrayList<>();
        for (int k = firstCurve; k < found.size(); k++) {
            found.get(k).addCrossing(value, crossing);
        }
        return crossing;
    }

    /** Whether a solution is on one of some arcs. Beside a singularity, the curve next to it runs the other way. */
    private boolean isKnown(double[] q, @Nullable Spot known, List<Arc> arcs) {
        Spot spot = known;
        for (Arc arc : arcs) {
            if (Passage.isThrough(arc, q, limits)) {
                if (Passage.reach(arc) < CLEARANCE * arc.from().wedge()) {
                    return true;
                }
                spot = spot == null ? target.step(q) : spot;
                if (spot.alignment(arc.from()) > 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
