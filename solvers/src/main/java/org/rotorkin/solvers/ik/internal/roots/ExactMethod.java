package org.rotorkin.solvers.ik.internal.roots;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rotorkin.solvers.ik.internal.closed.ClosedForm;
import org.rotorkin.solvers.ik.internal.kernel.CompiledForm;
import org.rotorkin.solvers.ik.internal.kernel.Formulas;
import org.rotorkin.solvers.ik.internal.kernel.Ordinary;
import org.rotorkin.solvers.ik.internal.problem.Accuracy;

/** A closed form that holds exactly. */
public final class ExactMethod implements Method {
    private final ClosedForm form;
    private final Ordinary ordinary;
    private final @Nullable CompiledForm compiled;

    /** It compiles its ordinary case only if asked to, for a method that has no kernel to run before it. */
    ExactMethod(ClosedForm form, Accuracy accuracy, boolean compiles) {
        this.form = form;
        this.ordinary = Ordinary.exact(form, accuracy);
        this.compiled = compiles ? new CompiledForm(Formulas.onUnitArm(ordinary.form(), ordinary.margins())) : null;
    }

    @Override
    public Iterator<Ordinary> ordinaryCases() {
        return List.of(ordinary).iterator();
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
