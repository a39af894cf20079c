package org.rotorkin.solvers.ik.internal.roots;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rotorkin.solvers.ik.internal.closed.ClosedForm;
import org.rotorkin.solvers.ik.internal.kernel.CompiledForm;
import org.rotorkin.solvers.ik.internal.kernel.Formulas;
import org.rotorkin.solvers.ik.internal.kernel.Margins;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;

/** A closed form that holds exactly. */
public final class ExactMethod implements Method {
    private final ClosedForm form;
    private final @Nullable CompiledForm compiled;

    /** With an accuracy, the ordinary case is compiled for it. Without, every pose takes the careful path. */
    ExactMethod(ClosedForm form, @Nullable Accuracy accuracy) {
        this.form = form;
        this.compiled = accuracy == null
                ? null
                : new CompiledForm(Formulas.onUnitArm(form.form(), Margins.exact(accuracy, form.deviation())));
    }

    @Override
    public Optional<ClosedForm> exactForm() {
        return Optional.of(form);
    }

    @Override
    public void solve(Roots roots, double[] seed, int round) {
        Optional<List<double[]>> ordinary = compiled == null
                ? Optional.empty()
                : Formulas.solutions(compiled.apply(roots.goal().pose()), seed.length);
        ordinary.ifPresentOrElse(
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
