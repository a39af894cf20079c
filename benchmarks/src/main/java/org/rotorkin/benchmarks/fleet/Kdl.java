package org.rotorkin.benchmarks.fleet;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Quaternion;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Axis;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;

/** Orocos KDL, through the programs that were built from {@code peers} into a folder. */
record Kdl(Path folder) {
    /** Stands for no limit. */
    private static final double FAR = 1e9;

    /** The nanoseconds of its forward kinematics in each round: K. */
    double[] forward() throws IOException {
        return run("kdl", "");
    }

    /** Whether its chains can hold an arm, and its inverse kinematics is meant for it. */
    static boolean suits(Robot robot) {
        return robot.jointCount() >= 6 && !robot.hasMimicJoints();
    }

    /** Its inverse kinematics with limits and restarts, which finds one solution. See kdl-ik.cpp for the input. */
    Timing inverse(Questions questions) throws IOException {
        Robot robot = questions.robot();
        StringBuilder input =
                new StringBuilder(robot.jointCount() + " " + questions.poses().size() + "\n");
        for (Axis axis : robot.axes()) {
            Joint joint = robot.joints().get(axis.joint());
            input.append(joint.isPrismatic() ? "1 " : "0 ")
                    .append(line(axis.origin()))
                    .append(line(axis.screw().direction()))
                    .append(line(Math.max(-FAR, joint.lower()), Math.min(FAR, joint.upper())));
        }
        input.append(line(robot.home()));
        for (int i = 0; i < questions.poses().size(); i++) {
            input.append(line(questions.poses().get(i)))
                    .append(line(questions.seeds().get(i)));
        }
        double[] result = run("kdl-ik", input.toString());
        return new Timing(result[0], result[0], (int) result[1]);
    }

    private static String line(Motor pose) {
        Quaternion turn = pose.quaternion();
        return line(pose.position()) + line(turn.x(), turn.y(), turn.z(), turn.w());
    }

    private static String line(Vec3 vector) {
        return line(vector.x(), vector.y(), vector.z());
    }

    private static String line(double... numbers) {
        return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(" ", "", "\n"));
    }

    private double[] run(String program, String input) throws IOException {
        Process process = new ProcessBuilder(folder.resolve(program).toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (Writer writer = process.outputWriter(StandardCharsets.UTF_8)) {
            writer.write(input);
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(program + " failed");
        }
        return output.lines().mapToDouble(Double::parseDouble).toArray();
    }
}
