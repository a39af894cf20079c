package org.rotorkin.solvers.ik.internal.roots.general;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Loop;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.construction.Cases;
import org.rotorkin.solvers.ik.internal.closed.Form;
import org.rotorkin.solvers.ik.internal.kernel.Formulas;
import org.rotorkin.solvers.ik.internal.kernel.Newton;
import org.rotorkin.solvers.ik.internal.kernel.Ordinary;
import org.rotorkin.solvers.ik.internal.kernel.Verdict;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;
import org.rotorkin.solvers.internal.Frame;
import org.rotorkin.solvers.internal.Iterators;
import org.rotorkin.solvers.internal.Scalars;
import org.rotorkin.solvers.internal.Spin;

/**
 * The ordinary case of any six turns, in a form that can be traced. It has a branch for each of the 16 zeros that the
 * {@link Resultant} may have. Each zero that the {@link Scan} crosses must lead Newton's method to a root whose hidden joint
 * lies in that very step. So there are as many roots as zeros, or the pose is in doubt.
 */
public final class TracedElimination implements Form {
    private static final int MOST_ROOTS = 16;

    /** A pose that this many cuts leave in doubt is special. */
    private static final int MOST_CUTS = 2;

    /** The scan may stop this often between two zeros, for its lens or in a dip. */
    private static final int MOST_STOPS = 40;

    /** A pose within the tolerance of having two more roots has complex zeros within this many times its square root. */
    private static final double FOLD = 10;

    /** The equations then nearly hold: their least singular value is under this many tolerances. */
    private static final double NEARLY_HOLD = 100;

    /**
     * The resultant falls with the distance from a pose that has a family, and must be that of one this many tolerances off.
     * Its share of noise shows that best. A wide tolerance does not show there, and the size itself is then used.
     */
    private static final double OFF_FAMILY = 300;

    /**
     * Ill-conditioned equations have errors that the samples do not show, and that part a double zero. The parting goes
     * with the fourth root of a cut's noise. These factors of that cover it on exactly singular poses: of general arms, and
     * of nearly ideal ones, whose equations are the worst.
     */
    private static final double NOISY_FOLD = 0.15;

    private static final double NOISIER_FOLD = 3;

    /** The state of {@link #nextRoot} begins with whether it goes on, whether it is sure, and the clearance of its root. */
    private static final int HEAD = 3;

    private final Cut cut;
    private final int jointCount;

    /** Complex zeros this near may be two roots, unless the monomials there are under this size. */
    private final double gap;

    private final double mostMonomials;

    private final double leastSize;
    private final double mostNoise;
    private final Newton newton;

    /** From a scan to the next root. After its head, its state is the scan and the joints. */
    private final Loop nextRoot;

    /** What is worked out once for a pose. */
    private record Given(Harmonics whole, Resultant resultant, List<Scalar> terms, Frame target, Motor motion) {
        static final int SIZE =
                Harmonics.SIZE + Resultant.SIZE + 4 * Resultant.TERMS + Frame.SIZE + Formulas.POSE_INPUTS;

        static Given of(List<Scalar> numbers) {
            Iterator<Scalar> next = numbers.iterator();
            IntFunction<List<Scalar>> take =
                    count -> Stream.generate(next::next).limit(count).toList();
            return new Given(
                    new Harmonics(take.apply(Harmonics.SIZE)),
                    new Resultant(take.apply(Resultant.SIZE)),
                    take.apply(4 * Resultant.TERMS),
                    Frame.of(take.apply(Frame.SIZE)),
                    Motor.fromDualQuaternion(take.apply(Formulas.POSE_INPUTS)));
        }

        List<Scalar> numbers() {
            return Scalars.joined(
                    whole.numbers(), resultant.numbers(), terms, target.coordinates(), motion.dualQuaternionScalars());
        }
    }

    private TracedElimination(SoundCut sound, Accuracy accuracy, double noisyFold) {
        this.cut = sound.cut();
        this.jointCount = cut.robot().jointCount();
        double tolerance = accuracy.coarsest();

        this.gap = Math.max(FOLD * Math.sqrt(tolerance), noisyFold * Math.pow(sound.noise(), 0.25));
        this.mostMonomials = 1 / (NEARLY_HOLD * tolerance);
        double fall = OFF_FAMILY * tolerance;
        this.leastSize = accuracy.isWide() ? sound.size() * fall : 0;
        this.mostNoise = accuracy.isWide() ? SoundCut.MOST_NOISE : Math.min(SoundCut.MOST_NOISE, sound.noise() / fall);
        this.newton = new Newton(cut.robot(), Task.POSE, accuracy, cut.held(), 0);
        this.nextRoot = Loop.of(
                Given.SIZE,
                HEAD + Scan.SIZE + jointCount,
                MOST_STOPS,
                (given, state) -> toNextStop(Given.of(given), state));
    }

