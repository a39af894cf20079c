package org.rotorkin.benchmarks.fleet;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.ik.IkSolver;

/** Poses that an arm reaches inside its limits, each with a seed. */
record Questions(Robot robot, List<Motor> poses, List<double[]> seeds) {
    /** Enough that the few slow poses count. */
    static final int COUNT = 2000;

    /** Random poses; each seed is another random configuration. */
    static Questions random(Robot robot) {
        return of(robot, q -> {});
    }

    /** The same with the fifth joint at zero. */
    static Questions withStraightWrist(Robot robot) {
        return of(robot, q -> q[4] = 0);
    }

    private static Questions of(Robot robot, Consumer<double[]> change) {
        Random random = new Random(1);
        List<double[]> targets = configurations(robot, random);
        targets.forEach(change);
        return new Questions(robot, targets.stream().map(robot::forward).toList(), configurations(robot, random));
    }

    private static List<double[]> configurations(Robot robot, Random random) {
        return Stream.generate(() -> robot.joints().stream()
                        .mapToDouble(joint -> joint.isLimited()
                                ? joint.lower() + random.nextDouble() * (joint.upper() - joint.lower())
                                : random.nextDouble(-Math.PI, Math.PI))
                        .toArray())
                .limit(COUNT)
                .toList();
    }

    /** The same poses, all from the middle of each joint's range, as in TRAC-IK's protocol. */
    Questions fromMidRange() {
        double[] middle = robot.joints().stream()
                .mapToDouble(joint -> joint.isLimited() ? (joint.lower() + joint.upper()) / 2 : 0)
                .toArray();
        return new Questions(robot, poses, Collections.nCopies(COUNT, middle));
    }

    /** Throws unless an answer is inside the limits and reaches its pose. */
    void check(int index, double[] answer) {
        if (!robot.allows(answer) || !robot.forward(answer).isCloseTo(poses.get(index), IkSolver.DEFAULT_TOLERANCE)) {
            throw new IllegalStateException("a wrong answer for pose " + index + " of " + robot);
        }
    }
}
