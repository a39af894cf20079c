package org.rotorkin.solvers.ik.internal.families;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rotorkin.solvers.ik.internal.families.Descent.Place;
import org.rotorkin.solvers.ik.internal.listing.JointRanges;
import org.rotorkin.solvers.ik.internal.listing.Marks;
import org.rotorkin.solvers.ik.internal.problem.Problem;
import org.rotorkin.solvers.internal.Fit;
import org.rotorkin.solvers.internal.Goal;
import org.rotorkin.solvers.internal.NullSpace;
import org.rotorkin.solvers.internal.Vectors;

/** Sorts roots into lone solutions and families, and finds each family's best member inside the limits. */
public final class Families {
    /** A smaller singular value, on the unit arm, is a singularity. */
    public static final double SINGULAR = 1e-6;

    /** Enough points for any curve of solutions, and for a good part of a surface. */
    private static final int MOST_POINTS = 600;

    /** Where two or more joints are spare, families are too large to cover; this many roots of a round are followed downhill. */
    private static final int MOST_DESCENTS = 8;

    /** A curve seldom has more points than this within a step of the limits; a surface may have hundreds. */
    private static final int MOST_APPROACHES = 24;

    /** Neighbouring points of a curve are a step apart, and a little more after their correction. */
    private static final double NEIGHBOUR = 1.1 * SelfMotion.STEP;

    /**
     * A lone solution, or the best member of a family.
     *
     * @param fit the solution, in the turns that are best
     * @param isAllowed whether it is inside the limits
     */
    public record Member(Fit fit, double cost, boolean isAllowed, boolean isSingular, List<Integer> freeJoints) {
        /** What is special about it, in the joints of the problem's original arm. */
        public Marks marks(Problem problem) {
            return isSingular || !freeJoints.isEmpty()
                    ? new Marks(
                            isSingular,
                            freeJoints.stream()
                                    .map(problem.locks().movingJoints()::get)
                                    .toList())
                    : Marks.ORDINARY;
        }
    }

    private final Goal goal;
    private final SelfMotion motion;
    private final Descent descent;

    /** The same with each joint kept in its turn. */
    private final Descent inOwnTurns;

    private final int spareCount;
    private final List<SelfMotion.Cover> covered = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();

    /** For an arm with this many more joints than its rank. */
    public Families(Goal goal, Problem problem, Objective objective, int spareCount) {
        this.goal = goal;
        this.motion = new SelfMotion(goal, problem.accuracy(), spareCount > 0);
        JointRanges ranges = new JointRanges(goal.robot(), problem.accuracy().finest(), Set.of());
        this.descent = new Descent(motion, ranges, objective);
        Set<Integer> all = IntStream.range(0, ranges.jointCount()).boxed().collect(Collectors.toSet());
        this.inOwnTurns = new Descent(
                motion, new JointRanges(goal.robot(), problem.accuracy().finest(), all), objective);
        this.spareCount = spareCount;
    }

    /** One for each lone solution and each family so far. */
    public List<Member> members() {
        return members;
    }

    /** Takes in some new roots. */
    public void add(List<Fit> roots) {
        if (spareCount > 1) {
            roots.stream()
                    .map(descent::place)
                    .sorted(Place.BEST_FIRST)
                    .limit(MOST_DESCENTS)
                    .forEach(place -> keep(
                            descent.from(place, motion.alone(place.fit()).allowed()), varyingAt(place.fit()), true));
            return;
        }
        for (Fit root : roots) {
            if (spareCount == 0 && !motion.mayBeLoose(root)) {
                Place place = descent.place(root);
                members.add(new Member(root, place.cost(), place.excess() == 0, false, List.of()));
            } else if (covered.stream().noneMatch(cover -> motion.covers(cover, root))) {
                SelfMotion.Cover cover = motion.explore(root, MOST_POINTS);
                // A step or two may land on other roots beside a multiple one; a family goes on.
                if (cover.points().size() > 3) {
                    members.removeIf(lone -> lone.freeJoints().isEmpty()
                            && motion.mayBeLoose(lone.fit())
                            && motion.covers(cover, lone.fit()));
                    covered.add(cover);
                    keep(best(cover), varying(cover.points()), cover.points().size() >= MOST_POINTS);
                } else {
                    keep(descent.place(root), List.of(), false);
                }
            }
        }
    }

    private boolean isSingular(Fit fit) {
        return goal.isSingular(fit, SINGULAR);
    }

