package org.rotorkin.solvers.ik.internal.roots.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Loop;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.construction.Cases;
import org.rotorkin.solvers.ik.internal.closed.Form;
import org.rotorkin.solvers.ik.internal.kernel.Newton;
import org.rotorkin.solvers.ik.internal.kernel.Ordinary;
import org.rotorkin.solvers.ik.internal.kernel.Verdict;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;
import org.rotorkin.solvers.internal.Frame;
import org.rotorkin.solvers.internal.Generic;
import org.rotorkin.solvers.internal.Iterators;
import org.rotorkin.solvers.internal.Scalars;
import org.rotorkin.solvers.internal.Spin;

/**
 * The ordinary case of any six turns, in a form that can be traced. It has a branch for each of the 16 zeros that the
 * {@link Resultant} may have. Each zero that is found must lead Newton's method to a root with that very joint value.
 */
public final class TracedElimination implements Form {
    private static final int MOST_ROOTS = 16;

    /** Zeros must be this far apart, in radians, and more for a wide tolerance, within which near zeros count too. */
    private static final double LEAST_APART = 1e-4;

    /** The two joints are eliminated only while each pivot is above this. */
    private static final double LEAST_PIVOT = 1e-5;

    /** The resultant falls with the distance from a pose that has a family. It must stay this many tolerances off. */
    private static final double OFF_FAMILY = 1000;

    private static final int PROBES = 3;

    /** A pose that this many cuts leave in doubt is special. */
    private static final int MOST_CUTS = Integer.getInteger("cuts", 2);

    private final Cut cut;
    private final int jointCount;
    private final double shortestStep;
    private final double leastSize;

    /** From a walk to the next root. Its state is whether to go on, whether there was a root, the walk and the joints. */
    private final Loop nextRoot;

    private TracedElimination(Cut cut, Accuracy accuracy, double usualSize) {
        this.cut = cut;
        this.jointCount = cut.robot().jointCount();
        this.shortestStep = Math.max(LEAST_APART, 10 * Math.sqrt(accuracy.coarsest()));
        this.leastSize = usualSize * OFF_FAMILY * accuracy.coarsest();
        this.nextRoot = nextRoot(new Newton(cut.robot(), Task.POSE, accuracy, cut.held(), 0));
    }

    /**
     * The eliminations that are sound at some test poses, the clearest first, for a unit arm that has the task's number of
     * turns besides its held joints. Special geometry makes many cuts degenerate, or gives them double zeros at every pose.
     */
    public static Iterator<Ordinary> of(Robot given, Task task, Accuracy accuracy, List<Integer> held) {
        Robot robot = Spin.added(given, task);
        boolean applies = !robot.hasMimicJoints()
                && IntStream.range(0, robot.jointCount())
                        .allMatch(joint -> held.contains(joint)
                                || !robot.joints().get(joint).isPrismatic());
        List<Probed> sound = (applies ? Cut.all(robot, held) : List.<Cut>of())
                .stream()
                        .flatMap(cut -> Probed.of(cut).stream())
                        .sorted(Comparator.comparingDouble(probed -> -probed.slope()))
                        .limit(MOST_CUTS)
                        .toList();
        if (Boolean.getBoolean("dbg"))
            sound.forEach(p -> System.out.println(
                    "   cut " + p.cut().ring() + " " + p.cut().three() + " slope " + p.slope() + " size " + p.size()));
        return Iterators.map(sound.iterator(), probed -> {
            Form form = new TracedElimination(probed.cut(), accuracy, probed.size());
            return Ordinary.decided(task.toolAxis().isPresent() ? form.withoutSpin() : form, accuracy);
        });
    }

