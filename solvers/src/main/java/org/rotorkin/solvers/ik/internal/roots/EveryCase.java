package org.rotorkin.solvers.ik.internal.roots;

import java.util.List;
import java.util.stream.IntStream;
import org.rotorkin.ga.Scalar;
import org.rotorkin.robots.Angles;
import org.rotorkin.solvers.construction.Cases;
import org.rotorkin.solvers.construction.Drive;

/**
 * The careful reading of a construction, on plain numbers. Where a meet is empty it goes on from the nearest point,
 * so its branches are candidates, to be checked against the pose. Free joints are taken from the seed.
 */
public final class EveryCase implements Cases {
    /** Besides the seed's, a free turn is tried at this many values: the later joints may allow only some. */
    private static final int FREE_SAMPLES = 6;

    /** How it treats what rounding leaves open. */
    public enum Reading {
        /** A near tangency is one root, and only a vanishing length frees a joint. */
        PLAIN,

        /**
         * A near tangency is two roots just apart. That is needed where an orbit passes through the next joint's axis:
         * rounding hides how far from the axis the point is, but its side decides the joint.
         */
        SPLIT_TANGENTS,

        /** A very short length frees a joint too, since the later joints may not reach from its computed value. */
        NEARLY_FREE
    }

    private final double[] seed;
    private final Reading reading;

    /** With a seed in the construction's own joints and unit. */
    public EveryCase(double[] seed, Reading reading) {
        this.seed = seed;
        this.reading = reading;
    }

    @Override
    public boolean looksAtNumbers() {
        return true;
    }

    @Override
    public List<Scalar> roots(Scalar discriminant, double noise) {
        if (discriminant.value() <= noise && !(reading == Reading.SPLIT_TANGENTS && discriminant.value() > -noise)) {
            return List.of(Scalar.ZERO);
        }
        Scalar root = Scalar.of(Math.sqrt(Math.max(discriminant.value(), noise)));
        return List.of(root, root.negate());
    }

    @Override
    public boolean vanishes(Scalar squaredLength) {
        double length = reading == Reading.NEARLY_FREE ? Tolerances.NEARLY_VANISHING : Tolerances.VANISHING;
        return squaredLength.value() < length * length;
    }

    @Override
    public List<Scalar> freeValues(Drive drive) {
        // The spin of an axis task has no seed.
        double first = drive.joint() < seed.length ? seed[drive.joint()] : 0;
        return IntStream.range(0, drive.slides() ? 1 : FREE_SAMPLES)
                .mapToObj(k -> Scalar.of(first + k * Angles.TURN / FREE_SAMPLES))
                .toList();
    }

    @Override
    public boolean admits(double miss) {
        return true;
    }
}
