package org.rotorkin.solvers.ik.internal.kernel;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.rotorkin.ga.Scalar;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.construction.Branch;
import org.rotorkin.solvers.ik.internal.closed.ClosedForm;
import org.rotorkin.solvers.ik.internal.closed.Form;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;
import org.rotorkin.solvers.internal.Iterators;
import org.rotorkin.solvers.internal.Scalars;
import org.rotorkin.solvers.internal.UnitArm;

/** A unit arm's form for poses that are not special, with the margins by which its branches are judged. */
public record Ordinary(Form form, Margins margins) {
    /** A real arm has roots that its ideal neighbour has not only beside one whose wedge is under half this many deviations. */
    private static final double EXTRA_ROOTS = 0.7;

    /** Twice the farthest that the tip of a unit arm is from an axis. */
    private static final double LEVER = 6;

    /** The root of the product of a branch's conditions is at most this many times its least singular value. */
    private static final double OVERESTIMATE = 30;

    /** And a branch that is clear has one of about this, or more. */
    private static final double LEAST_SINGULAR = 1e-5;

    /** For a wider tolerance than this, dropping an angle would miss by more than a fit does. */
    private static final double ROUNDING = 1e-9;

    /** A closed form that holds as it is. */
    public static Ordinary exact(ClosedForm form, Accuracy accuracy) {
        return new Ordinary(form.form(), Margins.exact(accuracy, form.deviation()));
    }

    /** That, and then the same refined, which can go nearer a singularity before rounding tells. */
    public static Iterator<Ordinary> exactThenRefined(
            ClosedForm form, Robot robot, Task task, Accuracy accuracy, List<Integer> held) {
        return Iterators.of(
                exact(form, accuracy),
                () -> List.of(refined(form, robot, task, accuracy, held)).iterator());
    }

    /** The closed form of an ideal neighbour, refined on an arm with some joints held. */
    public static Ordinary refined(ClosedForm ideal, Robot robot, Task task, Accuracy accuracy, List<Integer> held) {

        Newton newton = new Newton(robot, task, accuracy, held, EXTRA_ROOTS * ideal.deviation());
        return decided(new Refined(ideal.form(), newton, Margins.nearly(accuracy, ideal.deviation())));
    }

    /** A form whose branches come from {@link Verdict#way}. */
    public static Ordinary decided(Form form) {
        return new Ordinary(form, new Margins(0, 0, false));
    }

    /** The same with a changed form. */
    public Ordinary with(UnaryOperator<Form> change) {
        return new Ordinary(change.apply(form), margins);
    }

    /**
     * The branches on which a sum of angles is too small to move the tip. One is dropped if no miss within the tolerance
     * explains its sum, and is in doubt in between.
     */
    public Ordinary whereZero(Function<List<Scalar>, Scalar> sum, Accuracy accuracy) {
        return with(all -> (cases, pose, parameters) -> all.solve(cases, pose, parameters).stream()
                .map(way -> {
                    Scalar size = sum.apply(way.joints());
                    Scalar estimate = way.branch().conditions().stream()
                            .map(condition -> condition.plus(-1).select(Scalar.ONE, condition))
                            .reduce(Scalar.ONE, Scalar::times)
                            .abs()
                            .sqrt();
                    Scalar counts = Scalars.isBelow(size, Math.min(ROUNDING, accuracy.finest()) / LEVER);
                    Scalar fails = Scalars.isPositive(
                            size.times(estimate.times(1 / OVERESTIMATE).plus(LEAST_SINGULAR))
                                    .plus(-LEVER * accuracy.coarsest()));
                    Branch branch = way.branch().requiring(counts.minus(fails).times(Float.MAX_VALUE));
                    return new Form.Way(branch, way.joints(), way.figure());
                })
                .toList());
    }

    /** In the poses and joints of the original arm. */
    public Formulas onOriginal(UnitArm arm, List<Integer> held) {
        return Formulas.onOriginal(form, arm, held, margins);
    }
}
