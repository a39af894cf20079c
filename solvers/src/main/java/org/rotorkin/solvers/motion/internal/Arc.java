package org.rotorkin.solvers.motion.internal;

import org.rotorkin.cga.Circle;
import org.rotorkin.cga.Line;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Point;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.Vec3;

/**
 * The arc of a circle through three points.
 *
 * @param turn the unit turn about its axis
 * @param toVia the angle from the first point to the second
 * @param fromVia the angle from the second to the third
 */
public record Arc(Screw turn, double toVia, double fromVia) {
    /** Points this close, in metres, are one: it is the solver's tolerance. */
    private static final double SAME_POINT = 1e-9;

    /** A triangle no higher than this share of its longest side is a line whose points were rounded. */
    private static final double FLAT = 1e-5;

    public static Arc through(Vec3 from, Vec3 via, Vec3 to) {
        // With the first point at the origin, a small arc far from the base keeps its digits.
        Vec3 second = via.minus(from);
        Vec3 third = to.minus(from);
        double longest =
                Math.max(Math.max(second.norm(), third.norm()), to.minus(via).norm());
        double height = second.multivector().wedge(third.multivector()).norm().value() / longest;
        if (!(height > Math.max(SAME_POINT, FLAT * longest))) {
            throw new IllegalArgumentException("an arc needs three different points that are not on a line, not " + from
                    + ", " + via + " and " + to);
        }
        Line axis =
                Circle.through(Point.ORIGIN, Point.of(second), Point.of(third)).axis();
        return new Arc(
                Motor.translation(from).apply(Screw.turn(axis)),
                forwards(axis.angleBetween(Point.ORIGIN, Point.of(second))),
                forwards(axis.angleBetween(Point.of(second), Point.of(third))));
    }

    private static double forwards(double angle) {
        return angle < 0 ? angle + 2 * Math.PI : angle;
    }

    /** The unit turn that takes a point round a circle. */
    public static Screw turnAbout(Vec3 centre, Vec3 normal, Vec3 start) {
        if (!(centre.isFinite() && normal.isFinite() && normal.norm() > 0)) {
            throw new IllegalArgumentException(
                    "a circle needs a finite centre and a normal that is not zero, not " + centre + " and " + normal);
        }
        Screw turn = Screw.turn(centre, normal);
        if (turn.velocityAt(start).norm() <= SAME_POINT) {
            throw new IllegalArgumentException("the circle has no radius: its start " + start + " is on its axis");
        }
        return turn;
    }
}
