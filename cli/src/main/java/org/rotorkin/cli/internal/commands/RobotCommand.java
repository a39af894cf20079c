package org.rotorkin.cli.internal.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.rotorkin.cli.internal.options.RobotOptions;
import org.rotorkin.cli.internal.options.ToolOption;
import org.rotorkin.cli.internal.quantities.Quantities;
import org.rotorkin.robots.PoseFormat;
import org.rotorkin.robots.Robot;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command about one arm: how it is chosen, its tool, and the form in which its numbers are read and written. */
abstract class RobotCommand extends BaseCommand {
    @Mixin
    private final RobotOptions source = new RobotOptions();

    @Mixin
    private final ToolOption tool = new ToolOption();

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

    /** Notes wait for the outcome, so that bad input gets its one message alone. */
    private final List<String> notes = new ArrayList<>();

    abstract int run(Robot robot, Quantities quantities, Writer out) throws IOException;

    @Override
    final int run(Writer out) throws IOException {
        Robot bare = source.loader().notes(notes::add).load(source.name());
        Robot robot = tool.mount(bare, quantities(bare));
        int status = run(robot, quantities(robot), out);
        out.flush();
        notes.forEach(console()::note);
        return status;
    }

    /** Where the arm is from, and which frames it has, in words. */
    final String origin(Quantities quantities) {
        return source.origin(notes)
                + tool.offset(quantities)
                        .map(offset -> "\nThe tip is a tool, at " + offset.position()
                                + " in that frame and turned by the quaternion (w first) " + offset.quaternion() + ".")
                        .orElse("");
    }

    private Quantities quantities(Robot robot) {
        return Quantities.of(robot, degrees, millimetres, poseFormat, notes::add);
    }

    @Override
    List<String> inputs() {
        return source.files();
    }
}
