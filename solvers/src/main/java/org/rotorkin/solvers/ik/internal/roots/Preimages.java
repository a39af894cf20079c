package org.rotorkin.solvers.ik.internal.roots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.rotorkin.robots.Angles;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.ik.internal.problem.StandIn;

/**
 * The real configurations that one of a stand-in stands for. Its turns are known only modulo 2 pi, and unless the ratios
 * are 1, each choice of whole turns may give another.
 */
final class Preimages {
    /** A range of more turns than this counts as endless, as it does for a periodic joint. No longer period is sought. */
    private static final int MOST_TURNS = 16;

    /** Configurations this far outside the limits are still listed, since the tolerance may bring them inside. */
    private static final double BEYOND_LIMITS = 0.1;

    /** A window's ends are moved by this much, so that a round value is not decided by rounding. */
    private static final double EDGE = 1e-9;

    /** The most configurations that one root may stand for. Each is compared with all others, so gears are left out. */
    private static final double MOST_NEAR = 1 << 10;

    /** The most that may have to be looked through for one that will do. */
    private static final double MOST_FAR = 1 << 16;

    private final StandIn standIn;
    private final Robot real;
    private final List<Integer> turns;

    /** For each joint, how far it goes for a whole turn of its own axis; infinite if it turns no pivot. */
    private final double[] ownTurn;

    /** For each joint, after how many of those the whole arm is as it was, or the most that are tried. */
    private final int[] periods;

    private final boolean[] drivesSlide;
    private final boolean areAll;

    Preimages(StandIn standIn) {
        this.standIn = standIn;
        this.real = standIn.real();
        this.turns = standIn.pivots().stream().filter(standIn.arm()::isPeriodic).toList();
        this.ownTurn = new double[real.jointCount()];
        this.periods = new int[real.jointCount()];
        this.drivesSlide = new boolean[real.jointCount()];
        boolean repeats = true;
        for (int joint = 0; joint < ownTurn.length; joint++) {
            ownTurn[joint] = ownTurn(joint);
            OptionalInt period = period(joint);
            periods[joint] = period.orElse(MOST_TURNS);
            drivesSlide[joint] = slidesOf(joint).anyMatch(standIn.pivots()::contains);
            repeats &= period.isPresent() || !isEndless(joint);
        }
        this.areAll =
                repeats || (!standIn.hasRelation() && real.joints().stream().noneMatch(Joint::isLimited));
    }

    private IntStream axesOf(int joint) {
        return IntStream.range(0, standIn.arm().jointCount()).filter(axis -> standIn.ratio(axis, joint) != 0);
    }

    private IntStream slidesOf(int joint) {
        return axesOf(joint).filter(axis -> !standIn.arm().isPeriodic(axis));
    }

    private long driverCount(int axis) {
        return IntStream.range(0, real.jointCount())
                .filter(joint -> standIn.ratio(axis, joint) != 0)
                .count();
    }

