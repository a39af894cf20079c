package org.rotorkin.solvers.motion.internal.timing;

import java.util.ArrayList;
import java.util.List;
import org.rotorkin.robots.Robot;

/**
 * A curve q(s) through rows of joints, made of parabolas. On those an acceleration is linear between grid points, so
 * that limits which hold at the points hold between them. They also amplify the noise of the rows less than cubics do.
 */
public final class JointCurve {
    /** Rows this close, in radians or metres, are one. Poses are solved no closer, so the step has no direction. */
    private static final double REPEAT = 1e-9;

    private final List<Parabola> pieces = new ArrayList<>();
    private final int[] piecesBefore;
    private final double[] first;
    private final double[] last;

    private JointCurve(Robot robot, List<double[]> rows, boolean isSmooth) {
        List<double[]> distinct = new ArrayList<>();
        int[] place = new int[rows.size()];
        for (int row = 0; row < place.length; row++) {
            if (row == 0 || !repeats(distinct.get(distinct.size() - 1), rows.get(row))) {
                distinct.add(rows.get(row).clone());
            }
            place[row] = distinct.size() - 1;
        }
        Chords chords = new Chords(robot, distinct, isSmooth);
        int[] before = new int[distinct.size()];
        for (int step = 0; step + 1 < distinct.size(); step++) {
            chords.addPieces(step, pieces);
            before[step + 1] = pieces.size();
        }
        for (int row = 0; row < place.length; row++) {
            place[row] = before[place[row]];
        }
        this.piecesBefore = place;
        this.first = distinct.get(0);
        this.last = distinct.get(distinct.size() - 1);
    }

    /** Straight from row to row. */
    public static JointCurve straight(Robot robot, List<double[]> rows) {
        return new JointCurve(robot, rows, false);
    }

    /** With a continuous tangent, but for sharp corners. */
    public static JointCurve smooth(Robot robot, List<double[]> rows) {
        return new JointCurve(robot, rows, true);
    }

    public static boolean repeats(double[] earlier, double[] row) {
        for (int joint = 0; joint < row.length; joint++) {
            if (Math.abs(row[joint] - earlier[joint]) > REPEAT) {
                return false;
            }
        }
        return true;
    }

    List<Parabola> pieces() {
        return pieces;
    }

    int piecesBefore(int row) {
        return piecesBefore[row];
    }

    double[] first() {
        return first.clone();
    }

    double[] last() {
        return last.clone();
    }
}
