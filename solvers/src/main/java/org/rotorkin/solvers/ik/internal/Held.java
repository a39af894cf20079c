package org.rotorkin.solvers.ik.internal;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.internal.closed.ClosedForm;
import org.rotorkin.solvers.ik.internal.kernel.Cascade;
import org.rotorkin.solvers.ik.internal.kernel.CompiledForm;
import org.rotorkin.solvers.ik.internal.kernel.Ordinary;
import org.rotorkin.solvers.ik.internal.kernel.Verdict;
import org.rotorkin.solvers.ik.internal.listing.JointRanges;
import org.rotorkin.solvers.ik.internal.motions.StraightWrist;
import org.rotorkin.solvers.ik.internal.posture.Postures;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;
import org.rotorkin.solvers.ik.internal.problem.Locks;
import org.rotorkin.solvers.ik.internal.roots.GeneralMethod;
import org.rotorkin.solvers.ik.internal.roots.MethodChoice;
import org.rotorkin.solvers.ik.internal.roots.Roots;
import org.rotorkin.solvers.ik.internal.roots.general.TracedElimination;
import org.rotorkin.solvers.internal.Generic;
import org.rotorkin.solvers.internal.Iterators;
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
    private Cascade kernels = Cascade.NONE;
    private boolean isExact;
    private boolean isStraightPlanned;
    private Optional<StraightWrist> straightWrist = Optional.empty();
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
        kernels = own.given().equals(joints) ? Cascade.of(own.compiled()) : Cascade.NONE;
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
        isExact = forms.exact().isPresent() && forms.nearly().isEmpty();
        Supplier<Iterator<Ordinary>> sure = () -> forms.exact()
                .map(exact -> Ordinary.exactThenRefined(exact, arm.robot(), request.task(), accuracy, joints))
                .orElseGet(() -> TracedElimination.of(
                        arm.robot(),
                        request.task(),
                        accuracy,
                        joints,
                        forms.nearly().isPresent()));
        Iterator<Ordinary> cases = forms.nearly()
                .map(ideal ->
                        Iterators.of(Ordinary.refined(ideal, arm.robot(), request.task(), accuracy, joints), sure))
                .orElseGet(sure);
        kernels = forms.exact()
                .filter(exact -> forms.nearly().isPresent())
                .map(quartic ->
                        new CompiledForm(Ordinary.exact(quartic, accuracy).onOriginal(arm, joints)))
                .filter(quartic -> settlesMost(quartic, arm))
                .map(Cascade::of)
                .orElseGet(() -> Cascade.of(Iterators.map(cases, ordinary -> ordinary.onOriginal(arm, joints))));
        // With slides, a reading that is sound at one value may be blind at another without showing it.
        if (forms.exact().isEmpty()
                && !request.robot().hasMimicJoints()
                && !rest.signature().contains("P")) {
            general = new GeneralMethod(rest, request.task(), accuracy);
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

    /** Whether that form holds as it is, and is the first of the kernels. */
    boolean isExact() {
        return isExact;
    }

    /** What follows the families of a straight wrist, if the arm can have one. It is compiled when first asked for. */
    synchronized Optional<StraightWrist> straightWrist() {
        if (!isStraightPlanned && request.task() == Task.POSE) {
            List<Integer> moving = IntStream.range(0, ranges.jointCount())
                    .filter(joint -> !joints.contains(joint))
                    .boxed()
                    .toList();
            straightWrist = StraightWrist.of(request.robot(), request.tolerance(), moving);
        }
        isStraightPlanned = true;
        return straightWrist;
    }

    /** The kernels. They take a pose and the values, as the original arm has them. */
    Cascade kernels() {
        return kernels;
    }

    /** Offers the roots of an arm with no exact closed form, and tells whether they are surely all. */
    boolean solveIfSure(Roots roots) {
        return general != null && general.solveIfSure(roots);
    }
}
