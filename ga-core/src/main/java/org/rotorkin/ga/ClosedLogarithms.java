package org.rotorkin.ga;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Logarithms and roots that have a formula, which holds for any scalars: of x = s + N with a scalar N², and of motors. */
final class ClosedLogarithms {
    private ClosedLogarithms() {}

    static Optional<Multivector> log(Multivector x) {
        Optional<Scalar> z = squareOfRest(x);
        if (z.isPresent()) {
            return Optional.of(simple(x, z.get()).requireFinite("the logarithm"));
        }
        // The norm S = a + Q of a scaled motor has Q² = 0, so its logarithm is log a + Q / a.
        return motorNorm(x)
                .flatMap(norm -> ofRotor(x.times(norm.inverse()))
                        .map(screw -> screw.plus(norm.grade(4).dividedBy(norm.scalarPart()))
                                .plus(norm.scalarPart().takenAsPositive().log())));
    }

    static Optional<Multivector> sqrt(Multivector x) {
        if (x.support() == 0 && (!x.hasValue() || x.scalarPart().value() >= 0)) {
            return Optional.of(
                    x.algebra().scalar(x.scalarPart().takenAsPositive().sqrt()));
        }
        return squareOfRest(x)
                .map(z -> simpleRoot(x, z))
                .or(() -> motorNorm(x).map(norm -> {
                    Multivector even = x.minus(x.grade(2));
                    return x.plus(norm)
                            .times(simpleRoot(even.plus(norm).times(2), Scalar.ZERO)
                                    .inverse());
                }));
    }

    private static Optional<Scalar> squareOfRest(Multivector x) {
        return Square.of(x.part(mask -> mask != 0))
                .filter(square -> square.nilpotent().isZero())
                .map(Square::scalar);
    }

    /** The root of x ~x, for an even element of four vectors whose wedge is null, as in PGA. */
    private static Optional<Multivector> motorNorm(Multivector x) {
        return hasMotorBlades(x) && x.involute().equals(x)
                ? Optional.of(simpleRoot(
                        x.times(x.reverse()).part(mask -> Integer.bitCount(mask) % 4 == 0), Scalar.ZERO))
                : Optional.empty();
    }

    private static boolean hasMotorBlades(Multivector x) {
        return Integer.bitCount(x.support()) == 4 && Span.square(x.algebra().blade(x.support(), Scalar.ONE)) == 0;
    }

    /** For r = c + B + Q, the logarithm is B g(c + Q) with g = acos c / √(1 - c²), and Q² = 0 leaves g + g' Q. */
    static Optional<Multivector> ofRotor(Multivector r) {
        Multivector bivector = r.grade(2);
        Multivector higher = r.part(mask -> Integer.bitCount(mask) > 2);
        return Square.of(bivector)
                .filter(unused -> higher.isZero() || hasMotorBlades(r))
                .map(Square::scalar)
                .map(z -> {
                    Scalar c = r.scalarPart();
                    if (r.hasValue() && z.value() >= 0 && !(c.value() > 0)) {
                        throw PrincipalValues.none(r, "logarithm");
                    }
                    Scalar g = anglePerSine(
                            c, z, length -> c.plus(length).takenAsPositive().log());
                    return higher.isZero()
                            ? bivector.times(g)
                            : bivector.times(g)
                                    .plus(bivector.times(higher).grade(2).times(slope(c, z, g)));
                });
    }

    /** Like a complex, a dual or a split-complex number. Its eigenvalues s ± √z must not be zero or negative. */
    private static Multivector simple(Multivector x, Scalar z) {
        Scalar s = x.scalarPart();
        if (x.hasValue() && z.value() >= 0 && !(s.value() > Math.sqrt(z.value()))) {
            throw PrincipalValues.none(x, "logarithm");
        }
        if (x.precision() == 0 && z.isZero()) {
            return x.part(mask -> mask != 0)
                    .dividedBy(s)
                    .plus(s.takenAsPositive().log());
        }
        // Near a zero eigenvalue, the angle and the modulus must share its rounding.
        Scalar modulusSquared = x.isPlain() && z.value() > 0
                ? s.plus(z.sqrt()).times(s.minus(z.sqrt()))
                : s.squared().minus(z);
        return x.part(mask -> mask != 0)
                .times(anglePerSine(s, z, length -> hyperbolicAngle(s, length)))
                .plus(modulusSquared.takenAsPositive().log().times(0.5));
    }

