package org.rotorkin.cga;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rotorkin.ga.LinearMap;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Rotor;
import org.rotorkin.ga.Scalar;

/** A dilation about the origin and then a rigid motion: the versor M D. It keeps angles, and multiplies all lengths by a factor. */
public final class Similarity {
    private final Motor motor;
    private final Scalar factor;

    private Similarity(Motor motor, Scalar factor) {
        if (factor.hasValue() && !(factor.value() > 0 && Double.isFinite(factor.value()))) {
            throw new IllegalArgumentException(
                    "the factor of a dilation must be positive and finite, not " + factor.value());
        }
        this.motor = motor;
        this.factor = factor;
    }

    /** A rigid motion, whose factor is 1. */
    public static Similarity of(Motor motor) {
        return new Similarity(motor, Scalar.ONE);
    }

    /** The dilation that keeps a point, and multiplies distances from it by a positive factor. */
    public static Similarity dilation(Point centre, double factor) {
        return dilation(centre, Scalar.of(factor));
    }

    /** The dilation that keeps a point, and multiplies distances from it by a positive factor. */
    public static Similarity dilation(Point centre, Scalar factor) {
        return new Similarity(
                Motor.translation(centre.euclidean().times(factor.negate().plus(1))), factor);
    }

    /** A dilation about the first shape's centre to the size of the second, and then {@link Motor#between} them. */
    public static Similarity between(Shape from, Shape to) {
        Scalar ratio = LikeShapes.ratio(from, to);
        return of(LikeShapes.motor(from, to)).times(dilation(LikeShapes.anchor(from), ratio));
    }

    /** What lengths are multiplied by. */
    public double factor() {
        return factor.value();
    }

    /** The motion M that follows the dilation about the origin. */
    public Motor motor() {
        return motor;
    }

    /** The versor M D, with D = exp(log(factor) eo ^ einf / 2). */
    public Rotor rotor() {
        Multivector plane = Cga.EO.wedge(Cga.EINF);
        Multivector dilator = plane.times(factor.plus(-1))
                .plus(factor.plus(1))
                .dividedBy(factor.sqrt().times(2));
        return motor.rotor().times(Rotor.unchecked(dilator));
    }

    /** The geometric product: first {@code other}, then this one. */
    public Similarity times(Similarity other) {
        return new Similarity(motor.times(other.motor.scaled(factor)), factor.times(other.factor));
    }

    /** The similarity that undoes this one. */
    public Similarity inverse() {
        return new Similarity(motor.inverse().scaled(factor.reciprocal()), factor.reciprocal());
    }

    /** V X ~V, for any element X of the conformal algebra. The weight of a round is divided by the factor. */
    public Multivector apply(Multivector element) {
        // D multiplies einf by the factor and divides eo by it. As a sandwich, a large factor would cancel.
        List<Multivector> images = List.of(Cga.E1, Cga.E2, Cga.E3, Cga.EO.dividedBy(factor), Cga.EINF.times(factor));
        return motor.apply(LinearMap.of(images).apply(element));
    }

    /** The image of a point. */
    public Point apply(Point point) {
        return motor.apply(Point.at(point.euclidean().times(factor)));
    }

    /** The image of a pair. */
    public PointPair apply(PointPair pair) {
        return new PointPair(apply(pair.blade).times(factor));
    }

    /** The image of a line. */
    public Line apply(Line line) {
        return new Line(apply(line.blade));
    }

    /** The image of a circle. */
    public Circle apply(Circle circle) {
        return new Circle(apply(circle.blade).times(factor));
    }

    /** The image of a plane. */
    public Plane apply(Plane plane) {
        return new Plane(apply(plane.blade));
    }

    /** The image of a sphere. */
    public Sphere apply(Sphere sphere) {
        return Sphere.of(apply(sphere.centre()), Measures.radius(sphere).times(factor));
    }

    /** Exact equality of the motors and the factors. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Similarity that && motor.equals(that.motor) && factor.equals(that.factor);
    }

    @Override
    public int hashCode() {
        return 31 * motor.hashCode() + factor.hashCode();
    }

    @Override
    public String toString() {
        return "Similarity[factor=" + factor + ", " + motor + "]";
    }
}
