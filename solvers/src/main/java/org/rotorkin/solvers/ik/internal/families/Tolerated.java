package org.rotorkin.solvers.ik.internal.families;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.robots.Angles;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.ik.internal.listing.JointRanges;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;
import org.rotorkin.solvers.ik.internal.roots.DampedMethod;
import org.rotorkin.solvers.internal.Fit;
import org.rotorkin.solvers.internal.Goal;
import org.rotorkin.solvers.internal.LeastMiss;
import org.rotorkin.solvers.internal.Vectors;

/**
 * What the tolerance means at the limits. A root may be outside them, or there may be no root at all, and yet a
 * configuration inside comes within the tolerance: the pose was rounded, or rounding moved a root far along a valley
 * beside a singularity. This finds those configurations.
 */
public final class Tolerated {
    /** A miss or an excess of up to this many tolerances may be one that a better configuration takes up. */
    private static final double NEAR = 100;

    /** Under this least singular value, a miss counts for less in proportion. */
    private static final double NEAR_SINGULAR = 0.1;

    /** Where the roots are no guide, the limits are searched from this many starts. */
    private static final int STARTS = 200;

    /** A member this near a seed is the seed's own. */
    public static final double BESIDE_SEED = 0.1;

    private final Goal goal;
    private final Accuracy accuracy;
    private final LeastMiss inside;

    /** For the goal of a problem. */
    public Tolerated(Goal goal, Accuracy accuracy) {
        this.goal = goal;
        this.accuracy = accuracy;
        this.inside = LeastMiss.insideLimits(goal, accuracy.unit());
    }

    /**
     * What is inside the limits.
     *
     * @param wasSearched whether it rests on a search, which stops at its first answer and may find none
     */
    public record Outcome(List<Families.Member> members, boolean wasSearched) {}

    /**
     * The members that are inside the limits or can be brought there; failing those, any configuration that will do.
     *
     * @param misses the candidates that came nearest without being roots
     * @param areAll whether a configuration that just misses must be near a member or one of the misses
     * @param seed the configuration to try first
     */
    public Outcome among(List<Families.Member> members, List<Fit> misses, boolean areAll, double[] seed) {
        List<Families.Member> kept = new ArrayList<>();
        List<Families.Member> outside = new ArrayList<>();
        members.forEach(member -> (excess(member.fit()) == 0 ? kept : outside).add(member));
        boolean hadNone = kept.isEmpty();
        boolean hasHope = misses.stream().anyMatch(this::mayBeTakenUp);
        for (Families.Member member : outside) {
            boolean isLone = member.freeJoints().isEmpty();
            if (excess(member.fit()) < NEAR * accuracy.coarsest() || ((hadNone || isLone) && isLoose(member))) {
                hasHope = true;
                settled(member.fit().q()).ifPresent(fit -> add(kept, fit, member.freeJoints()));
            }
        }
        boolean searches = kept.isEmpty() && (hasHope || (!areAll && accuracy.isWide() && mayReach()));
        if (searches) {
            search(members, misses, seed).ifPresent(fit -> add(kept, fit, List.of()));
        }
        kept.replaceAll(member -> onLimits(inSeedsTurn(member, seed), seed));
        addSeed(kept, seed);
        return new Outcome(kept, searches);
    }

