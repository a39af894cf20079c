package org.rotorkin.proofs.internal.derive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.rotorkin.ga.Scalar;
import org.rotorkin.proofs.internal.exact.Polynomial;
import org.rotorkin.proofs.internal.exact.Ring;

/** The variables of a ring that stand for some joints and named lengths, and for the cosines and sines of the turns. */
final class Unknowns {
    private final Ring ring;
    private final Map<String, Scalar> symbols = new LinkedHashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<TrigFactors.Angle> angles = new ArrayList<>();
    private final int jointCount;

    /** For each cosine and sine, the number of its joint. */
    private final Map<Integer, Integer> turnOf = new HashMap<>();

    /** The joints are the ring's first variables, and the lengths the next. */
    Unknowns(Ring ring, List<String> joints, IntPredicate turns, List<String> lengths) {
        this.ring = ring;
        this.jointCount = joints.size();
        names.addAll(joints);
        names.addAll(lengths);
        names.forEach(name -> symbols.put(name, ring.free()));
        for (int joint : IntStream.range(0, jointCount).filter(turns).toArray()) {
            Scalar part = symbol(joints.get(joint)).dividedBy(ring.number(ring.angleParts()));
            TrigFactors.Angle angle = new TrigFactors.Angle(number(part.cos()), number(part.sin()));
            angles.add(angle);
            turnOf.put(angle.cos(), joint);
            turnOf.put(angle.sin(), joint);
        }
    }

    private int number(Scalar variable) {
        return ring.number(0).lift(variable).numerator().variables().iterator().next();
    }

    Ring ring() {
        return ring;
    }

    Scalar symbol(String name) {
        return Objects.requireNonNull(symbols.get(name));
    }

    List<TrigFactors.Angle> angles() {
        return angles;
    }

    int jointCount() {
        return jointCount;
    }

    boolean isLength(int variable) {
        return variable >= jointCount && variable < names.size();
    }

    /** The joint that a variable depends on; -1 for a length. */
    int jointOf(int variable) {
        return isLength(variable) ? -1 : turnOf.getOrDefault(variable, variable);
    }

    private boolean isCosine(int variable) {
        return angles.stream().anyMatch(angle -> angle.cos() == variable);
    }

    /** Every variable's value, from those of the joints and the lengths. */
    double[] values(double[] point) {
        double[] values = Arrays.copyOf(point, turnOf.keySet().stream().reduce(names.size() - 1, Math::max) + 1);
        for (TrigFactors.Angle angle : angles) {
            values[angle.cos()] = Math.cos(point[jointOf(angle.cos())] / ring.angleParts());
            values[angle.sin()] = Math.sin(point[jointOf(angle.cos())] / ring.angleParts());
        }
        return values;
    }

    /** A polynomial, term by term, on another kind of scalar. */
    Scalar formula(Polynomial polynomial, Notation notation) {
        return polynomial.evaluate(
                variable -> {
                    if (variable < names.size()) {
                        return notation.symbol().apply(names.get(variable));
                    }
                    Scalar angle = notation.symbol()
                            .apply(names.get(jointOf(variable)))
                            .dividedBy(Scalar.of(ring.angleParts()));
                    return isCosine(variable) ? angle.cos() : angle.sin();
                },
                notation.number());
    }
}