    /** A joint's own axis is the one that it shares with the fewest others. */
    private double ownTurn(int joint) {
        return turns.stream()
                .filter(axis -> standIn.ratio(axis, joint) != 0)
                .min(Comparator.comparingLong(this::driverCount))
                .map(axis -> Angles.TURN / Math.abs(standIn.ratio(axis, joint)))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** A screw has none if another joint can make up for its advance. */
    private OptionalInt period(int joint) {
        if (Double.isFinite(ownTurn[joint]) && slidesOf(joint).anyMatch(axis -> driverCount(axis) > 1)) {
            return OptionalInt.empty();
        }
        return IntStream.rangeClosed(1, MOST_TURNS)
                .filter(count -> Double.isInfinite(ownTurn[joint])
                        || axesOf(joint)
                                .filter(standIn.arm()::isPeriodic)
                                .allMatch(axis -> StandIn.isWhole(
                                        count * ownTurn[joint] / Angles.TURN * standIn.ratio(axis, joint))))
                .findFirst();
    }

    private boolean isEndless(int joint) {
        Joint own = real.joints().get(joint);
        return !real.isPeriodic(joint)
                && own.upper() - own.lower() > MOST_TURNS * Math.max(Angles.TURN, ownTurn[joint]);
    }

    /** Whether the windows surely hold a solution if there is one: not if an endless joint never brings the arm back. */
    boolean areAll() {
        return areAll;
    }

    /** Whether they are few enough to list. */
    boolean areFew() {
        return standIn.isOneToOne() || (choiceCount(false) <= MOST_NEAR && choiceCount(true) <= MOST_FAR);
    }

    private double choiceCount(boolean isWide) {
        List<Window> windows = IntStream.range(0, real.jointCount())
                .mapToObj(joint -> window(joint, 0, isWide))
                .toList();
        return turns.stream()
                .mapToDouble(axis -> Math.max(1, range(axis, windows).radius() / Math.PI))
                .reduce(1, (a, b) -> a * b);
    }

    /** Those in or near the limits, with each endless joint within half a turn of its own axis from the seed. */
    List<double[]> near(double[] values, double[] seed) {
        return within(values, seed, false);
    }

    /** Those over a whole period of each joint, for when none of the near ones will do. */
    List<double[]> far(double[] values, double[] seed) {
        return standIn.isOneToOne() ? List.of() : within(values, seed, true);
    }

    private List<double[]> within(double[] values, double[] seed, boolean isWide) {
        double[] nearest = values.clone();
        double[] atSeed = standIn.values(seed);
        turns.forEach(axis -> nearest[axis] = Angles.nearest(values[axis], atSeed[axis]));
        double[] first = standIn.joints(nearest);
        if (standIn.isOneToOne()) {
            return List.of(real.wrapped(first));
        }
        List<Window> windows = IntStream.range(0, first.length)
                .mapToObj(joint -> window(joint, drivesSlide[joint] ? first[joint] : seed[joint], isWide))
                .toList();
        List<double[]> choices = List.of(nearest);
        for (int axis : turns) {
            choices = inEachTurn(choices, axis, nearest[axis], range(axis, windows));
        }
        // A joint that drives a slide is placed by that, wherever its window is.
        return choices.stream()
                .map(standIn::joints)
                .filter(q -> IntStream.range(0, q.length)
                        .allMatch(joint ->
                                drivesSlide[joint] || windows.get(joint).holds(q[joint])))
                .toList();
    }

    private record Window(double middle, double radius) {
        boolean holds(double value) {
            return Math.abs(value - middle) <= radius;
        }
    }

    private Window window(int joint, double seed, boolean isWide) {
        Joint own = real.joints().get(joint);
        double radius = ownTurn[joint] * (isWide ? periods[joint] : 1) / 2;
        if (real.isPeriodic(joint)) {
            return new Window(0, Math.PI + EDGE);
        }
        if (Double.isInfinite(radius)) {
            return new Window(seed, radius);
        }
        if (isEndless(joint)) {
            return new Window(Math.max(own.lower() + radius, Math.min(own.upper() - radius, seed)) + EDGE, radius);
        }
        return new Window(
                (own.lower() + own.upper()) / 2, Math.max(radius, (own.upper() - own.lower()) / 2 + BEYOND_LIMITS));
    }

    /** The values that the joints' windows leave an axis. */
    private Window range(int axis, List<Window> windows) {
        double middle = 0;
        double radius = EDGE;
        for (int joint = 0; joint < windows.size(); joint++) {
            double ratio = standIn.ratio(axis, joint);
            middle += ratio * windows.get(joint).middle();
            radius += ratio == 0 ? 0 : Math.abs(ratio) * windows.get(joint).radius();
        }
        return new Window(middle, radius);
    }

    /** Each choice, with one more axis in each turn of its range. */
    private static List<double[]> inEachTurn(List<double[]> choices, int axis, double value, Window range) {
        double first = Math.ceil((range.middle() - range.radius() - value) / Angles.TURN);
        double count = Math.floor((range.middle() + range.radius() - value) / Angles.TURN) - first + 1;
        List<double[]> more = new ArrayList<>();
        for (double[] choice : choices) {
            for (int turn = 0; turn < count; turn++) {
                double[] turned = choice.clone();
                turned[axis] += Angles.TURN * (first + turn);
                more.add(turned);
            }
        }
        return more;
    }
}
