package org.rotorkin.solvers.ik;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.ik.internal.Route;
import org.rotorkin.solvers.ik.internal.listing.Lines;

/** The answer for one pose. With a seed, the solutions come nearest first; otherwise in no particular order. */
public final class Solutions implements Iterable<Solution> {
    /** Why there are solutions, or none. */
    public enum Status {
        /** There is at least one solution. */
        SOLVED,
        /** No configuration reaches the pose. */
        UNREACHABLE,
        /** Some configurations reach the pose, but none inside the joint limits. */
        OUT_OF_LIMITS
    }

    private final Lines lines;
    private final Route route;
    private final @Nullable Motor pose;

    /** What the solutions were chosen by; null while they are all. */
    private final @Nullable Choice choice;

    /** The test that each has passed, and whether they are all that pass it. */
    private record Choice(Predicate<double[]> test, boolean isWhole) {}

    Solutions(Lines lines, Route route, @Nullable Motor pose) {
        this(lines, route, pose, null);
    }

    private Solutions(Lines lines, Route route, @Nullable Motor pose, @Nullable Choice choice) {
        this.choice = choice;
        this.lines = lines;
        this.route = route;
        this.pose = pose;
    }

    static Solutions of(Route route, Motor pose, double @Nullable [] seed) {
        return new Solutions(route.solve(pose, seed), route, pose);
    }

    /** The number of solutions; a family counts once. */
    public int size() {
        return lines.size();
    }

    /** Whether there is no solution. */
    public boolean isEmpty() {
        return lines.rootCount() == 0;
    }

    /** A solution, counted from 0. */
    public Solution get(int index) {
        return new Solution(lines.joints(index), lines.marks(index), route);
    }

    /** One solution for each that differ by whole turns: the turn inside the limits that is nearest the seed, or zero. */
    public Solutions nearestTurns() {
        return new Solutions(lines.nearestTurns(), route, pose, choice);
    }

    /** The same solutions, with those that differ only by whole turns together. With a seed, the nearest come first. */
    public List<Solutions> groupedByTurns() {
        return lines.byRoot().stream()
                .map(turns -> new Solutions(turns, route, pose, new Choice(q -> true, false)))
                .toList();
    }

    /**
     * The solutions whose {@link Solution#posture} has all these words, such as {@code "front up"}, in any order. The
     * {@link #status} is then that of the pose in such a posture. A family may pass through several postures, so it is
     * searched again.
     *
     * @throws IllegalArgumentException for a word that this arm's postures do not have; the message lists them. Also
     *     for opposite words, unless they are joined as in {@code flip/noflip}
     */
    public Solutions withPosture(String words) {
        Predicate<double[]> own = route.postures().having(words);
        Choice next = choice == null
                ? new Choice(own, true)
                : new Choice(choice.test().and(own), choice.isWhole());
        Lines searched = lines.anyMember()
                .filter(member -> next.isWhole())
                .map(member -> pose == null ? route.robot().forward(member) : pose)
                .map(target -> lines.again(seed -> route.solveCarefully(target, seed, next.test())))
                .orElse(lines);
        return new Solutions(searched.where(next.test()), route, pose, next);
    }

    /** The count in words, such as "8 solutions, 256 with extra turns" or "2 families of solutions". */
    public String summary() {
        long families = nearestTurns().stream()
                .filter(solution -> !solution.freeJoints().isEmpty())
                .count();
        long lone = lines.rootCount() - families;
        String ofLone = (lone == 0 ? "No" : lone) + (lone > 1 ? " solutions" : " solution");
        String ofFamilies = families + (families == 1 ? " family" : " families");
        return (families == 0 ? ofLone : lone == 0 ? ofFamilies + " of solutions" : ofLone + " and " + ofFamilies)
                + (size() > lines.rootCount() ? ", " + size() + " with extra turns" : "");
    }

    /** Whether the pose was solved, and if not, why. */
    public Status status() {
        return !isEmpty() ? Status.SOLVED : lines.isReachable() ? Status.OUT_OF_LIMITS : Status.UNREACHABLE;
    }

    /**
     * For a pose without a solution, how near the arm can come and what stops it. Each call searches, for some
     * milliseconds. There is none for a swivel angle, nor for the solutions from a batch, which does not keep
     * its poses, nor after {@link #withPosture}.
     */
    public Optional<Refusal> refusal() {
        return pose == null || choice != null || !isEmpty()
                ? Optional.empty()
                : route.shortfall(pose).map(shortfall -> new Refusal(route.robot(), shortfall));
    }

    /** Whether these are all the solutions that there are. A numerical search cannot promise that. */
    public boolean isComplete() {
        return lines.isComplete();
    }

    /** The solutions as a stream. */
    public Stream<Solution> stream() {
        return IntStream.range(0, size()).mapToObj(this::get);
    }

    /** A row of joints for each solution, in order. */
    public double[][] toArray() {
        return stream().map(Solution::joints).toArray(double[][]::new);
    }

    @Override
    public Iterator<Solution> iterator() {
        return stream().iterator();
    }

    @Override
    public String toString() {
        return isEmpty()
                ? status().toString()
                : stream().map(Solution::toString).collect(Collectors.joining("\n"));
    }
}
