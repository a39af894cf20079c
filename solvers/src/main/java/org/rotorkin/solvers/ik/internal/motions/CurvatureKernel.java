package org.rotorkin.solvers.ik.internal.motions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.rotorkin.ga.Scalar;
import org.rotorkin.ga.trace.Kernel;
import org.rotorkin.ga.trace.Program;
import org.rotorkin.solvers.internal.Scalars;

/**
 * Learns from a step how the distance from a seed curves along the self-motions (Broyden, Fletcher, Goldfarb and
 * Shanno), compiled. What it keeps is the <i>compliance</i>, the inverse of that curvature, row by row.
 */
final class CurvatureKernel {
    /** A step along which the cost curves upwards by less than this teaches only that longer steps will do. */
    private static final double FLAT = 0.02;

    /** A step teaches nothing unless it is this many times the shift at its start, which is the motions' error there. */
    private static final double NOISE = 2;

    private final Limits limits;
    private final int jointCount;
    private final int size;
    private final Kernel kernel;

    /** For this many self-motions. */
    CurvatureKernel(Limits limits, int size) {
        this.limits = limits;
        this.jointCount = limits.jointCount();
        this.size = size;
        this.kernel = Kernel.of(Program.trace(2 * (size + 2) * jointCount + size * size + 1, this::formula));
    }

    /** The compliance that the distance would have if each motion were straight. */
    double[] initial(Spot spot) {
        double[] compliance = new double[size * size];
        for (int a = 0; a < size; a++) {
            double curvature = 0;
            for (int joint = 0; joint < jointCount; joint++) {
                curvature += limits.weight(joint) * spot.motion(a, joint) * spot.motion(a, joint);
            }
            compliance[a * size + a] = 1 / curvature;
        }
        return compliance;
    }

    /** Room for the inputs of {@link #learn}. */
    double[] newInputs() {
        return new double[kernel.inputCount()];
    }

    /** The compliance at a step's end, from that at its start. */
    double[] learn(Spot from, Spot to, double[] seed, double[] forces, double[] compliance, double[] inputs) {
        int spotSize = (size + 1) * jointCount;
        from.copyJointsAndMotions(inputs, 0, spotSize);
        to.copyJointsAndMotions(inputs, spotSize, spotSize);
        System.arraycopy(seed, 0, inputs, 2 * spotSize, jointCount);
        System.arraycopy(forces, 0, inputs, 2 * spotSize + jointCount, jointCount);
        System.arraycopy(compliance, 0, inputs, 2 * (spotSize + jointCount), size * size);
        inputs[inputs.length - 1] = from.shift();
        return kernel.apply(inputs);
    }

    private List<Scalar> formula(List<Scalar> inputs) {
        List<List<Scalar>> rows = split(inputs.subList(0, 2 * (size + 2) * jointCount), jointCount);
        List<Scalar> start = rows.get(0);
        List<List<Scalar>> before = rows.subList(1, size + 1);
        List<Scalar> end = rows.get(size + 1);
        List<List<Scalar>> after = rows.subList(size + 2, 2 * size + 2);
        List<Scalar> seed = rows.get(2 * size + 2);
        List<Scalar> forces = rows.get(2 * size + 3);
        List<List<Scalar>> known = split(inputs.subList(rows.size() * jointCount, inputs.size() - 1), size);

        // The turn T takes amounts of the motions before to those after, and the compliance K to T K T'.
        List<List<Scalar>> turn = after.stream().map(motion -> times(before, motion)).toList();
        List<List<Scalar>> carried =
                turn.stream().map(row -> times(turn, times(known, row))).toList();
        List<Scalar> step = times(after, minus(end, start));
        List<Scalar> slopeChange = minus(
                times(after, pull(end, seed, forces)), times(turn, times(before, pull(start, seed, forces))));
        return learnt(carried, step, slopeChange, inputs.get(inputs.size() - 1));
    }

    /** K + (1 + y K y / s y) s s' / s y - (s y' K + K y s') / s y, which takes the change of slope y to the step s. */
    private List<Scalar> learnt(List<List<Scalar>> known, List<Scalar> step, List<Scalar> slopeChange, Scalar shift) {
        List<Scalar> image = times(known, slopeChange);
        Scalar curved = dot(step, slopeChange);
        Scalar stepSquared = dot(step, step);
        Scalar isCurved = curved.minus(stepSquared.times(FLAT));
        Scalar isTelling = stepSquared.minus(shift.times(NOISE).squared());
        Scalar perCurved = curved.reciprocal();
        Scalar ofCross = isTelling.select(isCurved.select(perCurved, Scalar.ZERO), Scalar.ZERO);
        Scalar ofStep = isTelling.select(
                isCurved.select(
                        dot(image, slopeChange).times(perCurved).plus(1).times(perCurved),
                        stepSquared.reciprocal().times(2)),
                Scalar.ZERO);
        return list(size * size, k -> {
            int a = Math.min(k / size, k % size);
            int b = Math.max(k / size, k % size);
            Scalar cross = step.get(a).times(image.get(b)).plus(step.get(b).times(image.get(a)));
            return known.get(a)
                    .get(b)
                    .plus(ofStep.times(step.get(a).times(step.get(b))))
                    .minus(ofCross.times(cross));
        });
    }

    /** The gradient of half the squared distance, with the limits' forces. */
    private List<Scalar> pull(List<Scalar> q, List<Scalar> seed, List<Scalar> forces) {
        return list(
                jointCount,
                joint -> q.get(joint).minus(seed.get(joint)).times(limits.weight(joint)).plus(forces.get(joint)));
    }

    private static List<Scalar> times(List<List<Scalar>> matrix, List<Scalar> vector) {
        return list(matrix.size(), row -> dot(matrix.get(row), vector));
    }

    private static Scalar dot(List<Scalar> a, List<Scalar> b) {
        return Scalars.sum(list(a.size(), k -> a.get(k).times(b.get(k))).stream());
    }

    private static List<Scalar> minus(List<Scalar> a, List<Scalar> b) {
        return list(a.size(), k -> a.get(k).minus(b.get(k)));
    }

    private static List<Scalar> list(int count, IntFunction<Scalar> entry) {
        return IntStream.range(0, count).mapToObj(entry).toList();
    }

    private static List<List<Scalar>> split(List<Scalar> all, int length) {
        List<List<Scalar>> rows = new ArrayList<>();
        for (int first = 0; first < all.size(); first += length) {
            rows.add(all.subList(first, first + length));
        }
        return rows;
    }
}
