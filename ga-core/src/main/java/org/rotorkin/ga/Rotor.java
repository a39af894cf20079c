package org.rotorkin.ga;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rotorkin.ga.internal.Tolerances;

/**
 * A rotor of any algebra: an even element with R ~R = 1 that maps vectors to vectors, applied as R x ~R.
 *
 * <p>The turn by an angle in the unit plane B is exp(-angle B / 2); in e12 it takes e1 towards e2. R and -R are the
 * same rotation.
 */
public final class Rotor {
    private final Multivector multivector;

    private Rotor(Multivector multivector) {
        this.multivector = multivector;
    }

    /** The rotor that a multivector is. This is checked, to 1e-8, where the coefficients have values. */
    public static Rotor from(Multivector r) {
        if (r.hasValue() && !(r.isFinite() && isRotor(Balance.of(r).apply(r.value()), Tolerances.GIVEN_ROTOR))) {
            throw new IllegalArgumentException(
                    r + " is not a rotor: even, with R ~R = 1, and taking vectors to vectors");
        }
        return new Rotor(r.part(mask -> Integer.bitCount(mask) % 2 == 0));
    }

    /** The same without the check, for a formula that gives a rotor by construction. */
    public static Rotor unchecked(Multivector r) {
        return new Rotor(r);
    }

    static boolean isRotor(Multivector r, double relative) {
        return r.involute().isCloseTo(r, relative * r.magnitude()) && Versors.keepsVectors(r, 1, relative);
    }

    /** The turn by an angle in a Euclidean plane, given as a 2-blade of any size. */
    public static Rotor of(Multivector plane, double angle) {
        return of(plane, Scalar.of(angle));
    }

    /** The turn by an angle in a Euclidean plane, given as a 2-blade of any size. */
    public static Rotor of(Multivector plane, Scalar angle) {
        if (!plane.grade(2).equals(plane) || (plane.hasValue() && !isEuclideanPlane(plane))) {
            throw new IllegalArgumentException(plane + " is not a plane of rotation: a 2-blade with a negative square");
        }
        if (angle.hasValue() && !Double.isFinite(angle.value())) {
            throw new IllegalArgumentException("an angle must be finite, not " + angle.value());
        }
        Scalar half = angle.times(0.5);
        // cos - sin B
        return new Rotor(plane.normalized().times(half.sin().negate()).plus(half.cos()));
    }

    private static boolean isEuclideanPlane(Multivector bivector) {
        Multivector unit = bivector.times(bivector.scaleToUnit());
        return unit.normSquared().value() > 0
                && unit.wedge(unit).magnitude() <= Tolerances.GIVEN_ROTOR * unit.magnitude() * unit.magnitude();
    }

    /** The multivector R. */
    public Multivector multivector() {
        return multivector;
    }

    /** The geometric product: first the rotation {@code other}, then this one. */
    public Rotor times(Rotor other) {
        return new Rotor(multivector.times(other.multivector));
    }

    /** The rotation that undoes this one: its reverse. */
    public Rotor inverse() {
        return new Rotor(multivector.reverse());
    }

    /** R x ~R. Each grade of x stays what it is. */
    public Multivector apply(Multivector x) {
        return x.byGrade(multivector::sandwich);
    }

    /** The rotor exp(B) of a bivector, simple or not. It turns by twice B's angles, against B's sense. */
    public static Rotor exp(Multivector bivector) {
        if (!bivector.grade(2).equals(bivector)) {
            throw new IllegalArgumentException(bivector.abridged() + " is not a bivector");
        }
        return new Rotor(bivector.exp());
    }

    /** The least turn that takes one vector's direction to another's. For opposite vectors it is a half turn in some plane. Null vectors have no least turn, and get some rotor that takes the one to the other. */
    public static Rotor between(Multivector from, Multivector to) {
        return new Rotor(Alignment.rotor(from, to));
    }

    /**
     * A rotor that takes each vector of one frame to that of another. The frames need not be orthogonal, full or independent, and may hold null vectors.
     *
     * @throws ArithmeticException if their lengths, angles or handedness differ by more than 1e-8. With an indefinite metric, the positive and the negative directions each have a handedness
     */
    public static Rotor between(List<Multivector> from, List<Multivector> to) {
        return new Rotor(Alignment.rotor(from, to));
    }

    /**
     * A bivector B with exp(B) = R. For R = -1, a whole turn, the plane is the first that the algebra has.
     *
     * @throws ArithmeticException if none is found, which takes a metric that is not definite; -R may have one
     */
    public Multivector log() {
        return Logarithm.ofRotor(multivector);
    }

    /**
     * Simple rotors that commute, and whose product this is: turns, boosts and translations in orthogonal planes.
     *
     * @throws ArithmeticException if no real ones are found; see {@link Multivector#invariantDecomposition}
     */
    public List<Rotor> invariantDecomposition() {
        return log().invariantDecomposition().stream().map(Rotor::exp).toList();
    }

    /** The rotor that goes this fraction of the way, or this many times as far. */
    public Rotor pow(double exponent) {
        return exp(log().times(exponent));
    }

    /** The rotor whose square this is. */
    public Rotor sqrt() {
        return Logarithm.isExactOrOpen(multivector) ? new Rotor(multivector.sqrt()) : pow(0.5);
    }

    /** Exact equality of the coefficients; R and -R differ. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rotor rotor && multivector.equals(rotor.multivector);
    }

    @Override
    public int hashCode() {
        return multivector.hashCode();
    }

    @Override
    public String toString() {
        return multivector.toString();
    }
}
