package org.rotorkin.solvers.motion.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.internal.Vectors;
import org.rotorkin.solvers.singularity.RotorMetric;

/**
 * Proves that no singular configuration lies within a distance, by branch and bound over the joints on which the
 * wedges depend. A box is clear if the wedges have no zero in it, or none that the {@link RotorBall} reaches. The
 * motors' distance is never less than the rotors', and also bounds the slides.
 */
final class DistanceProof {
    private final RotorMetric metric;
    private final Robot robot;
    private final WedgePolynomial wedges;

    /** Each joint's own axis. Those of mimics are taken to turn freely, which only makes the ball larger. */
    private final int[] ownAxes;

    /** For each axis, whether it is the own one of a turn on which the wedges depend. */
    private final boolean[] matters;

    private DistanceProof(RotorMetric metric, WedgePolynomial wedges, int[] ownAxes) {
        this.metric = metric;
        this.robot = metric.robot();
        this.wedges = wedges;
        this.ownAxes = ownAxes;
        this.matters = new boolean[robot.axes().size()];
        for (int joint = 0; joint < ownAxes.length; joint++) {
            matters[ownAxes[joint]] =
                    wedges.dependsOn(joint) && !robot.joints().get(joint).isPrismatic();
        }
    }

    /** Nothing if some joint moves no axis at its own rate. */
    static Optional<DistanceProof> of(RotorMetric metric, WedgePolynomial wedges) {
        Robot robot = metric.robot();
        int[] ownAxes = IntStream.range(0, robot.jointCount())
                .flatMap(joint -> IntStream.range(0, robot.axes().size())
                        .filter(index -> {
                            Axis axis = robot.axes().get(index);
                            return axis.joint() == joint
                                    && axis.ratio() == 1
                                    && axis.screw().isSlide()
                                            == robot.joints().get(joint).isPrismatic();
                        })
                        .limit(1))
                .toArray();
        return ownAxes.length == robot.jointCount()
                ? Optional.of(new DistanceProof(metric, wedges, ownAxes))
                : Optional.empty();
    }

    /** Whether the distance is shown to be over a radius, with at most so many boxes. */
    boolean exceeds(double[] q, double radius, int mostBoxes) {
        if (radius > RotorBall.LARGEST_RADIUS) {
            return false;
        }
        List<Axis> axes = robot.axesAt(q);
        RotorBall ball = new RotorBall(directions(axes), radius);
        JointBox whole = around(q, axes, ball, radius);
        return whole.isCovered(mostBoxes, box -> {
            WedgePolynomial.Plane plane = wedges.plane(Vectors.plus(q, 1, box.centre()), box.widths());
            if (isClear(box, plane, ball)) {
                return JointBox.CLEAR;
            }
            return box.equals(whole) && isHopeless(q, plane, ball, radius) ? JointBox.REFUTED : plane.roughest();
        });
    }

    /** Whether the steepest way down crosses a singularity, which spares the boxes of a proof that must fail. */
    private boolean isHopeless(double[] q, WedgePolynomial.Plane plane, RotorBall ball, double radius) {
        double[] turns = ball.steepest(byAxis(plane.slope()));
        double[] moved = q.clone();
        for (int joint = 0; joint < q.length; joint++) {
            moved[joint] -= radius * turns[ownAxes[joint]];
        }
        return wedges.changesSign(q, moved);
    }

    private boolean isClear(JointBox box, WedgePolynomial.Plane plane, RotorBall ball) {
        double level = Math.abs(plane.value() - Vectors.dot(plane.slope(), box.centre())) - plane.rest();
        return plane.isPositiveIn(box)
                || ball.staysUnder(byAxis(plane.slope()), level)
                || ball.misses(byAxis(box.centre()), byAxis(box.widths()), matters);
    }

    /** The offsets from q that hold the whole ball, with the slides inside their limits as they are in the singular set. */
    private JointBox around(double[] q, List<Axis> axes, RotorBall ball, double radius) {
        JointBox box = new JointBox(new double[q.length], new double[q.length]);
        for (int index = 0; index < q.length; index++) {
            Joint joint = robot.joints().get(index);
            if (matters[ownAxes[index]]) {
                box.widths()[index] = ball.width(ownAxes[index]);
            } else if (wedges.dependsOn(index)) {
                double travel = radius * travel(index, axes);
                double lower = Math.max(joint.lower() - q[index], -travel);
                double upper = Math.max(lower, Math.min(joint.upper() - q[index], travel));
                box.centre()[index] = (lower + upper) / 2;
                box.widths()[index] = (upper - lower) / 2;
            }
        }
        return box;
    }

    /**
     * The most that a slide moves for each unit of distance; infinite for the rotors. The gap between its link's origin
     * and the one before changes only as the two shift, and as the link before turns.
     */
    private double travel(int joint, List<Axis> axes) {
        int own = ownAxes[joint];
        double[] step = new double[ownAxes.length];
        step[joint] = 1;
        // A unit slide shifts each link from its own on, which gives the metric's length.
        double length = (axes.size() - own) / (2 * metric.lengthOf(step));
        double gap = own == 0
                ? 0
                : axes.get(own).origin().minus(axes.get(own - 1).origin()).norm();
        return axes.stream().filter(axis -> axis.joint() == joint).count() > 1
                ? Double.POSITIVE_INFINITY
                : 2 * Math.hypot(length, gap);
    }

    /** The distance at which the wedges would vanish if they kept their slope. It is no bound, but close near a singularity. */
    double estimate(double[] q) {
        WedgePolynomial.Plane plane = wedges.plane(q, new double[q.length]);
        double[] slope = byAxis(plane.slope());
        double steepness = Vectors.dot(slope, new RotorBall(directions(robot.axesAt(q)), 0).steepest(slope));
        return plane.value() >= RotorBall.LARGEST_RADIUS * steepness
                ? RotorBall.LARGEST_RADIUS
                : plane.value() / steepness;
    }

    private static Vec3[] directions(List<Axis> axes) {
        return axes.stream().map(axis -> axis.screw().angular()).toArray(Vec3[]::new);
    }

    private double[] byAxis(double[] byJoint) {
        double[] values = new double[matters.length];
        for (int joint = 0; joint < byJoint.length; joint++) {
            values[ownAxes[joint]] = matters[ownAxes[joint]] ? byJoint[joint] : 0;
        }
        return values;
    }
}
