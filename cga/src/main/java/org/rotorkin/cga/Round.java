package org.rotorkin.cga;

import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;

/**
 * A bivector split as S ^ P: a sphere and a plane through its centre. As an inner form it is their circle. As an outer
 * form it is a point pair, the poles of the sphere with the opposite squared radius.
 */
record Round(Multivector sphere, Multivector plane) {
    static final int CIRCLE = 1;
    static final int PAIR = -1;
    /** The plane is what einf leaves of the bivector, and dividing by it leaves the sphere. */
    static Round of(Multivector bivector) {
        Multivector plane = unscaledPlane(bivector);
        Scalar weight = plane.norm();
        return new Round(bivector.inner(plane).dividedBy(weight.squared()), plane.dividedBy(weight));
    }

    /** A round that users may hold: one with real points. */
    static Round real(Multivector bivector, int kind) {
        if (bivector.grade(2).equals(bivector)
                && Cga.isBlade(bivector)
                && !unscaledPlane(bivector).norm().isZero()) {
            Round round = of(bivector);
            if (!round.radiusSquared(kind).hasValue()
                    || round.radiusSquared(kind).value() > 0) {
                return round;
            }
        }
        throw new IllegalArgumentException(
                bivector + " is not a " + (kind == CIRCLE ? "circle" : "pair") + " with real points");
    }

    static Multivector unscaledPlane(Multivector bivector) {
        return bivector.rightContraction(Cga.EINF);
    }

    Multivector bivector() {
        return sphere.wedge(plane);
    }

    Point centre() {
        return Point.from(sphere);
    }

    Multivector normal() {
        return Cga.euclidean(plane);
    }

    /** Of the circle or of the pair. It may be zero or negative. */
    Scalar radiusSquared(int kind) {
        return sphere.dot(sphere).times(kind);
    }
}
