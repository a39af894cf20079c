package org.rotorkin.solvers.motion.internal.plan;

import java.util.List;
import org.rotorkin.cga.Motor;
import org.rotorkin.solvers.internal.Vectors;

/**
 * A path's rows, and what is known of the way between them. The curve that they were sampled from bulges from each
 * chord by an eighth of their second difference. So the tip may leave the chord by a few times that: the curve may pass
 * through a singularity, or along a limit, which the chord just misses.
 */
public final class Course {
    /** The share of a second difference that is allowed: four times the bulge. */
    private static final double BULGE = 0.5;

    /** Rows that bend by more than this, in metres and radians, are corners and not samples of a curve. */
    private static final double WIDEST = 0.005;

    private final Aim[] aims;
    private final Leg[] legs;

    /** For targets that are {@link Targets#steady}. */
    public Course(PathArm arm, List<Motor> poses) {
        this.aims = poses.stream().map(Aim::new).toArray(Aim[]::new);
        this.legs = new Leg[aims.length];
        double[] lengths = new double[aims.length];
        double[] bends = new double[aims.length];
        for (int row = 1; row < aims.length; row++) {
            double[] back = arm.task().error(poses.get(row), poses.get(row - 1));
            lengths[row] = Vectors.norm(back);
            if (row + 1 < aims.length) {
                bends[row] = Vectors.norm(Vectors.plus(back, 1, arm.task().error(poses.get(row), poses.get(row + 1))));
            }
        }
        for (int row = 1; row < aims.length; row++) {
            double before = bends[row == 1 ? row : row - 1];
            double after = bends[row + 1 == aims.length ? row - 1 : row];
            // An arm that cannot move in every direction reaches hardly any chord, even between corners or two lone
            // rows.
            double bulge = arm.lacksDirections()
                    ? BULGE * (aims.length > 2 ? Math.max(before, after) : lengths[row] * lengths[row] * arm.lever())
                    : Math.min(WIDEST, BULGE * Math.min(before, after));
            legs[row] = new Leg(aims[row - 1], aims[row], lengths[row], arm.tolerance() + bulge);
        }
    }

    int size() {
        return aims.length;
    }

    Aim aim(int row) {
        return aims[row];
    }

    /** The leg that ends at a row, which is not the first. */
    Leg legTo(int row) {
        return legs[row];
    }

    /** How far the tip moves to a row, which is not the first. */
    public double tipStep(int row) {
        return legs[row].length();
    }
}
