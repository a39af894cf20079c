package org.rotorkin.solvers.internal;

import java.util.Arrays;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Posture;

/** A configuration, and the length of what it lacks of a goal. */
public final class Fit {
    private final double[] q;
    private final Posture posture;
    private final double[] residual;
    private final double error;
    private final int lengthCount;
    private final int steps;

    /** The first rows of the residual are lengths, and the others angles. */
    Fit(double[] q, Posture posture, double[] residual, int lengthCount, int steps) {
        this.lengthCount = lengthCount;
        this.steps = steps;
        this.q = q;
        this.posture = posture;
        this.residual = residual;
        this.error = Vectors.norm(residual);
    }

    /** The joints. Not a copy. */
    public double[] q() {
        return q;
    }

    /** The tip and the Jacobian there. */
    public Posture posture() {
        return posture;
    }

    /** What is lacking, in the rows of the task. Not a copy. */
    public double[] residual() {
        return residual;
    }

    /** How many steps of an iteration led here. */
    public int steps() {
        return steps;
    }

    /** The length of the residual. */
    public double error() {
        return error;
    }

    /** The larger of the distance, multiplied by a unit of length, and the angle by which the goal is missed. */
    public double miss(double unit) {
        return Math.max(unit * distance(), angle());
    }

    /** The distance by which the goal is missed. */
    public double distance() {
        return lengthCount == 0 ? 0 : new Vec3(residual[0], residual[1], lengthCount > 2 ? residual[2] : 0).norm();
    }

    /** The angle by which it is missed. */
    public double angle() {
        return Vectors.norm(Arrays.copyOfRange(residual, lengthCount, residual.length));
    }
}
