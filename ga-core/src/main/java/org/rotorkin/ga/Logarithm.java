package org.rotorkin.ga;

import java.util.Optional;
import org.rotorkin.ga.internal.Tolerances;

/** Logarithms and square roots: bivectors and rotors for rotors, and the principal values for the rest. */
final class Logarithm {
    /** A multivector this close to a rotor, relative to its precision, is taken as one. */
    private static final double ROUNDINGS = 64;

    private Logarithm() {}

    static Multivector of(Multivector x) {
        Multivector rest = x.part(mask -> mask != 0);
        Optional<Square> square = Square.of(rest).filter(s -> s.nilpotent().isZero());
        if (square.isPresent()) {
            return simple(x, rest, square.get().scalar()).requireFinite("the logarithm");
        }
        return isRotor(x) ? ofRotor(x) : PrincipalValues.log(x);
    }

    private static boolean isRotor(Multivector x) {
        return x.hasValue() && Rotor.isRotor(x, ROUNDINGS * x.precision());
    }

    /** The bivector B with exp(B) = r. */
    static Multivector ofRotor(Multivector r) {
        Multivector bivector = r.grade(2);
        Multivector higher = r.part(mask -> Integer.bitCount(mask) > 2);
        Optional<Square> square = Square.of(bivector);
        boolean isMotor =
                Integer.bitCount(r.support()) == 4 && higher.times(higher).isZero();
        if (square.isPresent() && (higher.isZero() || isMotor)) {
            return ofMotor(r, square.get().scalar(), higher);
        }
        if (r.hasValue() && r.algebra().isDefinite(r.support())) {
            return PlanesOfRotation.log(r);
        }
        Multivector log = PrincipalValues.log(r);
        return log.isCloseTo(log.grade(2), Tolerances.STRAY_GRADES * log.magnitude()) ? log.grade(2) : log;
    }

    /** x = s + N with N² = z: like a complex, a dual or a split-complex number. */
    private static Multivector simple(Multivector x, Multivector rest, Scalar z) {
        Scalar s = x.scalarPart();
        requirePrincipal(x, z, "logarithm");
        Multivector turn = rest.times(anglePerSine(s, z));
        Scalar modulusSquared = s.squared().minus(z);
        return turn.plus(modulusSquared.log().times(0.5));
    }

    /** For r = c + B + Q, the logarithm is B g(c + Q) with g = acos c / √(1 - c²), and Q² = 0 leaves g + g' Q. */
    private static Multivector ofMotor(Multivector r, Scalar z, Multivector nilpotent) {
        Scalar c = r.scalarPart();
        requirePrincipal(r, z, "logarithm");
        Scalar g = anglePerSine(c, z);
        if (nilpotent.isZero()) {
            return r.grade(2).times(g);
        }
        Multivector bivector = r.grade(2);
        return bivector.times(g).plus(bivector.times(nilpotent).grade(2).times(slope(c, z, g)));
    }

    /** g' = (1 - c g) / z, where z = c² - 1. That is 0/0 at small angles, where its series in z / c² stands in. */
    private static Scalar slope(Scalar c, Scalar z, Scalar g) {
        return Series.either(
                isSmallAngle(c, z),
                () -> Series.sum(z.dividedBy(c.squared()), k -> 2.0 * k + 1, k -> 2.0 * k + 3)
                        .dividedBy(c.squared().times(-3)),
                () -> c.times(g).negate().plus(1).dividedBy(z));
    }

    /** Positive where s > 0 and |z| / s² is in the range of the series. */
    private static Scalar isSmallAngle(Scalar s, Scalar z) {
        return s.times(s.abs()).times(Series.RANGE).minus(z.abs());
    }

    /** The circular or hyperbolic angle of s + N, over the length of N. */
    private static Scalar anglePerSine(Scalar s, Scalar z) {
        return Series.either(
                isSmallAngle(s, z),
                () -> Series.sum(z.dividedBy(s.squared()), k -> 2.0 * k - 1, k -> 2.0 * k + 1)
                        .dividedBy(s),
                () -> {
                    Scalar length = z.abs().sqrt();
                    Scalar angle = Series.either(z, () -> hyperbolicAngle(s, length), () -> length.atan2(s));
                    return angle.dividedBy(length);
                });
    }

    /** atanh(length / s) = log((s + length) / (s - length)) / 2. */
    private static Scalar hyperbolicAngle(Scalar s, Scalar length) {
        // For symbols, two logarithms show that both eigenvalues must be positive.
        return (length.precision() == 0
                        ? s.plus(length).log().minus(s.minus(length).log())
                        : s.plus(length).dividedBy(s.minus(length)).log())
                .times(0.5);
    }

    /** The eigenvalues s ± √z must not be zero or negative. */
    private static void requirePrincipal(Multivector x, Scalar z, String what) {
        if (x.hasValue() && z.value() >= 0 && !(x.scalarPart().value() > Math.sqrt(z.value()))) {
            throw PrincipalValues.none(x, what);
        }
    }

    static Multivector sqrt(Multivector x) {
        Multivector rest = x.part(mask -> mask != 0);
        if (rest.isZero() && (!x.hasValue() || x.scalarPart().value() >= 0)) {
            return x.algebra().scalar(x.scalarPart().sqrt());
        }
        Optional<Square> square = Square.of(rest).filter(s -> s.nilpotent().isZero());
        if (square.isEmpty()) {
            return isRotor(x) ? ofRotor(x).times(0.5).exp() : PrincipalValues.sqrt(x);
        }
        // With the modulus m, the root is (x + m) / √(2 (s + m)). For s < 0, s + m is better had as z / (s - m).
        Scalar s = x.scalarPart();
        Scalar z = square.get().scalar();
        if (x.hasValue() && z.value() >= 0 && !(s.value() > 0 && s.value() >= Math.sqrt(z.value()))) {
            throw PrincipalValues.none(x, "square root");
        }
        // Only rounding may take this below zero. A symbol's root must show where it has no value.
        Scalar modulusSquared = s.squared().minus(z);
        Scalar modulus = (x.precision() == 0 ? modulusSquared : modulusSquared.abs()).sqrt();
        Scalar sum = Series.either(s, () -> s.plus(modulus), () -> z.dividedBy(s.minus(modulus)));
        return rest.plus(sum).dividedBy(sum.times(2).sqrt()).requireFinite("the square root");
    }
}
