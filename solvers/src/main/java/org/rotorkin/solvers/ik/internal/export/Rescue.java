package org.rotorkin.solvers.ik.internal.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.rotorkin.cga.Cga;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Loop;
import org.rotorkin.solvers.ik.internal.Request;
import org.rotorkin.solvers.ik.internal.kernel.Formulas;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;
import org.rotorkin.solvers.internal.Frame;
import org.rotorkin.solvers.internal.Scalars;
import org.rotorkin.solvers.internal.UnitArm;

/**
 * What stands in for the careful path where only traces can run. The kernels are tried on a pose in doubt, and then on poses
 * that are nudged farther and farther from it, where it is no longer special. Each of their branches is a candidate, which
 * counts if {@link Settling} takes it to the pose itself. Nudges come in opposite pairs, so one lies within any fold.
 * Where the nudges are coarse, solutions may lie far from all branches. Scattered starts are then tried too, unless an
 * exact closed form has given some.
 */
final class Rescue {
    /** In radians and sizes of the arm. Each pair of nudges is larger than the last by a factor. */
    private static final double FIRST_NUDGE = 1e-3;

    private static final double GROWTH = 1.8;
    private static final int MOST_PAIRS = 10;

    /** It ends when it has a solution, and kernels have been sure of this many nudged poses. */
    private static final int ENOUGH = 4;

    /** A branch whose squared miss is over this is no candidate. A scattered start may be anywhere. */
    private static final double FAR = 1;

    private static final double ANYWHERE = 1e4;

    /** A nudge is coarse above this size, or above this share of a solution's least singular value. */
    private static final double LARGE_NUDGE = 0.015;

    private static final double LARGE_SHARE = 0.5;

    /** So many starts are scattered then, and more while a solution is surely missing. */
    private static final int STARTS = 320;

    private static final int MOST_STARTS = 640;

    /** The share of the circle round a solution that the first close round covers. */
    private static final double CLOSE = 0.4;

    private final Kernels kernels;

    /** Whether a kernel that is sure of the pose has allowed for the whole tolerance. */
    private final boolean seesNearMisses;

    private final UnitArm arm;
    private final int jointCount;
    private final Shelf empty;
    private final Settling settling;

    /** Offers candidates, given the target, the farthest start and the step from one branch to the next. Its state is how many are left, the first one's branch, the shelf and the candidates. */
    private final Loop offers;

    private final Loop attempts;

    /** Its state is whether it goes on, the rounds that are due, those that are done, and the shelf. */
    private final Loop scatters;

    /** The kernel to run next, the size and the number of the nudge, how many poses were sure, and what was found. */
    private record Attempt(Scalar kernel, Scalar size, Scalar pair, Scalar sureCount, List<Scalar> shelf) {
        static final int HEAD = 5;

        static Attempt in(List<Scalar> state) {
            return new Attempt(
                    state.get(1), state.get(2), state.get(3), state.get(4), state.subList(HEAD, state.size()));
        }

        List<Scalar> asState(Scalar goesOn) {
            return Scalars.joined(List.of(goesOn, kernel, size, pair, sureCount), shelf);
        }

        /** From -1 to 1, and unrelated from pair to pair. */
        Scalar direction(int coordinate) {
            return pair.plus(1.3).times(Math.sqrt(7 * coordinate + 3)).sin();
        }
    }

    Rescue(Kernels given) {
        Request request = given.request();
        this.kernels = given.sharp();
        this.seesNearMisses = kernels.request().tolerance() >= request.tolerance();
        this.arm = UnitArm.of(request.robot());
        this.jointCount = arm.robot().jointCount();
        this.empty = Shelf.empty(arm.robot(), kernels.mostBranches());
        this.settling = new Settling(
                arm.robot(), request.task(), new Accuracy(request.tolerance(), arm.unit()), kernels.held());
        int shelfSize = empty.numbers().size();
        this.offers = Loop.of(
                Frame.SIZE + 2,
                2 + shelfSize + kernels.mostBranches() * jointCount,
                kernels.mostBranches(),
                this::offer);
        this.attempts = Loop.of(
                Formulas.POSE_INPUTS + kernels.held().size(),
                Attempt.HEAD + shelfSize,
                (1 + 2 * MOST_PAIRS) * kernels.count(),
                this::attempt);
        this.scatters = Loop.of(
                Frame.SIZE + kernels.held().size(), 3 + shelfSize, MOST_STARTS / kernels.mostBranches(), this::scatter);
    }

