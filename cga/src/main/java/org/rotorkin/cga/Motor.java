package org.rotorkin.cga;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Rotor;
import org.rotorkin.ga.Scalar;

/**
 * A rigid motion, or the pose that it leads to: M = T R, a rotation about the origin and then a translation. It moves
 * any shape X to M X ~M. M and -M are the same motion.
 *
 * <p>A motor of plain numbers keeps them in eight fields, with its products written out. A motor of other scalars
 * keeps a multivector. The two mix freely.
 */
public sealed class Motor permits PlainMotor, GeneralMotor {
    // This class keeps no numbers, and has each operation in the algebra. GeneralMotor supplies multivector(), and
    // PlainMotor supplies value() and what is read from it. It is not abstract because japicmp counts that as a break.

    /** No motion. */
    @SuppressWarnings("ClassInitializationDeadlock") // The first PlainMotor is always made here; see its constructor.
    public static final Motor IDENTITY = new PlainMotor(1, 0, 0, 0, 0, 0, 0, 0);

    /** How far the length of a given quaternion may be from 1; typing four digits stays within it. */
    public static final double QUATERNION_TOLERANCE = 1e-3;

    Motor() {}

    /** The plain motor of the dual quaternion (w, v) + (dw, d). */
    static Motor plain(double w, Vec3 v, double dw, Vec3 d) {
        return new PlainMotor(w, v.x(), v.y(), v.z(), dw, d.x(), d.y(), d.z());
    }

    static Motor unchecked(Multivector m) {
        return m.isPlain() ? ofValues(m) : new GeneralMotor(m);
    }

    private static Motor ofValues(Multivector m) {
        return new PlainMotor(
                MotorBlade.W.valueIn(m),
                MotorBlade.X.valueIn(m),
                MotorBlade.Y.valueIn(m),
                MotorBlade.Z.valueIn(m),
                MotorBlade.DW.valueIn(m),
                MotorBlade.DX.valueIn(m),
                MotorBlade.DY.valueIn(m),
                MotorBlade.DZ.valueIn(m));
    }

    /** The motor that a multivector is: even, without eo, and with M ~M = 1 (checked to 1e-9 where it has values). */
    public static Motor from(Multivector m) {
        Multivector own = MotorBlade.partOf(m);
        if (m.algebra() != Cga.ALGEBRA || (m.hasValue() && !isUnit(m, own))) {
            throw new IllegalArgumentException(
                    m + " is not a motor: an even conformal element without eo and with M ~M = 1");
        }
        return unchecked(own);
    }

    private static boolean isUnit(Multivector m, Multivector own) {
        double tolerance = Tolerances.UNIT_MOTOR * own.magnitude();
        return own.isCloseTo(m, tolerance) && own.times(own.reverse()).isCloseTo(Cga.ALGEBRA.scalar(1), tolerance);
    }

    /**
     * The pose with a position and an orientation. The quaternion is made unit.
     *
     * @throws IllegalArgumentException if a number is not finite, or the quaternion's length is off by more than 1e-3
     */
    public static Motor of(Vec3 position, Quaternion orientation) {
        double norm = orientation.norm();
        if (!position.isFinite() || !Double.isFinite(norm)) {
            throw new IllegalArgumentException("a pose must be finite, not " + position + " with " + orientation);
        }
        if (Math.abs(norm - 1) > QUATERNION_TOLERANCE) {
            throw new IllegalArgumentException(
                    "the quaternion " + orientation + " has length " + (float) norm + ", not 1");
        }
        double scalar = orientation.w() / norm;
        Vec3 v = new Vec3(orientation.x() / norm, orientation.y() / norm, orientation.z() / norm);
        Vec3 half = position.times(0.5);
        return plain(scalar, v, -half.dot(v), half.times(scalar).plus(half.cross(v)));
    }

    /** The translator 1 + einf t / 2 (Zaplana, A.62). */
    public static Motor translation(double x, double y, double z) {
        return translation(new Vec3(x, y, z));
    }

