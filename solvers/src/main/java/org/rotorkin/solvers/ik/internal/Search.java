package org.rotorkin.solvers.ik.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.ik.internal.families.Families;
import org.rotorkin.solvers.ik.internal.families.Objective;
import org.rotorkin.solvers.ik.internal.problem.Problem;
import org.rotorkin.solvers.ik.internal.roots.DampedMethod;
import org.rotorkin.solvers.ik.internal.roots.Method;
import org.rotorkin.solvers.ik.internal.roots.Roots;
import org.rotorkin.solvers.ik.internal.roots.SweptMethod;
import org.rotorkin.solvers.internal.Fit;
import org.rotorkin.solvers.internal.Generic;
import org.rotorkin.solvers.internal.Goal;

/** The careful path for one problem: a method's roots, sorted into lone solutions and families. */
final class Search {
    /** A seed that misses by less than this is refined first, so that it stands for its root. */
    static final double NEAR_SEED = 1e-3;

    private final Problem problem;
    private final Method method;

    /** How many more joints the arm has than its rank. */
    private final int spareCount;

    private final List<Integer> spare;
    private final List<Integer> lockedAndSpare;

    Search(Problem problem, Method method) {
        this.problem = problem;
        this.method = method;
        Robot robot = problem.arm().robot();
        this.spareCount = !(method instanceof SweptMethod) && method.isComplete()
                ? 0
                : robot.jointCount() - Generic.rank(robot, problem.task());
        List<Integer> moving = problem.locks().movingJoints();
        this.spare = method instanceof SweptMethod swept
                ? swept.held().stream().map(moving::get).toList()
                : List.of();
        this.lockedAndSpare = Stream.concat(problem.locks().values().keySet().stream(), spare.stream())
                .sorted()
                .toList();
    }

    /** The joints of the original arm that are swept, ascending. */
    List<Integer> spare() {
        return spare;
    }

    List<Integer> lockedAndSpare() {
        return lockedAndSpare;
    }

    /** Whether the solutions of every pose come in families. */
    boolean hasFamilies() {
        return spareCount > 0;
    }

    Method method() {
        return method;
    }

    /** No roots yet, but for the seed's own if it is near one. */
    static Roots seeded(Problem problem, Motor pose, double[] seed) {
        Goal goal = problem.goal(pose);
        Roots roots = new Roots(goal, problem.accuracy());
        Fit near = goal.fit(seed);
        if (near.error() < NEAR_SEED) {
            roots.offer(goal.refine(near));
        }
        return roots;
    }

    /** Runs the method's rounds until a member is inside the limits. Each family comes at its best by the objective. */
    List<Families.Member> members(Roots roots, double[] seed, Objective objective) {
        Families families = new Families(roots.goal(), problem, objective, spareCount);
        for (int round = 0, taken = 0;
                round < method.rounds() && families.members().stream().noneMatch(Families.Member::isAllowed);
                round++) {
            method.solve(roots, seed, round);
            families.add(roots.found().subList(taken, roots.found().size()));
            taken = roots.found().size();
        }
        return families.members();
    }

    /** The least-squares point nearest the goal that a search finds, limits aside. */
    Fit nearestMiss(Goal goal) {
        Roots roots = new Roots(goal, problem.accuracy());
        double[] zeros = new double[goal.robot().jointCount()];
        method.solve(roots, zeros, 0);
        new DampedMethod(goal.robot()).solve(roots, zeros, 0);
        return Stream.concat(
                        roots.found().stream(),
                        roots.nearestMisses(4).stream().map(goal::descend).map(goal::descend))
                .min(Comparator.comparingDouble(Fit::error))
                .orElseGet(() -> goal.fit(zeros));
    }
}