    /** g' = (1 - c g) / z, where z = c² - 1. That is 0/0 at small angles, where its series in z / c² stands in. */
    private static Scalar slope(Scalar c, Scalar z, Scalar g) {
        return nearZeroOr(
                c,
                z,
                () -> Series.sum(z.dividedBy(c.squared()), k -> 2.0 * k + 1, k -> 2.0 * k + 3)
                        .dividedBy(c.squared().times(-3)),
                () -> c.times(g).negate().plus(1).dividedBy(z));
    }

    /** A series where s > 0 and |z| / s² is in its range, or else a formula. Exact numbers and symbols need it only at z = 0. */
    private static Scalar nearZeroOr(Scalar s, Scalar z, Supplier<Scalar> series, Supplier<Scalar> formula) {
        if (z.precision() == 0) {
            return z.isZero() ? series.get() : formula.get();
        }
        return Series.either(s.times(s.abs()).times(Series.RANGE).minus(z.abs()), series, formula);
    }

    /** The circular or hyperbolic angle of s + N, over the length of N. The length's sign cancels. */
    private static Scalar anglePerSine(Scalar s, Scalar z, UnaryOperator<Scalar> hyperbolicAngle) {
        return nearZeroOr(
                s,
                z,
                () -> Series.sum(z.dividedBy(s.squared()), k -> 2.0 * k - 1, k -> 2.0 * k + 1)
                        .dividedBy(s),
                () -> {
                    Scalar sign = z.precision() == 0 ? evidentSign(z) : z;
                    Scalar length = (z.precision() == 0 && sign.hasValue() ? z.times(sign) : z.abs()).eitherRoot();
                    Scalar angle = Series.either(
                            sign, () -> hyperbolicAngle.apply(length), () -> length.atan2(s.takenAsPositive()));
                    return angle.dividedBy(length);
                });
    }

    /** 1 or -1 if a formula shows that it is a sum of squares or the opposite of one; else the formula. */
    private static Scalar evidentSign(Scalar z) {
        return z.abs().minus(z).isZero() ? Scalar.ONE : z.negate().abs().plus(z).isZero() ? Scalar.of(-1) : z;
    }

    /** atanh(length / s) = log((s + length) / (s - length)) / 2. */
    private static Scalar hyperbolicAngle(Scalar s, Scalar length) {
        // For symbols, two logarithms show that both eigenvalues must be positive.
        return (length.precision() == 0
                        ? s.plus(length)
                                .takenAsPositive()
                                .log()
                                .minus(s.minus(length).takenAsPositive().log())
                        : s.plus(length).dividedBy(s.minus(length)).log())
                .times(0.5);
    }

    /** With the modulus m, the root is (x + m) / √(2 (s + m)). For s < 0, s + m is better had as z / (s - m). */
    private static Multivector simpleRoot(Multivector x, Scalar z) {
        Scalar s = x.scalarPart();
        if (x.hasValue() && z.value() >= 0 && !(s.value() > 0 && s.value() >= Math.sqrt(z.value()))) {
            throw PrincipalValues.none(x, "square root");
        }
        // Only rounding may take this below zero. A symbol's root must show where it has no value.
        Scalar modulusSquared = s.squared().minus(z);
        Scalar modulus = (x.precision() == 0 ? modulusSquared.takenAsPositive() : modulusSquared.abs()).sqrt();
        Scalar sum = Series.either(s, () -> s.plus(modulus), () -> z.dividedBy(s.minus(modulus)));
        return x.part(mask -> mask != 0)
                .plus(sum)
                .dividedBy(sum.times(2).takenAsPositive().sqrt())
                .requireFinite("the square root");
    }
}
