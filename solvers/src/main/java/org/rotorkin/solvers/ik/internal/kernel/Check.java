package org.rotorkin.solvers.ik.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.cga.Cga;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Point;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.internal.closed.Form;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;
import org.rotorkin.solvers.internal.JointScrews;

/**
 * What a kernel asks of a construction that is not our own, which may be wrong, repeat a branch, or overlook a
 * singularity. Each branch's joints go through the forward kinematics and the wedge of the screws, in the same trace.
 *
 * @param held the joints that the construction is given
 */
public record Check(Robot robot, Task task, Accuracy accuracy, List<Integer> held) {
    /** Two branches whose joints differ by less than this in all are one solution. */
    private static final double SAME = 1e-8;

    /** Up to this they may be, and the careful path decides. */
    private static final double MAYBE_SAME = 1e-5;

    /** A wedge under this, on the unit arm, may hide a singular value under the cut for a singularity. */
    private static final double MAYBE_SINGULAR = 1e-6;

    private static final Scalar PASSES = Scalar.ONE;
    private static final Scalar IN_DOUBT = Scalar.ZERO;
    private static final Scalar FAILS = Scalar.of(-Float.MAX_VALUE);

    /** The margins of the branches after the check, given their own. */
    List<Scalar> margins(Motor pose, List<Form.Way> ways, List<Scalar> own, Margins margins) {
        List<Scalar> checked = new ArrayList<>();
        for (int branch = 0; branch < ways.size(); branch++) {
            List<Scalar> q = ways.get(branch).joints();
            Scalar margin = margins.then(margins.then(own.get(branch), reaches(q, pose)), isRegular(q));
            for (int earlier = 0; earlier < branch; earlier++) {
                Scalar isNew = differ(q, ways.get(earlier).joints());
                margin = margins.then(margin, margins.ifClear(checked.get(earlier), isNew, PASSES));
            }
            checked.add(margin);
        }
        return checked;
    }

    /** Passes within half the tolerance, and fails where refining would not help. NaN is in doubt. */
    private Scalar reaches(List<Scalar> q, Motor pose) {
        Motor tip = robot.forward(q);
        Multivector shift = tip.apply(Point.ORIGIN).to(pose.apply(Point.ORIGIN));
        Scalar distanceSquared = task.lengthCount() == 0
                ? Scalar.ZERO
                : (task == Task.PLANAR ? shift.rejectFrom(Cga.E3) : shift).normSquared();
        Scalar angleSquared = task.angleCount() == 0 ? Scalar.ZERO : chordSquared(tip, pose);
        Scalar onUnitArm = distanceSquared.times(1 / square(accuracy.unit())).plus(angleSquared);
        return below(
                distanceSquared.plus(angleSquared),
                square(accuracy.tolerance() / 2),
                PASSES,
                onUnitArm.plus(-square(accuracy.promising())).select(FAILS, IN_DOUBT));
    }

    /** The square of twice the sine of half the angle: the chord between two axes, or twice the bivector of a rotor. */
    private Scalar chordSquared(Motor tip, Motor pose) {
        Multivector turn = Cga.euclidean(tip.multivector()).reverse().times(Cga.euclidean(pose.multivector()));
        return task.toolAxis()
                .map(Vec3::multivector)
                .map(axis -> turn.sandwich(axis).grade(1).minus(axis).normSquared())
                .orElseGet(() -> turn.grade(2).normSquared().times(4));
    }

    private Scalar isRegular(List<Scalar> q) {
        double scale = 1 / accuracy.unit();
        List<Multivector> screws = JointScrews.of(
                        robot.scaled(scale),
                        task,
                        IntStream.range(0, q.size())
                                .mapToObj(joint -> q.get(joint).times(slides(joint) ? scale : 1))
                                .toList())
                .screws();
        Multivector wedge = IntStream.range(0, q.size())
                .filter(joint -> !held.contains(joint))
                .mapToObj(screws::get)
                .reduce(Multivector::wedge)
                .orElseThrow();
        return wedge.normSquared().plus(-square(MAYBE_SINGULAR)).select(PASSES, IN_DOUBT);
    }

    private Scalar differ(List<Scalar> a, List<Scalar> b) {
        Scalar sum = Scalar.ZERO;
        for (int joint = 0; joint < a.size(); joint++) {
            Scalar apart = a.get(joint).minus(b.get(joint)).abs();
            // Two angles within (-pi, pi] that differ by d are pi - |d - pi| apart.
            sum = sum.plus(
                    slides(joint)
                            ? apart.times(1 / accuracy.unit())
                            : apart.plus(-Math.PI).abs().negate().plus(Math.PI));
        }
        return below(sum, SAME, FAILS, below(sum, MAYBE_SAME, IN_DOUBT, PASSES));
    }

    private boolean slides(int joint) {
        return robot.joints().get(joint).isPrismatic();
    }

    private static Scalar below(Scalar x, double bound, Scalar value, Scalar otherwise) {
        return x.negate().plus(bound).select(value, otherwise);
    }

    private static double square(double x) {
        return x * x;
    }
}
