package org.rotorkin.solvers.ik.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.ik.internal.kernel.Formulas;
import org.rotorkin.solvers.ik.internal.problem.Problem;
import org.rotorkin.solvers.ik.internal.roots.Method;
import org.rotorkin.solvers.ik.internal.roots.Roots;
import org.rotorkin.solvers.ik.internal.roots.SweptMethod;

/** A slice of a sweep: the same pipeline, with the spare joints locked too. */
final class PipelineSlice implements SweptMethod.Slice {
    private final Problem whole;
    private final Pipeline slice;

    /** For values of some joints of the swept pipeline's unit arm. */
    PipelineSlice(Pipeline swept, List<Integer> joints, double[] values) {
        this.whole = swept.problem();
        double[] original = new double[values.length];
        Arrays.setAll(original, k -> values[k] * whole.arm().jointUnit(joints.get(k)));
        this.slice = swept.sliceAt(original);
    }

    @Override
    public List<double[]> solve(Motor unitPose, double[] seed) {
        Motor pose = whole.arm().fromUnit(unitPose);
        List<double[]> compiled = Optional.ofNullable(slice.settled(pose))
                .flatMap(outputs -> Formulas.solutions(outputs, slice.ranges().jointCount()))
                .orElse(List.of());
        return (compiled.isEmpty() ? searched(pose, whole.fromUnit(seed)) : compiled)
                .stream().map(whole::toUnit).toList();
    }

    private List<double[]> searched(Motor pose, double[] seed) {
        Problem part = slice.problem();
        Roots roots = new Roots(part.goal(pose), part.accuracy());
        if (!slice.solveIfSure(roots)) {
            slice.method().solve(roots, part.toUnit(seed), 0);
        }
        return (roots.found().isEmpty() ? roots.nearestMisses(4) : roots.found())
                .stream().map(fit -> part.fromUnit(fit.q())).toList();
    }

    @Override
    public Method method() {
        return slice.method();
    }
}