    /**
     * A cut that has a simple zero for each test configuration.
     *
     * @param size the least size of its resultant
     * @param slope the geometric mean of the slopes at those zeros, which is small if zeros crowd
     */
    private record Probed(Cut cut, double size, double slope) {
        static Optional<Probed> of(Cut cut) {
            Robot robot = cut.robot();
            double size = Double.POSITIVE_INFINITY;
            double slope = 1;
            for (int probe = 0; probe < PROBES; probe++) {
                double[] q = Generic.configuration(robot.jointCount(), probe);
                Cut.Equations equations =
                        cut.equations(robot.forward(q).times(robot.home().inverse()), Form.scalars(q));
                if (!(areLarge(equations.pivots()).value() > 0)) {
                    return Optional.empty();
                }
                Harmonics.Fitted fitted =
                        Harmonics.through(equations.resultant().samples(), LEAST_APART);
                double own = fitted.harmonics().slopeAtSimpleZero(q[cut.three().get(0)]);
                if (!(own > 0)) {
                    return Optional.empty();
                }
                size = Math.min(size, fitted.size().value());
                slope *= Math.pow(own, 1.0 / PROBES);
            }
            return Optional.of(new Probed(cut, size, slope));
        }
    }

    private static Scalar areLarge(List<Scalar> pivots) {
        return pivots.stream()
                .map(pivot -> Scalars.isPositive(pivot.abs().plus(-LEAST_PIVOT)))
                .reduce(Scalar.ONE, Scalar::times);
    }

    @Override
    public List<Way> solve(Cases cases, Motor pose, List<Scalar> parameters) {
        List<Scalar> known = IntStream.range(0, jointCount)
                .mapToObj(joint ->
                        cut.held().contains(joint) ? parameters.get(cut.held().indexOf(joint)) : Scalar.ZERO)
                .toList();
        Motor motion = pose.times(cut.robot().home().inverse());
        Cut.Equations equations = cut.equations(motion, known);
        Harmonics.Fitted fitted = Harmonics.through(equations.resultant().samples(), shortestStep);
        List<Scalar> given = Scalars.joined(
                fitted.harmonics().numbers(),
                equations.resultant().numbers(),
                equations.terms(),
                Frame.of(pose).coordinates(),
                motion.dualQuaternionScalars());
        Harmonics.Walk walk = fitted.harmonics()
                .start(areLarge(equations.pivots())
                        .times(Scalars.isPositive(fitted.size().plus(-leastSize))));
        List<List<Scalar>> states = new ArrayList<>();
        for (int root = 0; root < MOST_ROOTS; root++) {
            states.add(nextRoot.run(given, Scalars.joined(List.of(walk.goesOn(), Scalar.ZERO), walk.numbers(), known)));
            walk = new Harmonics.Walk(states.get(root).subList(2, 2 + Harmonics.Walk.SIZE));
        }
        // With all 16 zeros found, the rest of the circle has none.
        Scalar isSure = walk.isSure();
        return states.stream()
                .map(state -> Verdict.way(
                        cases,
                        state.subList(2 + Harmonics.Walk.SIZE, state.size()),
                        isSure.times(state.get(1)),
                        isSure.times(Scalars.not(state.get(1)))))
                .toList();
    }

    private Loop nextRoot(Newton newton) {
        int[] ends = {Harmonics.SIZE, Resultant.SIZE, 4 * Resultant.TERMS, Frame.SIZE, 8};
        Arrays.parallelPrefix(ends, Integer::sum);
        return Loop.of(ends[4], 2 + Harmonics.Walk.SIZE + jointCount, 1, (given, state) -> {
            Harmonics harmonics = new Harmonics(given.subList(0, ends[0]));
            Harmonics.Walk walk = harmonics.toNextZero(new Harmonics.Walk(state.subList(2, 2 + Harmonics.Walk.SIZE)));
            Scalar hasZero = walk.hasCrossed().times(walk.isSure());
            Scalar zero = harmonics.zero(hasZero, walk);
            List<Scalar> start = cut.configuration(
                    zero,
                    new Resultant(given.subList(ends[0], ends[1])),
                    given.subList(ends[1], ends[2]),
                    Motor.fromDualQuaternion(given.subList(ends[3], ends[4])),
                    state.subList(2 + Harmonics.Walk.SIZE, state.size()));
            Newton.End end = newton.from(hasZero, Frame.of(given.subList(ends[2], ends[3])), start);
            Scalar moved = Scalars.wrap(end.joints().get(cut.three().get(0)).minus(zero))
                    .abs();
            Scalar isRoot = end.isRoot().times(Scalars.isBelow(moved, shortestStep / 3));
            return Scalars.joined(
                    List.of(Scalar.ZERO, isRoot),
                    walk.onlyIf(Scalars.not(hasZero).plus(isRoot)).numbers(),
                    end.joints());
        });
    }
}