    /** It ends with the search that a refusal gets its miss from, so that this cannot be within the tolerance. */
    private Optional<Fit> search(List<Families.Member> members, List<Fit> misses, double[] seed) {
        return Stream.concat(Stream.concat(Stream.of(seed), misses.stream().map(Fit::q)), starts())
                .map(this::settled)
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> Optional.of(leastMiss(
                                members.stream().map(member -> member.fit().q()).toList()))
                        .filter(accuracy::accepts));
    }

    /** A seed that all but meets the tolerance stands for a solution, even if rounding has sent every root far from it. */
    private void addSeed(List<Families.Member> members, double[] seed) {
        if (members.isEmpty() || goal.fit(seed).error() > NEAR * accuracy.coarsest()) {
            return;
        }
        // A member is listed in a turn inside the limits, which need not be the seed's.
        JointRanges ranges = new JointRanges(goal.robot(), 0, Set.of());
        if (members.stream()
                .anyMatch(member -> Vectors.distance(ranges.placed(member.fit().q(), seed), seed) < BESIDE_SEED)) {
            return;
        }
        LeastMiss inOwnTurns = inside.keepingTurns();
        Fit itself = goal.fit(inOwnTurns.clamped(seed));
        Fit fit = accuracy.accepts(itself) ? itself : inOwnTurns.from(seed, accuracy.enough(), accuracy.tolerance());
        if (accuracy.accepts(fit) && Vectors.distance(fit.q(), seed) < BESIDE_SEED / 2) {
            Families.Member nearest =
                    Collections.min(members, Comparator.comparingDouble(member -> distance(member, fit)));
            boolean isSame = distance(nearest, fit) < SelfMotion.STEP;
            members.removeIf(member -> isSame && member.equals(nearest));
            members.add(new Families.Member(
                    fit,
                    0,
                    true,
                    (isSame && nearest.isSingular()) || goal.isSingular(fit, Families.SINGULAR),
                    isSame || hasSpare() ? nearest.freeJoints() : List.of()));
        }
    }

    private boolean hasSpare() {
        return goal.robot().jointCount() > goal.task().dimension();
    }

    private double apart(double[] a, double[] b) {
        return Vectors.norm(goal.robot().wrapped(Vectors.plus(a, -1, b)));
    }

    /** Where the turn nearest the seed is just outside a limit, the member is moved onto that, though another turn fits. */
    private Families.Member inSeedsTurn(Families.Member member, double[] seed) {
        Robot robot = goal.robot();
        double[] q = member.fit().q().clone();
        Set<Integer> atLimit = new HashSet<>();
        boolean isOutside = false;
        // A multiple root is known only to about the square root of the tolerance.
        double reach = Math.max(NEAR * accuracy.coarsest(), member.isSingular() ? Math.sqrt(accuracy.coarsest()) : 0);
        for (int index = 0; index < q.length; index++) {
            Joint joint = robot.joints().get(index);
            double value = Angles.nearest(q[index], seed[index]);
            double past = Math.max(value - joint.upper(), joint.lower() - value);
            if (robot.isPeriodic(index) && Math.abs(past) < reach) {
                q[index] = value;
                atLimit.add(index);
                isOutside |= past > 0;
            }
        }
        if (!isOutside) {
            return member;
        }
        Fit fit = inside.keepingTurns(atLimit).from(q, accuracy.enough(), accuracy.tolerance());
        return accuracy.accepts(fit)
                ? new Families.Member(fit, member.cost(), true, member.isSingular(), member.freeJoints())
                : member;
    }

    /** A multiple root is blurred, which may put a turn that is on a limit just outside it. Such joints are put back. */
    private Families.Member onLimits(Families.Member member, double[] seed) {
        if (!member.isSingular()) {
            return member;
        }
        Fit fit = member.fit();
        Set<Integer> held = new HashSet<>();
        for (int index = 0; index < seed.length; index++) {
            double gap = member.freeJoints().contains(index) ? Double.NaN : gapToLimit(index, fit.q()[index]);
            if (Math.abs(gap) < Tolerances.ROUNDING) {
                held.add(index);
            } else if (Math.abs(gap) < Tolerances.BLUR) {
                // The others stay in the turns in which they would be listed.
                double[] q = new JointRanges(goal.robot(), accuracy.finest(), Set.of()).placed(fit.q(), seed);
                q[index] += gap;
                q = inside.keepingTurns().clamped(q);
                held.add(index);
                Fit moved = inside.keepingTurns().holding(held, q).from(q, accuracy.enough(), accuracy.tolerance());
                if (accuracy.accepts(moved) && moved.error() <= member.fit().error() + Tolerances.ROUNDING) {
                    fit = moved;
                } else {
                    held.remove(index);
                }
            }
        }
        return new Families.Member(fit, member.cost(), member.isAllowed(), true, member.freeJoints());
    }

    /** From a value to the nearer limit, modulo turns; NaN for a joint that has no second turn, or no limits. */
    private double gapToLimit(int index, double value) {
        Joint joint = goal.robot().joints().get(index);
        double range = joint.upper() - joint.lower();
        if (!goal.robot().isPeriodic(index) || !Double.isFinite(range) || range < Angles.TURN - Tolerances.BLUR) {
            return Double.NaN;
        }
        double toLower = Angles.wrap(joint.lower() - value);
        double toUpper = Angles.wrap(joint.upper() - value);
        return Math.abs(toLower) < Math.abs(toUpper) ? toLower : toUpper;
    }

    /** A candidate misses by little, or lies beside a singularity, where a small error may have sent it far. */
    private boolean mayBeTakenUp(Fit miss) {
        double slope = accuracy.isWide() ? Math.min(1, goal.smallestSingularValue(miss) / NEAR_SINGULAR) : 1;
        return miss.error() * slope < NEAR * accuracy.coarsest();
    }

    /** Turns alone keep the tip within the length of the links from the first axis's origin. */
    private boolean mayReach() {
        Robot robot = goal.robot();
        return goal.task().lengthCount() < 3
                || robot.axes().stream().anyMatch(axis -> axis.screw().isSlide())
                || goal.pose().position().minus(robot.axes().get(0).origin()).norm()
                        <= robot.size() + accuracy.coarsest();
    }

    /** Whether a root could move as far as the limits for about a tolerance: along a family, or a valley. */
    private boolean isLoose(Families.Member member) {
        if (!member.freeJoints().isEmpty() || hasSpare()) {
            return true;
        }
        double slope = goal.smallestSingularValue(member.fit());
        return slope * Math.min(slope, excess(member.fit())) < NEAR * accuracy.coarsest();
    }

    private double excess(Fit fit) {
        return apart(inside.clamped(fit.q()), fit.q());
    }

    private Optional<Fit> settled(double[] start) {
        return Optional.of(inside.from(start, accuracy.enough(), accuracy.tolerance()))
                .filter(accuracy::accepts);
    }

    /** Two roots may be brought to the same place, which is then known to about a tolerance. */
    private void add(List<Families.Member> members, Fit fit, List<Integer> freeJoints) {
        double same = Math.min(Tolerances.SAME_MEMBER + NEAR * accuracy.coarsest(), SelfMotion.STEP / 10);
        if (members.stream().allMatch(other -> distance(other, fit) > same)) {
            boolean isSingular = (!freeJoints.isEmpty() && !hasSpare()) || goal.isSingular(fit, Families.SINGULAR);
            members.add(new Families.Member(fit, 0, true, isSingular, freeJoints));
        }
    }

    /** From a member, or from its whole family if only two joints vary along that, since they are then about one line. */
    private double distance(Families.Member member, Fit fit) {
        double[] apart = goal.robot().wrapped(Vectors.plus(member.fit().q(), -1, fit.q()));
        if (member.freeJoints().size() == 2) {
            member.freeJoints().forEach(joint -> apart[joint] = 0);
        }
        return Vectors.norm(apart);
    }

    /** A descent can stall against a limit, so every second start has first gone downhill with no regard to them. */
    private Stream<double[]> starts() {
        return IntStream.range(0, STARTS).mapToObj(index -> {
            double[] start = DampedMethod.start(goal.robot(), index);
            return index % 2 == 0 ? start : goal.newton(goal.fit(start)).q();
        });
    }

    /** The least miss inside the limits that a search from some configurations, and from fixed ones, finds. */
    public Fit leastMiss(List<double[]> hints) {
        // Each start is first taken to its least squares only, and the best few are then balanced.
        return Stream.concat(hints.stream(), starts().limit(STARTS / 4))
                .map(start -> inside.from(start, 0, 0))
                .sorted(Comparator.comparingDouble(fit -> fit.miss(accuracy.unit())))
                .limit(4)
                .map(fit -> inside.from(fit.q()))
                .min(Comparator.comparingDouble(fit -> fit.miss(accuracy.unit())))
                .orElseThrow();
    }
}
