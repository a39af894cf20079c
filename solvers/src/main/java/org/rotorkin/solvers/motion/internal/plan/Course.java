package org.rotorkin.solvers.motion.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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

    /** The most that is allowed, in metres and radians. */
    private static final double WIDEST = 0.005;

    /** Rows that bend by more than this are corners, and not samples of a curve. So are those at the ends of longer legs. */
    private static final double CORNER = 0.05;

    private static final double LONGEST_CHORD = 0.3;

    /** In a finer course, no leg is longer than this. */
    private static final double SHORT = 0.03;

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
            // A curve bends at two rows in turn, and one alone is a corner. A leg at an end looks at the next two.
            int first = Math.max(1, Math.min(row - 1, aims.length - 3));
            double before = bends[first];
            double after = bends[Math.min(first + 1, aims.length - 1)];
            double bend = Math.min(before, after);
            // An arm that cannot move in every direction reaches hardly any chord, even between corners.
            double bulge = arm.lacksDirections()
                    ? BULGE * (aims.length > 2 ? Math.max(before, after) : lengths[row] * lengths[row] * arm.lever())
                    : bend > CORNER || lengths[row] > LONGEST_CHORD ? 0 : BULGE * bend;
            legs[row] = new Leg(aims[row - 1], aims[row], lengths[row], arm.tolerance() + Math.min(WIDEST, bulge));
        }
    }

    /** The poses on the line to a row, which is not the first, in short steps. The last is the row's own. */
    List<Motor> shortStepsTo(int row) {
        List<Motor> poses = new ArrayList<>();
        addShortSteps(legs[row], poses);
        return poses;
    }

    private static void addShortSteps(Leg leg, List<Motor> poses) {
        if (leg.length() > SHORT) {
            Aim middle = leg.middle();
            addShortSteps(leg.upTo(middle), poses);
            addShortSteps(leg.onFrom(middle), poses);
        } else {
            poses.add(leg.to().pose());
        }
    }

    Course reversed(PathArm arm) {
        return new Course(
                arm,
                IntStream.range(0, aims.length)
                        .mapToObj(k -> aims[aims.length - 1 - k].pose())
                        .toList());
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