    /** The joints of each place, and then the bit mask of those that hold a solution. */
    List<Scalar> solve(Motor pose, List<Scalar> values) {
        Attempt first = new Attempt(Scalar.ZERO, Scalar.ZERO, Scalar.ZERO, Scalar.ZERO, empty.numbers());
        Attempt last = Attempt.in(
                attempts.run(Scalars.joined(pose.dualQuaternionScalars(), values), first.asState(Scalar.ONE)));
        Scalar fine = Scalars.min(
                Scalar.of(LARGE_NUDGE), shelf(last.shelf).leastSigma().times(LARGE_SHARE));
        Scalar mayLack = kernels.isExact()
                ? Scalars.not(Scalars.isPositive(shelf(last.shelf).mask()))
                : Scalar.ONE;
        int rounds = STARTS / kernels.mostBranches();
        Scalar due =
                Scalars.isPositive(last.size.abs().minus(fine)).times(mayLack).times(rounds);
        List<Scalar> scattered = scatters.run(
                Scalars.joined(target(pose), values),
                Scalars.joined(List.of(due.plus(lacksOne(shelf(last.shelf))), due, Scalar.ZERO), last.shelf));
        Shelf shelf = shelf(scattered.subList(3, scattered.size()));
        return Scalars.joined(scaled(shelf.configurations(), 1), List.of(shelf.mask()));
    }

    private Shelf shelf(List<Scalar> numbers) {
        return new Shelf(arm.robot(), numbers);
    }

    private List<Scalar> target(Motor pose) {
        return Frame.of(arm.toUnit(pose)).coordinates();
    }

    /** An arm with too few joints, or with slides, may have an odd number of solutions. */
    private Scalar lacksOne(Shelf shelf) {
        boolean isSquare =
                jointCount - kernels.held().size() == kernels.request().task().dimension();
        return isSquare
                        && IntStream.range(0, jointCount)
                                .allMatch(joint -> arm.robot().isPeriodic(joint)
                                        || kernels.held().contains(joint))
                ? shelf.isOdd()
                : Scalar.ZERO;
    }

    /** A shelf after some configurations of the original arm. Scattered ones all count as one branch. */
    private Shelf offered(
            List<Scalar> target, boolean areBranches, Scalar count, List<Scalar> shelf, List<Scalar> candidates) {
        return shelf(offers.run(
                        Scalars.joined(
                                target,
                                List.of(Scalar.of(areBranches ? FAR : ANYWHERE), Scalar.of(areBranches ? 1 : 0))),
                        Scalars.joined(List.of(count, Scalar.ONE), shelf, scaled(candidates, -1)))
                .subList(2, 2 + shelf.size()));
    }

    /**
     * Multiples of the roots of unrelated numbers spread evenly round the circle. Every other round keeps closer and closer to
     * the solutions so far, since one that lies between two others in a flat valley is seldom reached from afar.
     */
    private List<Scalar> scatter(List<Scalar> given, List<Scalar> state) {
        Scalar done = state.get(2).plus(1);
        Shelf before = shelf(state.subList(3, state.size()));
        List<Scalar> found = before.configurations();
        List<Scalar> starts = scaled(
                IntStream.range(0, found.size())
                        .mapToObj(k -> {
                            Scalar any = Scalars.wrap(done.times(100 * Math.sqrt(k + 1.5)));
                            return Scalars.parity(done)
                                    .times(before.isTaken(k / jointCount))
                                    .select(found.get(k).plus(any.times(CLOSE).dividedBy(done)), any);
                        })
                        .toList(),
                1);
        Shelf shelf = offered(
                given.subList(0, Frame.SIZE),
                false,
                Scalar.of(kernels.mostBranches()),
                before.numbers(),
                kernels.withHeld(starts, given.subList(Frame.SIZE, given.size())));
        return Scalars.joined(
                List.of(state.get(1).minus(done).positivePart().plus(lacksOne(shelf)), state.get(1), done),
                shelf.numbers());
    }

