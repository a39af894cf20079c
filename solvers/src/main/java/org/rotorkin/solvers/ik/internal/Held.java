package org.rotorkin.solvers.ik.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.ik.internal.closed.ClosedForm;
import org.rotorkin.solvers.ik.internal.kernel.CompiledForm;
import org.rotorkin.solvers.ik.internal.kernel.Formulas;
import org.rotorkin.solvers.ik.internal.kernel.Margins;
import org.rotorkin.solvers.ik.internal.kernel.Verdict;
import org.rotorkin.solvers.ik.internal.listing.JointRanges;
import org.rotorkin.solvers.ik.internal.posture.Postures;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;
import org.rotorkin.solvers.ik.internal.problem.Locks;
import org.rotorkin.solvers.ik.internal.problem.Problem;
import org.rotorkin.solvers.ik.internal.roots.GeneralMethod;
import org.rotorkin.solvers.ik.internal.roots.MethodChoice;
import org.rotorkin.solvers.ik.internal.roots.MixedMethod;
import org.rotorkin.solvers.ik.internal.roots.Roots;
import org.rotorkin.solvers.internal.Generic;
import org.rotorkin.solvers.internal.UnitArm;

/**
 * An arm with some joints held, and what can be planned and compiled for it once, whatever their values. Special values
 * can make the arm simpler or degenerate. That shows as doubt, and the arm is then planned anew for those values.
 */
final class Held {
    private static final int TRIALS = 16;

    private final Request request;
    private final List<Integer> joints;
    private final JointRanges ranges;
    private @Nullable ClosedForm form;
    private @Nullable CompiledForm exact;
    private @Nullable CompiledForm nearly;
    private @Nullable GeneralMethod general;
    private volatile @Nullable Postures postures;

    private Held(Request request, List<Integer> joints) {
        this.request = request;
        this.joints = joints;
        this.ranges = request.ranges(joints);
    }

    /** With nothing planned. The joints ascend. */
    static Held unplanned(Request request, List<Integer> joints) {
        return new Held(request, joints);
    }

    /** Plans and compiles. The joints ascend. */
    static Held planned(Request request, List<Integer> joints) {
        Held held = new Held(request, joints);
        request.own().ifPresentOrElse(held::compile, held::plan);
        return held;
    }

    private void compile(OwnConstruction own) {
        exact = own.given().equals(joints) ? own.compiled() : null;
    }

    private void plan() {
        UnitArm arm = UnitArm.of(request.robot());
        Accuracy accuracy = new Accuracy(request.tolerance(), arm.unit());
        Robot rest = UnitArm.of(Locks.generic(arm.robot().jointCount(), joints).rest(arm.robot()))
                .robot();
        if (!MethodChoice.isSquare(rest, request.task())) {
            return;
        }
        ClosedForm.Choice forms = ClosedForm.holding(arm.robot(), request.task(), accuracy.exactness(), joints);
        form = forms.best().orElse(null);
        if (form != null && forms.exact().isPresent()) {
            Margins margins = Margins.exact(accuracy, form.deviation());
            exact = new CompiledForm(Formulas.onOriginal(form.form(), arm, joints, margins));
        }
        if (forms.nearly().isPresent() && (exact == null || !settlesMost(exact, arm))) {
            ClosedForm ideal = forms.nearly().get();
            Margins margins = Margins.nearly(accuracy, ideal.deviation());
            nearly = new CompiledForm(Formulas.onOriginal(ideal.form(), arm, joints, margins));
            exact = null;
        }
        // With slides, a reading that is sound at one value may be blind at another without showing it.
        if (forms.exact().isEmpty()
                && !request.robot().hasMimicJoints()
                && !rest.signature().contains("P")) {
            general = new GeneralMethod(rest, request.task());
        }
    }

    /** Beside a simpler arm, a quartic is in doubt at every pose or at hardly any, by which axes nearly meet. */
    private boolean settlesMost(CompiledForm kernel, UnitArm arm) {
        long settled = IntStream.range(0, TRIALS)
                .mapToObj(trial -> arm.fromUnit(Generic.configuration(ranges.jointCount(), trial)))
                .map(q -> kernel.apply(
                        request.robot().forward(q),
                        joints.stream().mapToDouble(joint -> q[joint]).toArray()))
                .filter(outputs -> !Verdict.in(outputs).isInDoubt())
                .count();
        return settled >= TRIALS - 1;
    }

    List<Integer> joints() {
        return joints;
    }

    /** The postures for almost all values. */
    Postures postures() {
        Postures known = postures;
        if (known == null) {
            known = Postures.holding(request.robot(), request.task(), joints);
            postures = known;
        }
        return known;
    }

    JointRanges ranges() {
        return ranges;
    }

    /** The closed form on the unit arm, if one of ours holds for almost all values. */
    Optional<ClosedForm> form() {
        return Optional.ofNullable(form);
    }

    /** The kernel whose answers need no refining. It takes a pose and the values, as the original arm has them. */
    @Nullable
    CompiledForm exact() {
        return exact;
    }

    /** Offers the roots of a nearly ideal or a general arm, and tells whether they are surely all. */
    boolean solveIfSure(Motor pose, double[] values, Problem problem, Roots roots) {
        Optional<List<double[]>> ideal =
                nearly == null ? Optional.empty() : Formulas.solutions(nearly.apply(pose, values), ranges.jointCount());
        boolean refines = ideal.isPresent()
                && MixedMethod.refineAll(
                        ideal.get().stream().map(problem::toUnit).toList(), roots);
        return refines || (general != null && general.solveIfSure(roots));
    }
}
