package org.rotorkin.solvers.ik.internal.roots;

import org.hipparchus.linear.SingularValueDecomposition;
import org.rotorkin.solvers.internal.Fit;
import org.rotorkin.solvers.internal.Goal;
import org.rotorkin.solvers.internal.Vectors;

/** Beside a singularity roots come in close pairs, of which a search may find only one. This finds the other. */
final class Twins {
    /** The step at which the curvature is measured. */
    private static final double PROBE = 1e-3;

    /** Beyond this distance a parabola says nothing. */
    private static final double FARTHEST = 1.5;

    /** A family has any number of roots; no more than these are looked at. */
    private static final int MOST_ROOTS = 64;

    private Twins() {}

    /** Along a root's weakest direction the residual is about a parabola, whose other zero is the start. */
    static void offerTo(Roots roots) {
        Goal goal = roots.goal();
        for (int index = 0; index < Math.min(MOST_ROOTS, roots.found().size()); index++) {
            Fit root = roots.found().get(index);
            SingularValueDecomposition svd = new SingularValueDecomposition(goal.jacobian(root));
            int last = svd.getSingularValues().length - 1;
            double[] along = svd.getV().getColumn(last);
            double[] bend = Vectors.plus(
                    goal.fit(Vectors.plus(root.q(), PROBE, along)).residual(),
                    1,
                    goal.fit(Vectors.plus(root.q(), -PROBE, along)).residual());
            double curvature = Vectors.dot(svd.getU().getColumn(last), bend) / (PROBE * PROBE);
            double distance = 2 * svd.getSingularValues()[last] / curvature;
            if (Math.abs(distance) < FARTHEST) {
                roots.offer(goal.newton(goal.fit(Vectors.plus(root.q(), distance, along))));
            }
        }
    }
}
