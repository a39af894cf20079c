package org.rotorkin.proofs.internal.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.G6;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.proofs.internal.exact.Trigonometry;
import org.rotorkin.solvers.Task;

/** A chain of {@link ScrewStep}s on some kind of exact scalar, seen from the frame between any two of them. */
public final class ExactChain {
    private final List<ScrewStep> steps;
    private final List<Scalar> q;
    private final Function<BigFraction, Scalar> number;
    private final List<Trigonometry> turns = new ArrayList<>();
    private final List<Scalar> lengths = new ArrayList<>();

    ExactChain(
            List<ScrewStep> steps,
            List<Scalar> q,
            Function<BigFraction, Scalar> number,
            Function<String, Scalar> named) {
        this.steps = steps;
        this.q = q;
        this.number = number;
        for (ScrewStep step : steps) {
            Trigonometry turn = new Trigonometry(number.apply(step.cos()), number.apply(step.sin()));
            Scalar length =
                    number.apply(step.length()).times(step.symbol().map(named).orElse(Scalar.ONE));
            Optional<Scalar> amount =
                    step.drive().map(drive -> q.get(drive.joint()).times(number.apply(drive.ratio())));
            boolean slides = step.drive().map(ScrewStep.Drive::slides).orElse(false);
            turns.add(amount.filter(unused -> !slides)
                    .map(angle -> turn.plus(new Trigonometry(angle.cos(), angle.sin())))
                    .orElse(turn));
            lengths.add(amount.filter(unused -> slides).map(length::plus).orElse(length));
        }
    }

    /** Rodrigues' formula keeps to whole angles, where a rotor would bring in halves and roots. */
    private Multivector turned(int step, Multivector vector, int sense) {
        Multivector axis = steps.get(step).axis();
        Multivector plane = axis.undual();
        Multivector rate = vector.commutator(plane);
        Multivector bend = rate.commutator(plane);
        // (v . n) n + cos q (the part of v across n) + sin q (n x v); bend is minus that part, and rate is n x v.
        return axis.times(vector.dot(axis))
                .minus(bend.times(turns.get(step).cos()))
                .plus(rate.times(turns.get(step).sin().times(sense)));
    }

    /** A direction given in the frame before one step, in the frame before another. */
    public Multivector direction(Multivector vector, int from, int to) {
        return carried(vector, from, to, false);
    }

    /** The origin of one frame in another. */
    public Multivector origin(int from, int to) {
        return carried(G3.ALGEBRA.zero(), from, to, true);
    }

    private Multivector carried(Multivector vector, int from, int to, boolean isPoint) {
        Multivector x = vector;
        int sense = from > to ? 1 : -1;
        for (int frame = from; frame != to; frame -= sense) {
            int step = sense > 0 ? frame - 1 : frame;
            x = turned(step, x, sense)
                    .plus(steps.get(step)
                            .axis()
                            .times(isPoint ? lengths.get(step).times(sense) : Scalar.ZERO));
        }
        return x;
    }

    public int tip() {
        return steps.size();
    }

    /** The joints' screws as vectors of G6, with the velocity at the origin of one frame, in the axes of another. An axis task's turns are in the tip's axes. */
    public List<Multivector> screws(Task task, int at, int in) {
        List<Multivector> screws = new ArrayList<>(Collections.nCopies(q.size(), G6.ALGEBRA.zero()));

        for (int step = 0; step < steps.size(); step++) {
            if (steps.get(step).drive().isPresent()) {
                ScrewStep.Drive drive = steps.get(step).drive().get();
                Multivector axis = direction(G3.E3, step, in).times(number.apply(drive.ratio()));
                Multivector linear = drive.slides()
                        ? axis
                        : direction(G3.cross(G3.E3, origin(at, step)), step, in).times(number.apply(drive.ratio()));
                Multivector angular = drive.slides()
                        ? G3.ALGEBRA.zero()
                        : task.toolAxis().isEmpty()
                                ? axis
                                : direction(G3.E3, step, tip()).times(number.apply(drive.ratio()));
                screws.set(drive.joint(), screws.get(drive.joint()).plus(task.screw(linear, angular)));
            }
        }
        return screws;
    }

    /** The screw of a spin about one of the tip's axes, for a whole pose, at the origin of a frame and in its axes. */
    Multivector spin(Vec3 toolAxis, int frame) {
        Multivector axis = direction(G3.vector(toolAxis.x(), toolAxis.y(), toolAxis.z()), tip(), frame);
        return Task.POSE.screw(G3.cross(origin(tip(), frame), axis), axis);
    }
}