    /** The translator 1 + einf t / 2. */
    public static Motor translation(Vec3 shift) {
        return of(shift, Quaternion.IDENTITY);
    }

    /** The translator 1 + einf t / 2, for a Euclidean vector of any scalars. */
    public static Motor translation(Multivector shift) {
        return unchecked(
                Cga.EINF.times(Cga.requireEuclideanVector(shift)).times(0.5).plus(1));
    }

    /** The turn by an angle in radians about an axis through the origin, of any length. */
    public static Motor rotation(Vec3 axis, double angle) {
        if (!Double.isFinite(angle)) {
            throw new IllegalArgumentException("an angle must be finite, not " + angle);
        }
        return plain(Math.cos(angle / 2), axis.normalized().times(Math.sin(angle / 2)), 0, Vec3.ZERO);
    }

    /** The turn by an angle in radians about a line, by the right hand. */
    public static Motor rotation(Line axis, double angle) {
        return rotation(axis, Scalar.of(angle));
    }

    /** The turn by an angle about a line: cos(angle / 2) - sin(angle / 2) L. */
    public static Motor rotation(Line axis, Scalar angle) {
        Scalar half = angle.times(0.5);
        return unchecked(axis.innerForm().times(half.sin().negate()).plus(half.cos()));
    }

    /** Roll about x, then pitch about y, then yaw about z, all axes fixed: the order of URDF. In radians. */
    public static Motor rollPitchYaw(double roll, double pitch, double yaw) {
        return rotation(Vec3.Z, yaw).times(rotation(Vec3.Y, pitch)).times(rotation(Vec3.X, roll));
    }

    /**
     * The motion that takes a shape to a like one, with the least turn. Directions, normals and the order of a pair count.
     * Rounds turn about their centres.
     *
     * @throws IllegalArgumentException if the kinds differ, or the radii by more than 1e-8 and their rounding; see {@link Similarity#between}
     */
    public static Motor between(Shape from, Shape to) {
        Scalar ratio = LikeShapes.ratio(from, to);
        if (ratio.hasValue()
                && !(Math.abs(ratio.value() - 1)
                        <= Tolerances.GIVEN_SHAPE + LikeShapes.rounding(from) + LikeShapes.rounding(to))) {
            throw new IllegalArgumentException(
                    "no motor takes " + from + " to " + to + ": their sizes differ, so that takes a Similarity");
        }
        return LikeShapes.motor(from, to);
    }

    /** The geometric product: first the motion {@code b}, then this one. */
    public Motor times(Motor b) {
        return unchecked(multivector().times(b.multivector()));
    }

    /** The motion that undoes this one: its reverse. */
    public Motor inverse() {
        return unchecked(multivector().reverse());
    }

    /** The screw whose {@link Screw#exp} is this motion, turning by at most pi. It has the axis, angle and advance. */
    public Screw log() {
        return Screw.from(value().shortLog().times(-2));
    }

    /** The logarithm of whichever of M and -M has w >= 0, and so turns by at most pi. */
    private Multivector shortLog() {
        Multivector m = multivector();
        Scalar w = m.scalarPart();
        // -sign(-w) is the sign of w, but 1 at zero.
        Multivector shorter = w.isZero() ? m : m.times(w.negate().sign().negate());
        return Rotor.unchecked(shorter).log();
    }

    /** The motion that goes this fraction of the way along the same screw, or this many times as far. */
    public Motor pow(double exponent) {
        if (!Double.isFinite(exponent)) {
            throw new IllegalArgumentException("an exponent must be finite, not " + exponent);
        }
        return unchecked(shortLog().times(exponent).exp());
    }

    /** The motion that, done twice, is this one. */
    public Motor sqrt() {
        return pow(0.5);
    }

    /** The pose a fraction of the way to another, at a steady rate along the shortest screw between them. */
    public Motor interpolate(Motor to, double fraction) {
        return times(inverse().times(to).pow(fraction));
    }