    /** The eliminations for a unit arm that has as many joints as the task needs besides its held ones, if they all turn. */
    public static Iterator<Ordinary> of(
            Robot given, Task task, Accuracy accuracy, List<Integer> held, boolean isNearlyIdeal) {
        Robot robot = Spin.added(given, task);
        boolean applies = !robot.hasMimicJoints()
                && IntStream.range(0, robot.jointCount())
                        .allMatch(joint -> held.contains(joint)
                                || !robot.joints().get(joint).isPrismatic());
        List<SoundCut> cuts = applies ? SoundCut.all(robot, held) : List.of();
        return Iterators.map(cuts.stream().limit(MOST_CUTS).iterator(), sound -> {
            Form form = new TracedElimination(sound, accuracy, isNearlyIdeal ? NOISIER_FOLD : NOISY_FOLD);
            return Ordinary.decided(task.toolAxis().isPresent() ? form.withoutSpin() : form);
        });
    }

    @Override
    public List<Way> solve(Cases cases, Motor pose, List<Scalar> parameters) {
        List<Scalar> known = IntStream.range(0, jointCount)
                .mapToObj(joint ->
                        cut.held().contains(joint) ? parameters.get(cut.held().indexOf(joint)) : Scalar.ZERO)
                .toList();
        Motor motion = pose.times(cut.robot().home().inverse());
        Cut.Equations equations = cut.equations(motion, known);
        Harmonics.Fitted whole = Scan.whole(equations.resultant());
        List<Scalar> given = new Given(
                        whole.harmonics(), equations.resultant(), equations.terms(), Frame.of(pose), motion)
                .numbers();
        Scalar isSure = equations
                .isRegular()
                .times(Scalars.isBelow(whole.harmonics().noise(), mostNoise))
                .times(Scalars.isPositive(whole.size().plus(-leastSize)));
        Scalar mayHaveMore = isSure;
        Scan scan = Scan.start(whole.harmonics());
        List<List<Scalar>> states = new ArrayList<>();
        for (int root = 0; root < MOST_ROOTS; root++) {
            List<Scalar> state = nextRoot.run(
                    given, Scalars.joined(List.of(mayHaveMore, isSure, Scalar.ZERO), scan.numbers(), known));
            states.add(state);
            isSure = state.get(1).times(Scalars.not(state.get(0)));
            mayHaveMore = isSure.times(Scalars.isPositive(state.get(2)));
            scan = scanIn(state);
        }
        // With all 16 zeros found, the rest of the circle has none.
        Scalar allSure = isSure;
        return states.stream()
                .map(state -> Verdict.way(
                        cases,
                        jointsIn(state),
                        allSure.times(state.get(2)),
                        allSure.times(Scalars.not(Scalars.isPositive(state.get(2))))))
                .toList();
    }

    private static Scan scanIn(List<Scalar> state) {
        return new Scan(state.subList(HEAD, HEAD + Scan.SIZE));
    }

    private static List<Scalar> jointsIn(List<Scalar> state) {
        return state.subList(HEAD + Scan.SIZE, state.size());
    }

    private List<Scalar> toNextStop(Given given, List<Scalar> state) {
        Scan scan = scanIn(state).onward(given.resultant(), given.whole(), gap);
        Scalar hasZero = scan.walk().hasCrossed();
        Scalar hidden = scan.stop();
        List<Scalar> monomials = given.resultant().monomials(hidden);
        Newton.End end = newton.from(
                hasZero,
                given.target(),
                cut.configuration(hidden, monomials, given.terms(), given.motion(), jointsIn(state)));
        Scalar clearance = end.clearance()
                .times(scan.hasPassed(end.joints().get(cut.three().get(0))));
        Scalar areFarFromHolding =
                Scalars.isBelow(Scalars.sum(monomials.stream().map(Scalar::abs)), mostMonomials);
        Scalar isSure = hasZero.select(Scalars.isPositive(clearance), Scalars.not(scan.isLost()))
                .times(scan.walk().isInDip().select(areFarFromHolding, Scalar.ONE));
        Scalar goesOn = isSure.times(Scalars.not(hasZero)).times(Scalars.not(scan.isDone()));
        return Scalars.joined(List.of(goesOn, isSure, clearance), scan.numbers(), end.joints());
    }
}
