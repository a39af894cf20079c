package org.rotorkin.solvers.ik.internal.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.ga.Scalar;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.internal.Scalars;

/**
 * Distinct solutions in a fixed number of places, on any scalars. A branch keeps one singular solution, so that a family's
 * members do not fill the places, and a regular solution displaces a singular one.
 *
 * @param numbers the least singular value of any solution; then for each place a mark, and then the joints. The mark is 0 if it is empty, -1 for a regular solution, and the number of the branch, from 1, for a singular one
 */
record Shelf(Robot robot, List<Scalar> numbers) {
    /** The squared distance within which two solutions are one. A double root has only half its digits. */
    private static final double SAME = 1e-13;

    private static final double SAME_IF_SINGULAR = 1e-8;

    /** A least singular value above this is no rounding, so a singular solution may have a twin across its fold. */
    private static final double OFF_FOLD = 3e-9;

    private static final double SAME_OFF_FOLD = 5e-11;

    /** A near miss is spread over this many times its size, in squared distance. */
    private static final double SPREAD = 30;

    static Shelf empty(Robot robot, int placeCount) {
        return new Shelf(
                robot,
                Scalars.joined(
                        List.of(Scalar.ONE), Collections.nCopies(placeCount * (1 + robot.jointCount()), Scalar.ZERO)));
    }

    private IntStream places() {
        return IntStream.range(0, (numbers.size() - 1) / (1 + robot.jointCount()));
    }

    Scalar leastSigma() {
        return numbers.get(0);
    }

    private Scalar mark(int place) {
        return numbers.get(1 + place * (1 + robot.jointCount()));
    }

    Scalar isTaken(int place) {
        return Scalars.isPositive(mark(place).abs());
    }

    private List<Scalar> joints(int place) {
        int start = place * (1 + robot.jointCount()) + 2;
        return numbers.subList(start, start + robot.jointCount());
    }

    /** With what a branch's candidate settled on, if that is a new solution and there is room. */
    Shelf with(Settling.End found, Scalar branch) {
        Scalar blur = found.sigma().plus(-OFF_FOLD).select(Scalar.of(SAME_OFF_FOLD), Scalar.of(SAME_IF_SINGULAR));
        Scalar same = found.isSingular()
                .select(
                        found.miss().times(SPREAD).plus(blur),
                        found.miss().squared().times(SPREAD).plus(SAME));
        Scalar mark = found.isSingular().select(branch, Scalar.of(-1));
        Scalar isUnplaced = found.isSolution();
        for (int place : places().toArray()) {
            Scalar isSame = Scalars.isPositive(same.minus(distanceSquared(found.joints(), joints(place))));
            Scalar isOfBranch = found.isSingular()
                    .times(Scalars.isBelow(mark(place).minus(branch).abs(), 0.5));
            isUnplaced =
                    isUnplaced.times(Scalars.not(isTaken(place).times(isSame))).times(Scalars.not(isOfBranch));
        }
        Scalar mayDisplace = places().mapToObj(this::isTaken).reduce(Scalars.not(found.isSingular()), Scalar::times);
        List<Scalar> next = new ArrayList<>();
        next.add(found.isSolution().select(Scalars.min(leastSigma(), found.sigma()), leastSigma()));
        for (int place : places().toArray()) {
            Scalar isHere = isUnplaced.times(mark(place).select(mayDisplace, Scalars.not(isTaken(place))));
            isUnplaced = isUnplaced.minus(isHere);
            next.add(isHere.select(mark, mark(place)));
            for (int joint = 0; joint < robot.jointCount(); joint++) {
                next.add(isHere.select(found.joints().get(joint), joints(place).get(joint)));
            }
        }
        return new Shelf(robot, next);
    }

    private Scalar distanceSquared(List<Scalar> a, List<Scalar> b) {
        return Scalars.sum(IntStream.range(0, a.size()).mapToObj(joint -> {
            Scalar apart = a.get(joint).minus(b.get(joint));
            return (robot.isPeriodic(joint) ? Scalars.wrap(apart) : apart).squared();
        }));
    }

    /** The joints of each place in turn. */
    List<Scalar> configurations() {
        return places().mapToObj(this::joints).flatMap(List::stream).toList();
    }

    /** 1 if the solutions are regular and odd in number. Real roots come and go in pairs, so one is then missing. */
    Scalar isOdd() {
        Scalar count = Scalars.sum(places().mapToObj(this::isTaken));
        Scalar areRegular = places().mapToObj(place -> Scalars.not(Scalars.isPositive(mark(place))))
                .reduce(Scalar.ONE, Scalar::times);
        return areRegular.times(Scalars.parity(count));
    }

    /** The bit mask of the places that are taken. */
    Scalar mask() {
        return Scalars.sum(places().mapToObj(place -> isTaken(place).times(1 << place)));
    }
}