    /** Goes downhill from the best points that are well apart, for as long as one of them could still win. */
    private Place best(SelfMotion.Cover cover) {
        List<Fit> points = cover.points();
        List<Place> places = points.stream().map(descent::place).toList();
        Place best = places.stream().min(Place.BEST_FIRST).orElseThrow();
        if (best.excess() > SelfMotion.STEP && points.size() < MOST_POINTS) {
            return best;
        }
        List<Place> starts = new ArrayList<>(List.of(best));
        best = descent.from(best, cover.allowed());
        for (Place place : places.stream()
                .filter(near -> near.excess() < SelfMotion.STEP)
                .sorted(Comparator.comparingDouble(Place::cost))
                .toList()) {
            if (starts.size() > 4
                    || (best.excess() == 0 && place.cost() - descent.fallWithinStep(place) > best.cost())) {
                break;
            }
            if (starts.stream()
                    .allMatch(start -> Vectors.norm(Vectors.plus(start.q(), -1, place.q())) > 3 * SelfMotion.STEP)) {
                starts.add(place);
                Place reached = descent.from(place, cover.allowed());
                best = Place.BEST_FIRST.compare(reached, best) < 0 ? reached : best;
            }
        }
        return inNearerTurns(places, best.excess() > 0 ? nearestInside(places, best, cover) : best, cover);
    }

    /**
     * A piece of a family that cuts a corner of the limits may be shorter than a step. The points beside it are then
     * placed in other turns, which fit but are far. So they are followed from just outside the limits too.
     */
    private Place inNearerTurns(List<Place> places, Place known, SelfMotion.Cover cover) {
        List<Integer> free = varying(cover.points());
        List<Place> outside = places.stream()
                .filter(place -> place.excess() < SelfMotion.STEP)
                .flatMap(place -> descent.turnsJustOutside(place, free).stream())
                .map(q -> inOwnTurns.place(goal.fit(q)))
                .filter(place -> place.excess() < SelfMotion.STEP)
                .sorted(Place.BEST_FIRST)
                .toList();
        Place best = known;
        List<Place> starts = new ArrayList<>();
        for (Place place : outside) {
            if (starts.size() < MOST_APPROACHES
                    && (best.excess() > 0 || place.cost() - descent.fallWithinStep(place) < best.cost())
                    && starts.stream().allMatch(start -> Vectors.distance(start.q(), place.q()) > NEIGHBOUR)) {
                starts.add(place);
                Place reached = inOwnTurns.from(place, cover.allowed());
                best = reached.excess() == 0 && Place.BEST_FIRST.compare(reached, best) < 0 ? reached : best;
            }
        }
        return best;
    }

    /**
     * A family may pass the limits in several places, and enter them at a single point of one. Its points do not show
     * which, so each that is nearer than its neighbours is followed, whatever its cost.
     */
    private Place nearestInside(List<Place> places, Place known, SelfMotion.Cover cover) {
        List<Place> close = places.stream()
                .filter(near -> near.excess() < SelfMotion.STEP)
                .sorted(Place.BEST_FIRST)
                .limit(MOST_APPROACHES)
                .toList();
        Place best = known;
        for (int k = 0; k < close.size() && best.excess() > 0; k++) {
            Place place = close.get(k);
            if (close.subList(0, k).stream().allMatch(better -> motion.distance(better.q(), place.q()) > NEIGHBOUR)) {
                Place reached = descent.from(place, cover.allowed());
                best = Place.BEST_FIRST.compare(reached, best) < 0 ? reached : best;
            }
        }
        return best;
    }

    /** The joints that differ between some points of a family. */
    private static List<Integer> varying(List<Fit> points) {
        double[] first = points.get(0).q();
        return IntStream.range(0, first.length)
                .filter(joint -> points.stream()
                        .anyMatch(point -> Math.abs(point.q()[joint] - first[joint]) > Tolerances.VARIES))
                .boxed()
                .toList();
    }

    /** Those that vary within a step of a solution or, where there are too many steps to take, along its null space. */
    private List<Integer> varyingAt(Fit fit) {
        return spareCount > Tolerances.MANY_MOTIONS
                ? NullSpace.varying(motion.constraints(fit), fit.q().length, Tolerances.VARIES)
                : varying(motion.explore(fit, 2).points());
    }

    /** Descents over a family that was not covered whole may end at the same place; it is kept once. */
    private void keep(Place place, List<Integer> free, boolean isPartial) {
        Fit fit = goal.fit(place.q());
        Member member = new Member(
                fit, place.cost(), place.excess() == 0, isSingular(fit) || (spareCount == 0 && !free.isEmpty()), free);
        double same = isPartial ? SelfMotion.STEP : Tolerances.VARIES;
        for (int i = 0; i < members.size(); i++) {
            Member other = members.get(i);
            if (motion.distance(other.fit().q(), fit.q())
                    < (free.isEmpty() || other.freeJoints().isEmpty() ? Tolerances.SAME_MEMBER : same)) {
                members.set(
                        i, member.isAllowed() && (!other.isAllowed() || member.cost() < other.cost()) ? member : other);
                return;
            }
        }
        members.add(member);
    }
}
