package org.rotorkin.solvers.ik.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.rotorkin.cga.Cga;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Point;
import org.rotorkin.ga.Multivector;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.construction.Construction;
import org.rotorkin.solvers.construction.Drive;
import org.rotorkin.solvers.ik.internal.closed.Form;
import org.rotorkin.solvers.ik.internal.kernel.Check;
import org.rotorkin.solvers.ik.internal.kernel.CompiledForm;
import org.rotorkin.solvers.ik.internal.kernel.Formulas;
import org.rotorkin.solvers.ik.internal.kernel.Margins;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;
import org.rotorkin.solvers.ik.internal.problem.Problem;
import org.rotorkin.solvers.ik.internal.roots.DampedMethod;
import org.rotorkin.solvers.ik.internal.roots.Method;
import org.rotorkin.solvers.ik.internal.roots.OwnMethod;
import org.rotorkin.solvers.internal.Fit;
import org.rotorkin.solvers.internal.Goal;
import org.rotorkin.solvers.internal.UnitArm;
import org.rotorkin.solvers.internal.Vectors;

/** A user's construction for an arm: compiled with its checks, and tried on some poses before it is trusted at all. */
public final class OwnConstruction {
    private static final int TRIALS = 20;

    /** A test configuration has come back if a branch is this near it, on the unit arm. */
    private static final double COMES_BACK = 1e-5;

    private final Robot robot;
    private final List<Integer> given;
    private final Formulas formulas;
    private final CompiledForm compiled;
    private final String explanation;

    /**
     * For a construction that is given some joints, ascending, and sets the others.
     *
     * @throws IllegalArgumentException if it cannot be compiled, or reaches none of the test poses
     */
    public OwnConstruction(Construction construction, Robot robot, Task task, double tolerance, List<Integer> given) {
        int left = robot.jointCount() - given.size();
        if (left > task.dimension()) {
            throw new IllegalArgumentException("the construction would set " + left + " joints for the task's "
                    + task.dimension() + " conditions; lock the others, or name them as spare");
        }
        this.robot = robot;
        this.given = given;
        UnitArm arm = UnitArm.of(robot);
        Accuracy accuracy = new Accuracy(tolerance, arm.unit());
        this.formulas = new Formulas(
                Form.of(guarded(construction, robot, task), Drive.of(robot), given),
                given.size(),
                arm::toUnit,
                Margins.exact(accuracy, 0),
                Optional.of(new Check(robot, task, accuracy, given)));
        try {
            this.compiled = new CompiledForm(formulas);
        } catch (IllegalStateException lookedAtValue) {
            throw new IllegalArgumentException(
                    "the construction cannot be compiled, since it looks at a number that depends on the pose, as"
                            + " Shape.meet, Point.position and distanceTo do. Use Branch.meet, Branch.roots and Measures.",
                    lookedAtValue);
        }
        this.explanation = trial(arm, task, accuracy);
    }

    /** The construction sees only what the task names, as on the careful path. */
    private static Construction guarded(Construction construction, Robot robot, Task task) {
        Multivector height = Cga.E3.times(robot.home().position().z());
        return (start, pose) -> {
            Motor asked = pose;
            if (task == Task.ORIENTATION) {
                asked = Motor.from(Cga.euclidean(pose.multivector()));
            } else if (task.angleCount() == 0) {
                Multivector position = pose.apply(Point.ORIGIN).euclidean();
                asked = Motor.translation(
                        task == Task.PLANAR ? position.rejectFrom(Cga.E3).plus(height) : position);
            }
            return Objects.requireNonNull(
                    construction.solve(start, asked), "the construction gave null; Branches.of() has no branch");
        };
    }

    /** Solves the poses of some configurations inside the limits, and says what came of it. */
    private String trial(UnitArm arm, Task task, Accuracy accuracy) {
        SplittableRandom random = new SplittableRandom(1);
        double best = Double.POSITIVE_INFINITY;
        boolean isPromising = false;
        int cameBack = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] known = arm.robot().joints().stream()
                    .mapToDouble(joint -> DampedMethod.within(joint, random.nextDouble()))
                    .toArray();
            Goal goal = new Goal(arm.robot(), task, arm.robot().forward(known));
            double nearest = Double.POSITIVE_INFINITY;
            for (double[] q : branches(arm.fromUnit(known))) {
                Fit fit = goal.fit(arm.toUnit(q));
                best = Math.min(best, fit.miss(arm.unit()));
                isPromising |= fit.error() < accuracy.promising();
                nearest = Math.min(nearest, Vectors.norm(robot.wrapped(Vectors.plus(fit.q(), -1, known))));
            }
            cameBack += nearest < COMES_BACK ? 1 : 0;
        }
        if (!isPromising) {
            throw new IllegalArgumentException("the construction reaches none of " + TRIALS + " test poses of "
                    + robot.name()
                    + (Double.isFinite(best)
                            ? String.format(Locale.ROOT, "; its best answer misses by %.3g (m or rad)", best)
                            : "; it gives no finite answer"));
        }
        return "Your own construction, with each answer checked against the pose. Of " + TRIALS
                + " test configurations it gives back " + cameBack + "."
                + (best <= accuracy.tolerance()
                        ? ""
                        : String.format(
                                Locale.ROOT, " Its answers miss by %.1e or more, so each must be refined.", best));
    }

    /** Every branch for the pose of a configuration, whatever the verdict. */
    private List<double[]> branches(double[] q) {
        double[] outputs = compiled.apply(
                robot.forward(q), given.stream().mapToDouble(joint -> q[joint]).toArray());
        return IntStream.range(0, (outputs.length - 1) / q.length)
                .mapToObj(branch -> Arrays.copyOfRange(outputs, branch * q.length, (branch + 1) * q.length))
                .filter(Vectors::isFinite)
                .toList();
    }

    List<Integer> given() {
        return given;
    }

    Form form() {
        return formulas.form();
    }

    /** The kernel that takes the given joints as inputs. */
    CompiledForm compiled() {
        return compiled;
    }

    /** The kernel in which they are constants. */
    CompiledForm compiledAt(double[] values) {
        return values.length == 0 ? compiled : new CompiledForm(formulas.with(form().at(values), 0));
    }

    Method method(Problem problem, double[] values) {
        return new OwnMethod(form().at(values), problem, explanation);
    }
}
