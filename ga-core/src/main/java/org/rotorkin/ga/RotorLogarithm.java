package org.rotorkin.ga;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.FastMath;
import org.rotorkin.ga.internal.Tolerances;

/**
 * The bivector logarithm of a rotor in any signature, for plain numbers in balanced units.
 *
 * <p>A rotor is a product of commuting factors c + s b. The wide ones are divided out one by one. What is left is near 1
 * or -1, where planes are hard to tell apart but Newton's method needs none. For -1, one plane turns once more.
 */
final class RotorLogarithm {
    /** A factor is wide if s / c is above this. A narrower screw may have its axis far away. */
    private static final double WIDE = 0.1;

    /** Under this scalar part, two factors may be near half turns, and then the bivector part is lost in rounding. */
    private static final double SMALL_SCALAR = 0.05;

    /** Planes whose angle has a cosine below this count as near a half turn. No likely angle is at it. */
    private static final double HALF_TURN_COSINE = -0.4371;

    /** Newton's iteration for the sign halves an eigenvalue's logarithm at each step, and then converges fast. */
    private static final int SIGN_STEPS = 60;

    private final Multivector rotor;
    private final List<Multivector> turns = new ArrayList<>();
    private Multivector rest;

    private RotorLogarithm(Multivector rotor) {
        this.rotor = rotor;
        this.rest = rotor;
    }

    static Optional<Multivector> of(Multivector rotor, double acceptable) {
        RotorLogarithm log = new RotorLogarithm(rotor);
        for (int i = 0; i < rotor.algebra().dimension() / 2; i++) {
            Optional<Multivector> plane = log.widestPlane();
            if (plane.isEmpty()) {
                break;
            }
            log.divideOut(plane.get());
        }
        // No answer comes nearer than a rounded input is to a rotor.
        double defect = Math.min(
                acceptable, rotor.times(rotor.reverse()).plus(-1).magnitude() / Math.pow(rotor.magnitude(), 2));
        // A plane that is nearly null can mislead, so the last attempts divide nothing out.
        return Candidates.best(
                Stream.of(log, new RotorLogarithm(rotor))
                        .limit(log.turns.isEmpty() ? 1 : 2)
                        .flatMap(RotorLogarithm::candidates)
                        .map(start -> Refinement.polished(start, rotor, grade -> grade == 2)),
                b -> Math.max(0, Refinement.miss(b, rotor) - defect),
                acceptable);
    }

    /** The bivector part is the scalar part times the sum of b s / c, so its largest part is the widest factor's. */
    private Optional<Multivector> widestPlane() {
        double scalar = Math.abs(rest.scalarPart().value());
        Stream<Multivector> planes = InvariantPlanes.of(rest.grade(2)).parts().stream()
                .filter(b -> b.norm().value() > WIDE * scalar)
                .filter(b -> Span.square(b) < 0 || b.norm().value() <= scalar * (1 + Tolerances.INVERTS))
                .limit(1);
        if (scalar < SMALL_SCALAR) {
            planes = Stream.concat(
                    planes,
                    Candidates.<Stream<Multivector>>of(List.of(this::halfTurns)).flatMap(own -> own));
        }
        return Candidates.best(
                planes.map(b -> b.normalized()
                        .times(Math.signum(b.coefficient(b.largestMask()).value()))),
                b -> b.commutator(rest).magnitude() / (b.magnitude() * rest.magnitude()),
                Math.sqrt(Tolerances.INVERTS));
    }

    /** Times the blade W of all planes near a half turn, they become small turns. If those vanish, any plane in W will do. */
    private Stream<Multivector> halfTurns() {
        Span span = Span.of(halfTurnProjector().images(), Math.sqrt(Tolerances.INVERTS));
        Multivector blade = span.units().stream().reduce(rotor.algebra().scalar(1), Multivector::wedge);
        Multivector small = rest.times(blade).grade(2);
        for (int pass = 0; pass < 2; pass++) {
            small = small.leftContraction(blade).times(blade.reverse()).grade(2);
        }
        return Stream.concat(
                span.planesOfRotation(),
                InvariantPlanes.of(small).parts().stream().filter(b -> Span.square(b) < 0));
    }

    /** The mean of the rotation and its inverse has the cosines as eigenvalues. Its matrix sign sorts them. */
    private LinearMap halfTurnProjector() {
        RealMatrix one = MatrixUtils.createRealIdentityMatrix(rotor.algebra().dimension());
        Rotor turn = Rotor.unchecked(rest);
        RealMatrix sign = LinearMap.of(turn)
                .matrix()
                .add(LinearMap.of(turn.inverse()).matrix())
                .scalarMultiply(0.5)
                .subtract(one.scalarMultiply(HALF_TURN_COSINE));
        for (int step = 0; step < SIGN_STEPS; step++) {
            sign = sign.add(new LUDecomposition(sign, Double.MIN_NORMAL)
                            .getSolver()
                            .getInverse())
                    .scalarMultiply(0.5);
        }
        return LinearMap.of(rotor.algebra(), one.subtract(sign).scalarMultiply(0.5));
    }

    /** R = (c + s b) R', with c not negative and R' orthogonal to b. */
    private void divideOut(Multivector plane) {
        double square = Math.signum(Span.square(plane));
        Multivector sines = plane.leftContraction(rest).times(square);
        Multivector cosines = rest.minus(plane.times(sines));
        int mask = (cosines.magnitude() > sines.magnitude() ? cosines : sines).largestMask();
        double c = cosines.coefficient(mask).value();
        double s = sines.coefficient(mask).value();
        double angle = c == 0 ? Math.PI / 2 : Math.atan(s / c);
        if (square < 0) {
            rest = cosines.times(c == 0 ? 0 : Math.cos(angle)).plus(sines.times(Math.sin(angle)));
        } else {
            // A strong boost has s / c too near 1 to show its angle.
            double cosh = cosines.norm().value();
            angle = FastMath.asinh(cosh * s / c);
            rest = cosines.times(1 / cosh);
        }
        turns.add(plane.times(angle));
    }

    private Stream<Multivector> candidates() {
        int sign = rest.scalarPart().value() < 0 ? -1 : 1;
        Multivector near = rest.times(sign);
        // Complex planes cannot be divided out, so the rest may still be wide. It then has a principal value, or -R
        // has.
        return Candidates.<Stream<Multivector>>of(List.of(
                        () -> completed(Refinement.polished(near.grade(2), near, grade -> grade == 2), sign),
                        () -> completed(PrincipalValues.log(rest).grade(2), 1),
                        () -> completed(PrincipalValues.log(rest.negate()).grade(2), -1)))
                .flatMap(logs -> logs);
    }

    /** A unit plane of rotation p that commutes with the logarithm changes the rotor's sign, as exp(pi p) = -1. */
    private Stream<Multivector> completed(Multivector logOfRest, int sign) {
        Multivector log = turns.stream().reduce(logOfRest, Multivector::plus).requireFinite("the logarithm");
        if (sign > 0) {
            return Stream.of(log);
        }
        Stream<Multivector> backwards = Stream.concat(turns.stream(), InvariantPlanes.of(logOfRest).parts().stream())
                .filter(b -> Span.square(b.times(b.scaleToUnit())) < 0)
                .sorted(Comparator.comparingDouble(Span::square))
                .map(b -> b.normalized().negate());
        return Stream.concat(backwards, InvariantPlanes.planesAcross(log)).map(plane -> log.plus(plane.times(Math.PI)));
    }
}