    /** The multivector M. */
    public Multivector multivector() {
        return MotorBlade.sum(
                Arrays.stream(dualQuaternion()).mapToObj(Scalar::of).toList());
    }

    /** The eight coefficients as a dual quaternion: the rotation's w, x, y, z, then those of half the position times it. */
    public double[] dualQuaternion() {
        return value().dualQuaternion();
    }

    /** The same eight as scalars of their own kind. */
    public List<Scalar> dualQuaternionScalars() {
        Multivector m = multivector();
        return MotorBlade.ALL.stream().map(blade -> blade.coefficientIn(m)).toList();
    }

    /** The motor with these eight coefficients, in the order of {@link #dualQuaternion}. */
    public static Motor fromDualQuaternion(List<? extends Scalar> coefficients) {
        if (coefficients.size() != MotorBlade.ALL.size()) {
            throw new IllegalArgumentException("a motor has 8 coefficients, not " + coefficients.size());
        }
        return from(MotorBlade.sum(coefficients));
    }

    /** The same motion in a space that is magnified about the origin: the translation is multiplied. */
    public Motor scaled(double factor) {
        return scaled(Scalar.of(factor));
    }

    Motor scaled(Scalar factor) {
        Multivector m = multivector();
        Multivector rotation = Cga.euclidean(m);
        return unchecked(rotation.plus(m.minus(rotation).times(factor)));
    }

    /** This as a rotor of the conformal algebra. */
    public Rotor rotor() {
        return Rotor.unchecked(multivector());
    }

    /** The same motor in plain numbers, without derivatives or extra digits. */
    public Motor value() {
        return ofValues(multivector());
    }

    /** Where the origin goes: the position of the pose. */
    public Vec3 position() {
        return value().position();
    }

    /** The rotation R as a unit quaternion. */
    public Quaternion quaternion() {
        return value().quaternion();
    }

    /** The angle of the rotation, from 0 to pi. */
    public double angle() {
        Quaternion q = quaternion();
        return 2 * Math.atan2(q.vector().norm(), Math.abs(q.w()));
    }

    /** Where a direction goes: it is only rotated. */
    public Vec3 rotate(Vec3 direction) {
        return value().rotate(direction);
    }

    /** Where the point with these coordinates goes. */
    public Vec3 move(Vec3 position) {
        return rotate(position).plus(position());
    }

    /** The moved screw. */
    public Screw apply(Screw screw) {
        Vec3 angular = rotate(screw.angular());
        return new Screw(angular, rotate(screw.linear()).plus(position().cross(angular)));
    }

    /** M X ~M, for any element X of the conformal algebra. Each grade stays what it is. */
    public Multivector apply(Multivector element) {
        return rotor().apply(element);
    }

    /** The moved point. */
    public Point apply(Point point) {
        return Point.at(Cga.euclidean(apply(point.blade)));
    }

    /** The moved pair. */
    public PointPair apply(PointPair pair) {
        return new PointPair(apply(pair.blade));
    }

    /** The moved line. */
    public Line apply(Line line) {
        return new Line(apply(line.blade));
    }

    /** The moved circle. */
    public Circle apply(Circle circle) {
        return new Circle(apply(circle.blade));
    }

    /** The moved plane. */
    public Plane apply(Plane plane) {
        return new Plane(apply(plane.blade));
    }

    /** The moved sphere. */
    public Sphere apply(Sphere sphere) {
        return Sphere.of(apply(sphere.centre()), Measures.radius(sphere));
    }

    /** Whether the positions are within the tolerance, and the orientations within that many radians. */
    public boolean isCloseTo(Motor other, double tolerance) {
        return position().minus(other.position()).norm() <= tolerance
                && inverse().times(other).angle() <= tolerance;
    }

    /** Exact equality of the coefficients; M and -M differ. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Motor motor && multivector().equals(motor.multivector());
    }

    @Override
    public int hashCode() {
        return multivector().hashCode();
    }

    @Override
    public String toString() {
        return "Motor[" + multivector() + "]";
    }
}
