package org.rotorkin.solvers.motion.internal.timing;

import java.util.List;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.internal.Vectors;

/**
 * The straight steps between distinct rows, and the parabolas that round them. The parameter is their length, in which
 * a slide by the arm's size counts as a radian.
 */
final class Chords {
    /**
     * A row is a corner if the cosine of the turn there is less. Rounding a sharper one saves next to no time, and swings
     * wide. No regular polygon has this angle, 66 degrees, so rounding errors do not decide.
     */
    private static final double CORNER_COSINE = 0.4;

    /** A step may always bulge this far from its chord: planners look for obstacles no more finely. */
    private static final double BULGE = 0.01;

    /** A step up to this many times its neighbour is evenly spaced, and bends as a whole however far it bulges. */
    private static final double EVEN = 2;

    private final List<Joint> joints;
    private final List<double[]> rows;
    private final double[] weights;
    private final double[] lengths;
    private final double[][] directions;
    private final boolean[] isCorner;

    /** The tangent at each row that is no corner. */
    private final double[][] tangents;

    Chords(Robot robot, List<double[]> rows, boolean isSmooth) {
        this.joints = robot.joints();
        this.rows = rows;
        this.weights = joints.stream()
                .mapToDouble(joint -> joint.isPrismatic() ? 1 / robot.size() : 1)
                .toArray();
        int steps = rows.size() - 1;
        this.lengths = new double[steps];
        this.directions = new double[steps][];
        for (int step = 0; step < steps; step++) {
            double[] change = Vectors.plus(rows.get(step + 1), -1, rows.get(step));
            lengths[step] = Math.sqrt(dot(change, change));
            directions[step] = Vectors.times(1 / lengths[step], change);
        }
        this.isCorner = new boolean[rows.size()];
        this.tangents = new double[rows.size()][];
        for (int row = 0; row <= steps; row++) {
            isCorner[row] =
                    !isSmooth || row == 0 || row == steps || dot(directions[row - 1], directions[row]) < CORNER_COSINE;
            if (!isCorner[row]) {
                tangents[row] = tangent(row);
            }
        }
    }

    private double dot(double[] a, double[] b) {
        double sum = 0;
        for (int joint = 0; joint < a.length; joint++) {
            sum += a[joint] * b[joint] * weights[joint] * weights[joint];
        }
        return sum;
    }

    /** That of the parabola through the row and its neighbours, as far as the joint limits allow. */
    private double[] tangent(int row) {
        double before = lengths[row - 1];
        double after = lengths[row];
        double[] turn = Vectors.plus(directions[row], -1, directions[row - 1]);
        double[] tangent = Vectors.plus(directions[row - 1], before / (before + after), turn);
        keepInside(tangent, row, row - 1);
        keepInside(tangent, row, row + 1);
        return tangent;
    }

    /**
     * Flattens a tangent until its control point, a quarter of the step towards a neighbour, is inside the limits or no
     * farther out than the two rows. The curve lies between the rows and such points.
     */
    private void keepInside(double[] tangent, int row, int neighbour) {
        double reach = (neighbour - row) * lengths[Math.min(row, neighbour)] / 4;
        for (int joint = 0; joint < tangent.length; joint++) {
            double here = rows.get(row)[joint];
            double there = rows.get(neighbour)[joint];
            double down = (Math.min(joints.get(joint).lower(), Math.min(here, there)) - here) / reach;
            double up = (Math.max(joints.get(joint).upper(), Math.max(here, there)) - here) / reach;
            tangent[joint] = Math.max(Math.min(down, up), Math.min(Math.max(down, up), tangent[joint]));
        }
    }

    /** Adds the curve from a row to the next. A step much longer than its neighbour bends only near its ends. */
    void addPieces(int step, List<Parabola> pieces) {
        double length = lengths[step];
        double[] direction = directions[step];
        double[] from = rows.get(step);
        double leaving = bendingLength(step, step);
        double arriving = bendingLength(step + 1, step);
        if (Math.min(leaving, arriving) >= length) {
            addPair(pieces, from, tangent(step, step + 1), direction, tangent(step + 1, step), length, isCorner[step]);
            return;
        }
        leaving = Math.min(leaving, length / 3);
        arriving = Math.min(arriving, length / 3);
        double[] first = isCorner[step] ? direction : tangents[step];
        double[] last = isCorner[step + 1] ? direction : tangents[step + 1];
        addPair(pieces, from, first, direction, direction, leaving, isCorner[step]);
        pieces.add(new Parabola(
                Vectors.plus(from, leaving, direction), direction, direction, length - leaving - arriving, false));
        addPair(
                pieces,
                Vectors.plus(rows.get(step + 1), -arriving, direction),
                direction,
                direction,
                last,
                arriving,
                false);
    }

    /** How much of a step may be used to come round to the tangent at one of its rows. */
    private double bendingLength(int row, int step) {
        if (isCorner[row]) {
            return Double.POSITIVE_INFINITY;
        }
        double[] off = Vectors.plus(tangents[row], -1, directions[step]);
        return Math.max(4 * BULGE / Math.sqrt(dot(off, off)), EVEN * Math.min(lengths[row - 1], lengths[row]));
    }

    /** At a corner the tangent is free, and makes the step to the neighbour one parabola. */
    private double[] tangent(int row, int neighbour) {
        if (!isCorner[row]) {
            return tangents[row];
        }
        double[] direction = directions[Math.min(row, neighbour)];
        if (isCorner[neighbour]) {
            return direction;
        }
        double[] tangent = Vectors.plus(direction, 1, Vectors.plus(direction, -1, tangents[neighbour]));
        keepInside(tangent, row, neighbour);
        return tangent;
    }

    /** Two parabolas of equal length that leave a chord with one tangent and come back to it with another. */
    private static void addPair(
            List<Parabola> pieces,
            double[] from,
            double[] first,
            double[] chord,
            double[] last,
            double length,
            boolean beginsAtCorner) {
        double[] middle = new double[from.length];
        for (int joint = 0; joint < middle.length; joint++) {
            middle[joint] = chord[joint] + ((chord[joint] - first[joint]) + (chord[joint] - last[joint])) / 2;
        }
        Parabola leaving = new Parabola(from, first, middle, length / 2, beginsAtCorner);
        pieces.add(leaving);
        pieces.add(new Parabola(leaving.at(length / 2), middle, last, length / 2, false));
    }
}
