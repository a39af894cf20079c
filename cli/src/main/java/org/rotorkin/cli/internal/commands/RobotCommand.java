package org.rotorkin.cli.internal.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cli.internal.options.RobotOptions;
import org.rotorkin.cli.internal.quantities.Poses;
import org.rotorkin.cli.internal.quantities.Quantities;
import org.rotorkin.robots.PoseFormat;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.input.Unit;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command about one arm: how it is chosen, its tool, and the form in which its numbers are read and written. */
abstract class RobotCommand extends BaseCommand {
    @Mixin
    private final RobotOptions source = new RobotOptions();

    @Option(
            names = "--tool",
            paramLabel = "POSE",
            order = 75,
            description = "A tool on the tip, which then takes the tip's place: x,y,z or a pose, in the tip's frame.")
    private @Nullable String tool;

    @Option(
            names = "--pose-format",
            paramLabel = "F",
            order = 77,
            description =
                    "How poses are written: quaternion (the default), xyzw, rpy, rotvec or matrix; or ur, kuka, fanuc or abb, in their pendants' units.")
    private PoseFormat poseFormat = PoseFormat.QUATERNION;

    @Option(names = "--degrees", order = 80, description = "Angles in and out are in degrees.")
    private boolean degrees;

    @Option(names = "--mm", order = 81, description = "Lengths in and out are in millimetres.")
    private boolean millimetres;

    abstract int run(Robot robot, Quantities quantities, Writer out) throws IOException;

    @Override
    final int run(Writer out) throws IOException {
        // Notes on the robot wait for the outcome, so that bad input gets its one message alone.
        List<String> notes = new ArrayList<>();
        Robot robot = source.loader().notes(notes::add).load(source.name());
        if (tool != null) {
            robot = robot.withTool(new Poses(quantities(robot, notes)).offset("--tool", tool));
        }
        int status = run(robot, quantities(robot, notes), out);
        out.flush();
        notes.forEach(console()::note);
        return status;
    }

    private Quantities quantities(Robot robot, List<String> notes) {
        return new Quantities(
                robot,
                degrees ? Unit.DEGREE : Unit.RADIAN,
                millimetres ? Unit.MILLIMETRE : Unit.METRE,
                poseFormat,
                notes::add);
    }

    @Override
    List<String> inputs() {
        return source.files();
    }
}