    /** Configurations of the unit arm as the original's for the power 1, and the other way for -1. */
    private List<Scalar> scaled(List<Scalar> configurations, int power) {
        return IntStream.range(0, configurations.size())
                .mapToObj(k -> configurations.get(k).times(Math.pow(arm.jointUnit(k % jointCount), power)))
                .toList();
    }

    private List<Scalar> attempt(List<Scalar> given, List<Scalar> state) {
        Attempt now = Attempt.in(state);
        Motor pose = Motor.fromDualQuaternion(given.subList(0, Formulas.POSE_INPUTS));
        List<Scalar> values = given.subList(Formulas.POSE_INPUTS, given.size());
        Motor nudged = pose.times(nudge(now));
        List<Scalar> nudgedValues = IntStream.range(0, values.size())
                .mapToObj(k -> values.get(k)
                        .plus(now.size
                                .times(now.direction(6 + k))
                                .times(arm.jointUnit(kernels.held().get(k)))))
                .toList();

        List<Scalar> candidates =
                new ArrayList<>(Collections.nCopies(kernels.mostBranches() * jointCount, Scalar.ZERO));
        Scalar count = Scalar.ZERO;
        Scalar verdict = Scalar.ZERO;
        for (int kernel = 0; kernel < kernels.count(); kernel++) {
            Scalar isAsked = Scalars.isBelow(now.kernel.plus(-kernel).abs(), 0.5);
            List<Scalar> outputs = kernels.run(kernel, isAsked, nudged, nudgedValues);
            IntStream.range(0, outputs.size() - 1)
                    .forEach(k -> candidates.set(k, candidates.get(k).plus(outputs.get(k))));
            count = count.plus(isAsked.times(kernels.branchCount(kernel)));
            verdict = verdict.plus(outputs.get(outputs.size() - 1));
        }
        return after(
                now,
                Scalars.isPositive(verdict.plus(0.5)),
                offered(target(pose), true, count, now.shelf, kernels.withHeld(candidates, values)));
    }

    /** A small screw of the tip. */
    private Motor nudge(Attempt now) {
        IntFunction<Multivector> vector =
                first -> Cga.vector(now.direction(first), now.direction(first + 1), now.direction(first + 2))
                        .times(now.size);
        return Motor.translation(vector.apply(0).times(arm.unit()))
                .times(GivenPose.unit(Cga.E123.times(vector.apply(3)).times(0.5).plus(1)));
    }

    /** The next kernel follows one in doubt, and the next nudge follows any other. A kernel that is sure of the pose itself ends it. */
    private List<Scalar> after(Attempt now, Scalar isSure, Shelf shelf) {
        Scalar isNudged = Scalars.isPositive(now.size.abs());
        Scalar staysHere = Scalars.not(isSure).times(Scalars.isBelow(now.kernel, kernels.count() - 1));
        Scalar nextSize =
                now.size.select(now.size.negate(), isNudged.select(now.size.times(-GROWTH), Scalar.of(FIRST_NUDGE)));
        Attempt next = new Attempt(
                staysHere.times(now.kernel.plus(1)),
                staysHere.select(now.size, nextSize),
                now.pair.plus(Scalars.not(staysHere).times(Scalars.not(Scalars.isPositive(now.size)))),
                now.sureCount.plus(isSure),
                shelf.numbers());
        Scalar hasEnough =
                Scalars.isPositive(shelf.mask()).times(Scalars.isPositive(next.sureCount.plus(0.5 - ENOUGH)));
        return next.asState(Scalars.not(isSure.times(Scalars.not(isNudged)).times(seesNearMisses ? 1 : 0))
                .times(Scalars.not(hasEnough))
                .times(Scalars.isBelow(next.pair, MOST_PAIRS + 0.5)));
    }

    private List<Scalar> offer(List<Scalar> given, List<Scalar> state) {
        int start = 2 + empty.numbers().size();
        List<Scalar> candidate = state.subList(start, start + jointCount);
        Shelf shelf = shelf(state.subList(2, start))
                .with(settling.from(Frame.of(given), candidate, given.get(Frame.SIZE)), state.get(1));
        return Scalars.joined(
                List.of(state.get(0).plus(-1), state.get(1).plus(given.get(Frame.SIZE + 1))),
                shelf.numbers(),
                state.subList(start + jointCount, state.size()),
                candidate);
    }
}
