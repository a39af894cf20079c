package org.rotorkin.solvers.ik.internal.roots;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.internal.closed.ClosedForm;
import org.rotorkin.solvers.ik.internal.kernel.CompiledForm;
import org.rotorkin.solvers.ik.internal.kernel.Formulas;
import org.rotorkin.solvers.ik.internal.kernel.Ordinary;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;

/** A closed form that holds exactly. */
public final class ExactMethod implements Method {
    private final ClosedForm form;
    private final Supplier<Iterator<Ordinary>> ordinaryCases;
    private final @Nullable CompiledForm compiled;

    /** It compiles its ordinary case only if asked to, for a method that has no kernel to run before it. */
    ExactMethod(ClosedForm form, Robot robot, Task task, Accuracy accuracy, boolean compiles) {
        this.form = form;
        this.ordinaryCases = () -> Ordinary.exactThenRefined(form, robot, task, accuracy, List.of());
        Ordinary ordinary = Ordinary.exact(form, accuracy);
        this.compiled = compiles ? new CompiledForm(Formulas.onUnitArm(ordinary.form(), ordinary.margins())) : null;
    }

    @Override
    public Iterator<Ordinary> ordinaryCases() {
        return ordinaryCases.get();
    }

    @Override
    public Optional<ClosedForm> exactForm() {
        return Optional.of(form);
    }

    @Override
    public void solve(Roots roots, double[] seed, int round) {
        Optional<List<double[]>> settled = compiled == null
                ? Optional.empty()
                : Formulas.solutions(compiled.apply(roots.goal().pose()), seed.length);
        settled.ifPresentOrElse(
                all -> all.forEach(roots::offerRefined),
                () -> Candidates.of(form.form()).offerTo(roots, seed));
    }

    @Override
    public boolean offersNearMisses() {
        return true;
    }

    @Override
    public String family() {
        return form.family();
    }

    @Override
    public String explanation() {
        return "Closed form. " + form.explanation();
    }
}
