package org.rotorkin.cli.internal.commands;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.rotorkin.cga.Motor;
import org.rotorkin.cli.internal.output.TableWriter;
import org.rotorkin.cli.internal.quantities.Quantities;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.input.Unit;
import org.rotorkin.solvers.ik.Refusal;
import org.rotorkin.solvers.ik.Solution;
import org.rotorkin.solvers.ik.Solutions;

/** Writes a line for each solution, or one that says why there is none. */
final class IkLines {
    /** In a table, a miss is told if it is below this many metres and radians. */
    private static final double NEAR_MISS = 1e-2;

    /** Finding the nearest miss takes milliseconds, so only this many rows without a solution are examined. */
    private static final int MOST_EXAMINED = 20;

    private final Robot robot;
    private final Quantities quantities;
    private final TableWriter table;
    private final boolean wraps;
    private int examined;

    IkLines(Robot robot, Quantities quantities, TableWriter table, boolean wraps) {
        this.robot = robot;
        this.quantities = quantities;
        this.table = table;
        this.wraps = wraps;
    }

    static List<String> columns(Quantities quantities) {
        return TableWriter.concat(
                List.of("row", "status"), quantities.jointColumns(), List.of("free", "complete", "posture"));
    }

    void write(long number, IkAnswer answer) throws IOException {
        if (answer.lines().isEmpty()) {
            table.row(TableWriter.<Object>concat(
                    List.of(number, answer.status() == Solutions.Status.UNREACHABLE ? "unreachable" : "out-of-limits"),
                    Collections.nCopies(robot.jointCount(), TableWriter.NONE),
                    List.of(List.of(), answer.isComplete(), "")));
        }
        for (Solution solution : answer.lines()) {
            List<String> free = solution.freeJoints().stream()
                    .map(joint -> "q" + (joint + 1))
                    .toList();
            table.row(TableWriter.<Object>concat(
                    List.of(number, solution.isSingular() ? "singular" : "ok"),
                    quantities.write(wraps ? robot.wrapped(solution.joints()) : solution.joints()),
                    List.of(free, answer.isComplete(), new TableWriter.Label(solution.posture()))));
        }
    }

    /** Notes why a pose has no solution. For a row of a table, a large miss with no evident cause is left untold. */
    void explain(String what, Motor target, IkAnswer answer, boolean isRow) {
        if (!answer.lines().isEmpty() || examined++ >= MOST_EXAMINED) {
            return;
        }
        Solutions solutions = answer.inAnyPosture().orElseThrow();
        if (!solutions.isEmpty()) {
            quantities.note(what + " has no solution in that posture, but has some in: "
                    + solutions.nearestTurns().stream()
                            .map(Solution::posture)
                            .distinct()
                            .collect(Collectors.joining(", ")));
            return;
        }
        if (quantities.length() == Unit.MILLIMETRE && target.position().norm() < robot.size() / 100) {
            quantities.note(what + " has a position that looks like metres, but --mm reads it as millimetres");
            return;
        }
        solutions
                .refusal()
                .filter(refusal -> !isRow
                        || refusal.miss() < NEAR_MISS
                        || refusal.looksLikeMillimetres()
                        || !refusal.jointsBeyondLimits().isEmpty())
                .ifPresent(refusal -> quantities.note(what + " is " + text(refusal, quantities)));
    }

    /** A refusal in the units and with the options of the command line. */
    static String text(Refusal refusal, Quantities quantities) {
        return refusal.toString(quantities.length(), quantities.angle()).replace("a tolerance of", "--tolerance")
                + (refusal.looksLikeMillimetres() ? "; if so, give --mm" : "");
    }

    void finish() throws IOException {
        table.finish();
    }
}
