package org.rotorkin.solvers.ik.internal.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Loop;
import org.rotorkin.ga.trace.Program;
import org.rotorkin.solvers.ik.internal.Pipeline;
import org.rotorkin.solvers.ik.internal.Request;
import org.rotorkin.solvers.ik.internal.kernel.CompiledForm;
import org.rotorkin.solvers.ik.internal.kernel.Formulas;
import org.rotorkin.solvers.internal.Generic;
import org.rotorkin.solvers.internal.Scalars;

/** The traces of a solver's cascade, as functions of a pose and of the joints that are held. */
final class Kernels {
    /** Up to this many operations, a second copy of a kernel costs less than the call of one. */
    private static final int SHORT = 4000;

    private static final double SHARP = 1e-9;

    private final Request request;
    private final SortedMap<Integer, Double> locks;
    private final List<Integer> held;
    private final List<Program> programs;
    private final List<Loop> subroutines;
    private final boolean isFirstShort;
    private final boolean isExact;

    private Kernels(
            Request request,
            SortedMap<Integer, Double> locks,
            List<Program> programs,
            boolean isFirstShort,
            boolean isExact) {
        this.isExact = isExact;
        this.request = request;
        this.locks = locks;
        this.held = List.copyOf(locks.keySet());
        this.programs = programs;
        this.isFirstShort = isFirstShort;
        this.subroutines = programs.stream()
                .map(program -> Loop.of(
                        program.inputCount(),
                        1 + program.outputCount(),
                        1,
                        (given, unused) -> Scalars.joined(List.of(Scalar.ZERO), program.apply(given))))
                .toList();
    }

    /** A joint that does nothing for the task, as one that spins the tool, is held without being asked for. */
    static Kernels of(Pipeline solver) {
        Request request = solver.request();
        List<Integer> idle = IntStream.range(0, request.robot().jointCount())
                .filter(joint -> Generic.independent(
                                Generic.normalized(request.robot()), request.task(), List.of(joint), Generic.ZERO)
                        .isEmpty())
                .boxed()
                .toList();
        if (!idle.containsAll(solver.spare())) {
            throw new IllegalArgumentException("an exported solver takes the spare joints as arguments; lock "
                    + solver.spare().stream().map(joint -> "q" + (joint + 1)).collect(Collectors.joining(" and "))
                    + ", or as many others");
        }
        SortedMap<Integer, Double> locks = new TreeMap<>(solver.locks());
        solver.spare().forEach(joint -> locks.put(joint, 0.0));
        Pipeline pipeline = solver.spare().isEmpty() ? solver : Pipeline.of(request, locks);
        List<CompiledForm> kernels = (locks.isEmpty() ? pipeline.kernels() : pipeline.kernelsForAnyValues()).all();
        if (kernels.isEmpty() && idle.containsAll(locks.keySet())) {
            kernels = Pipeline.of(request, locks).kernels().all();
        }
        if (kernels.isEmpty()) {
            throw new IllegalArgumentException(whyNone(pipeline));
        }
        return new Kernels(
                request,
                locks,
                kernels.stream().map(CompiledForm::program).toList(),
                kernels.get(0).kernel().operationCount() <= SHORT,
                pipeline.isExactForAnyValues());
    }

    /**
     * Those that give the best candidates. At a wide tolerance an elimination gives up on many poses, and a pose that is
     * nudged needs no tolerance.
     */
    Kernels sharp() {
        if (isExact || request.tolerance() <= SHARP) {
            return this;
        }
        Kernels sharp = of(Pipeline.of(new Request(request.robot(), request.task(), SHARP, request.own()), locks));
        return sharp.mostBranches() < mostBranches() ? this : sharp;
    }

    private static String whyNone(Pipeline pipeline) {
        if (!pipeline.locks().isEmpty() && pipeline.kernel().isPresent()) {
            return "with these locks the method is planned anew for each value, so they cannot be arguments; lock fewer, or make them fixed joints in the robot's file";
        }
        return "only a compiled method can be exported, and "
                + (pipeline.robot().hasMimicJoints()
                        ? "the way this arm's mimic joints are tied leaves it none"
                        : "this arm's (" + pipeline.method().family() + ") is a search or needs eigenvalues")
                + "; use the library for it";
    }

    Request request() {
        return request;
    }

    /** Ascending. */
    List<Integer> held() {
        return held;
    }

    int count() {
        return programs.size();
    }

    int branchCount(int kernel) {
        return (programs.get(kernel).outputCount() - 1) / request.robot().jointCount();
    }

    int mostBranches() {
        return IntStream.range(0, count()).map(this::branchCount).max().orElseThrow();
    }

    /** The first kernel's outputs: the joints of each branch, and then the verdict. */
    List<Scalar> first(Motor pose, List<Scalar> values) {
        return isFirstShort
                ? withHeld(programs.get(0).apply(inputs(0, pose, values)), values)
                : run(0, Scalar.ONE, pose, values);
    }

    /** Those of any kernel if {@code asked} is positive. Otherwise they are zero, but for the held joints. */
    List<Scalar> run(int kernel, Scalar asked, Motor pose, List<Scalar> values) {
        List<Scalar> state = subroutines
                .get(kernel)
                .run(
                        inputs(kernel, pose, values),
                        Scalars.joined(
                                List.of(asked),
                                Collections.nCopies(programs.get(kernel).outputCount(), Scalar.ZERO)));
        return withHeld(state.subList(1, state.size()), values);
    }

    /** Idle joints may have been folded in. */
    private List<Scalar> inputs(int kernel, Motor pose, List<Scalar> values) {
        return Scalars.joined(
                pose.dualQuaternionScalars(),
                values.subList(0, programs.get(kernel).inputCount() - Formulas.POSE_INPUTS));
    }

    /** Some configurations, one after another, with the held joints at these values. */
    List<Scalar> withHeld(List<Scalar> configurations, List<Scalar> values) {
        int jointCount = request.robot().jointCount();
        List<Scalar> all = new ArrayList<>(configurations);
        for (int start = 0; start + jointCount <= all.size(); start += jointCount) {
            for (int k = 0; k < held.size(); k++) {
                all.set(start + held.get(k), values.get(k));
            }
        }
        return all;
    }

    /** Whether the first is a closed form of the arm as it is, so that each solution has a branch. */
    boolean isExact() {
        return isExact;
    }
}
