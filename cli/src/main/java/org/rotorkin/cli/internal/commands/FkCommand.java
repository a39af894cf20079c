package org.rotorkin.cli.internal.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.rotorkin.cli.internal.options.FrameOption;
import org.rotorkin.cli.internal.output.TableWriter;
import org.rotorkin.cli.internal.quantities.Poses;
import org.rotorkin.cli.internal.quantities.Quantities;
import org.rotorkin.robots.Robot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "fk",
        description = "Forward kinematics: the tip's pose for given joint values.",
        footer = {
            "%nInput columns: q1..qn",
            "  or the joints' names.",
            "Columns: row,x,y,z,qw,qx,qy,qz",
            "  or row and those of --pose-format.",
            "%nExample:",
            "  rotorkin fk ur5e --q 0.4,-1.2,1.3,-0.7,0.9,0.5"
        })
public final class FkCommand extends ConfigurationCommand {
    @Mixin
    private final FrameOption frame = new FrameOption();

    @Override
    int run(Robot robot, Quantities quantities, Writer out) throws IOException {
        Poses poses = frame.poses(quantities);
        TableWriter table = new TableWriter(out, format(), TableWriter.concat(List.of("row"), poses.columns()));
        forEachConfiguration(
                quantities,
                (number, q) -> table.row(TableWriter.<Object>concat(List.of(number), poses.write(robot.forward(q)))));
        table.finish();
        return ExitStatus.DONE;
    }
}
