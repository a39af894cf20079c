package org.rotorkin.solvers.ik.internal.kernel;

import java.util.List;
import java.util.function.UnaryOperator;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.internal.closed.ClosedForm;
import org.rotorkin.solvers.ik.internal.closed.Form;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;
import org.rotorkin.solvers.internal.UnitArm;

/** A unit arm's form for poses that are not special, with the margins by which its branches are judged. */
public record Ordinary(Form form, Margins margins) {
    /** A closed form that holds as it is. */
    public static Ordinary exact(ClosedForm form, Accuracy accuracy) {
        return new Ordinary(form.form(), Margins.exact(accuracy, form.deviation()));
    }

    /** The closed form of an ideal neighbour, refined on an arm with some joints held. */
    public static Ordinary refined(ClosedForm ideal, Robot robot, Task task, Accuracy accuracy, List<Integer> held) {
        // Where the wedge is as small as the deviation, the real arm may have roots that the ideal one has not.
        Newton newton = new Newton(robot, task, accuracy, held, ideal.deviation());
        return decided(new Refined(ideal.form(), newton, Margins.nearly(accuracy, ideal.deviation())), accuracy);
    }

    /** A form whose branches come from {@link Verdict#way}. */
    public static Ordinary decided(Form form, Accuracy accuracy) {
        return new Ordinary(form, Margins.exact(accuracy, 0));
    }

    /** The same with a changed form. */
    public Ordinary with(UnaryOperator<Form> change) {
        return new Ordinary(change.apply(form), margins);
    }

    /** In the poses and joints of the original arm. */
    public Formulas onOriginal(UnitArm arm, List<Integer> held) {
        return Formulas.onOriginal(form, arm, held, margins);
    }
}
