package org.rotorkin.solvers.singularity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.internal.Generic;

/**
 * Finds the factors of the wedges that vanish in a singular configuration, by the joints that each depends on: the fewest that
 * must keep their values for the arm to stay singular while all others move. On an arm that is only nearly ideal, it need stay
 * only as singular as its offsets allow, so the factors are those of the ideal arm.
 */
final class Supports {
    /** How far the other joints move, at most. */
    private static final double NUDGE = 0.05;

    /** A joint that the ideal arm's factor lacks changes an extent by less than this many times the offsets, for each radian. */
    private static final double LEVERAGE = 3;

    /** The joints are let go in this many orders at most, each of which may end at another factor. */
    private static final int MOST_ORDERS = 12;

    /**
     * @param joints those that a factor depends on
     * @param elsewhere a configuration at which it vanishes and, but by chance, no other does
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Support(List<Integer> joints, double[] elsewhere) {}

    /** What rounding and a Newton's last step leave of an extent. */
    private static final double NOISE = 1e-12;

    private final Robot robot;
    private final Task task;
    private final double[] q;

    /** For a singular configuration of an arm of size 1. */
    Supports(Robot robot, Task task, double[] q) {
        this.robot = robot;
        this.task = task;
        this.q = q;
    }

    private WedgeRank wedges(double[] at) {
        return new WedgeRank(task.jacobian(robot.postureAt(at)));
    }

    /**
     * One factor's joints may be among another's. Both then show only in what keeps the rank at its lowest.
     *
     * @param deviation the arm's {@link Layouts#deviation}
     */
    List<Support> all(int lowest, int fullRank, double deviation) {
        Map<List<Integer>, Support> found = new LinkedHashMap<>();
        int orders = Math.min(q.length, MOST_ORDERS);
        // A configuration may be singular only to within the verdict's threshold, and by twice that after a nudge.
        double least = NOISE + 2 * wedges(q).extent(lowest + 1) + LEVERAGE * NUDGE * deviation;
        for (int rank = fullRank - 1; rank >= lowest; rank--) {
            List<Integer> explained =
                    found.keySet().stream().flatMap(List::stream).toList();
            for (int order = 0; order < orders; order++) {
                Support support = keeping(rank, least, order * q.length / orders);
                if (explained.isEmpty() || !explained.containsAll(support.joints())) {
                    found.putIfAbsent(support.joints(), support);
                }
            }
        }
        return List.copyOf(found.values());
    }

    private Support keeping(int rank, double least, int first) {
        double[] nudges = Generic.configuration(q.length, 0);
        double[] moved = q.clone();
        for (int k = 0; k < q.length; k++) {
            int joint = (first + k) % q.length;
            moved[joint] += NUDGE * nudges[joint];
            if (wedges(moved).rank(least) > rank) {
                moved[joint] = q[joint];
            }
        }
        return new Support(
                IntStream.range(0, q.length)
                        .filter(joint -> moved[joint] == q[joint])
                        .boxed()
                        .toList(),
                moved);
    }
}
