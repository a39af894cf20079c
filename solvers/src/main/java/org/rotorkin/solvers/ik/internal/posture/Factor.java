package org.rotorkin.solvers.ik.internal.posture;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.rotorkin.cga.Vec3;

/**
 * A factor of the wedge of an arm's screws. The arm is singular where it vanishes, and the two roots of one step of
 * the closed form differ in its sign.
 *
 * @param axis the one whose joint that step sets
 * @param hub the point that the joints up to that one place, or one near it
 */
record Factor(Part part, int axis, ToDoubleFunction<Skeleton> value, Function<Skeleton, Vec3> hub) {
    /** Where it is in the arm. */
    enum Part {
        SHOULDER,
        ELBOW,
        WRIST
    }

    double at(Skeleton skeleton) {
        return value.applyAsDouble(skeleton);
    }

    Factor as(Part other) {
        return new Factor(other, axis, value, hub);
    }
}
