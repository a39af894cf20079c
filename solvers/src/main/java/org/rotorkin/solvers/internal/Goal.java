package org.rotorkin.solvers.internal;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Posture;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;

/** A pose for an arm of about unit size to reach, and the damped Newton iteration that brings a configuration to it. */
public record Goal(Robot robot, Task task, Motor pose) {
    /** An error below this is rounding; a configuration with it is a solution in every sense that doubles allow. */
    public static final double EXACT = 2e-14;

    private static final int MOST_STEPS = 60;

    /** Near a singularity the error may rise for a few steps before it falls, as the steps follow a curved valley. */
    private static final int PATIENCE = 8;

    /** How a configuration meets the goal. */
    public Fit fit(double[] q) {
        return fit(q, 0);
    }

    private Fit fit(double[] q, int steps) {
        Posture posture = robot.postureAt(q);
        return new Fit(q, posture, task.error(posture.tip(), pose), task.lengthCount(), steps);
    }

    /** Whether a configuration misses by no more than a tolerance. It is quick to say no. */
    public boolean isMetBy(double[] q, double tolerance) {
        return Vectors.norm(task.error(robot.forward(q), pose)) <= 2 * tolerance && fit(q).miss(1) <= tolerance;
    }

    /** The Jacobian of the task in a configuration. */
    public RealMatrix jacobian(Fit fit) {
        return new Array2DRowRealMatrix(task.jacobian(fit.posture()), false);
    }

    /** The nearby solution or, where there is none, the nearest miss. */
    public Fit refine(Fit start) {
        Fit best = newton(start);
        return best.error() <= EXACT ? best : descend(best);
    }

    /**
     * Gauss-Newton steps damped by the error itself (Yamashita and Fukushima). They converge quadratically even to a
     * family of solutions, and none is longer than half a radian.
     */
    public Fit newton(Fit start) {
        Fit best = start;
        Fit fit = start;
        for (int step = 0, idle = 0;
                step < MOST_STEPS
                        && best.error() > Tolerances.CONVERGED
                        && idle < (best.error() <= EXACT ? 1 : PATIENCE);
                step++) {
            fit = step(fit, fit.error());
            idle = fit.error() < 0.9 * best.error() ? 0 : idle + 1;
            best = fit.error() < best.error() ? fit : best;
        }
        return best;
    }

    /** Levenberg-Marquardt steps, each of which lowers the error, to a local least-squares point. */
    public Fit descend(Fit start) {
        Fit fit = start;
        double damping = Math.sqrt(start.error());
        for (int step = 0; step < MOST_STEPS && fit.error() > Tolerances.CONVERGED; step++) {
            Fit next = step(fit, damping);
            if (Math.abs(next.error() - fit.error()) < Tolerances.STALLED * fit.error()
                    && damping < Math.sqrt(fit.error())) {
                break;
            }
            damping *= next.error() < fit.error() ? 0.4 : 3;
            fit = next.error() < fit.error() ? next : fit;
        }
        return fit;
    }

    /** One step of damped least squares. */
    public Fit step(Fit fit, double damping) {
        double[] next =
                Vectors.plus(fit.q(), 1, LeastSquares.damped(task.jacobian(fit.posture()), fit.residual(), damping));
        return Vectors.isFinite(next) ? fit(next, fit.steps() + 1) : fit;
    }

    /** Whether the smallest singular value of the Jacobian is under a cut. */
    public boolean isSingular(Fit fit, double cut) {
        RealMatrix jacobian = jacobian(fit);
        // The other singular values multiply to at most this, so a large determinant settles it without an SVD.
        double others = Math.pow(
                jacobian.getFrobeniusNorm() / Math.sqrt(Math.max(1, task.dimension() - 1)), task.dimension() - 1);
        if (jacobian.isSquare() && Math.abs(new LUDecomposition(jacobian, 0).getDeterminant()) > cut * others) {
            return false;
        }
        return smallestSingularValue(fit) < cut;
    }

    /** The smallest singular value of the Jacobian. */
    public double smallestSingularValue(Fit fit) {
        double[] values = new SingularValueDecomposition(jacobian(fit)).getSingularValues();
        return values[values.length - 1];
    }
}
