package org.rotorkin.solvers.ik.internal.families;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rotorkin.solvers.Measure;
import org.rotorkin.solvers.internal.UnitArm;
import org.rotorkin.solvers.internal.Vectors;

/**
 * What is minimised along a family, on a unit arm's joints.
 *
 * @param anchor a joint that can take several turns is taken in the one nearest this
 * @param weights for each joint, the square of its unit, by which steps are measured
 * @param admits a member that fails this counts as far outside the limits
 */
public record Objective(Measure cost, List<Double> anchor, List<Double> weights, Predicate<double[]> admits) {
    /** The same among the members that pass a test. */
    public Objective among(Predicate<double[]> test) {
        return new Objective(cost, anchor, weights, test);
    }

    /** Half the squared distance from a seed, in the original arm's units. */
    public static Objective nearness(UnitArm arm, double[] seed) {
        List<Double> weights = weights(arm);
        return new Objective(
                new Measure() {
                    @Override
                    public double value(double... q) {
                        return Vectors.dot(gradient(q), Vectors.plus(q, -1, seed)) / 2;
                    }

                    @Override
                    public double[] gradient(double... q) {
                        double[] gradient = new double[q.length];
                        Arrays.setAll(gradient, joint -> weights.get(joint) * (q[joint] - seed[joint]));
                        return gradient;
                    }
                },
                Arrays.stream(seed).boxed().toList(),
                weights,
                q -> true);
    }

    /** A cost of the unit arm's joints. */
    public static Objective of(UnitArm arm, Measure cost) {
        List<Double> middles = arm.robot().joints().stream()
                .map(joint -> Double.isFinite(joint.upper() - joint.lower()) ? (joint.lower() + joint.upper()) / 2 : 0)
                .toList();
        return new Objective(cost, middles, Collections.nCopies(middles.size(), 1.0), q -> true);
    }

    private static List<Double> weights(UnitArm arm) {
        return IntStream.range(0, arm.robot().jointCount())
                .mapToObj(joint -> arm.jointUnit(joint) * arm.jointUnit(joint))
                .toList();
    }

    double[] anchorArray() {
        return anchor.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
