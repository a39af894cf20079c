package org.rotorkin.cli.internal.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cli.internal.options.TaskOption;
import org.rotorkin.cli.internal.output.Format;
import org.rotorkin.cli.internal.quantities.Quantities;
import org.rotorkin.notebooks.View;
import org.rotorkin.robots.Robot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "view",
        description = "Write a 3D page of an arm, which works in any browser without a network.",
        footer = {"%nExample:", "  rotorkin view ur5e --output ur5e.html"})
public final class ViewCommand extends RobotCommand {
    @Option(
            names = "--q",
            paramLabel = "LIST",
            order = 1,
            description = "The configuration to open with; the page steps through the other solutions of its pose.")
    private @Nullable String q;

    @Option(names = "--no-limits", order = 10, description = "Ignore the joint limits.")
    private boolean noLimits;

    @Mixin
    private final TaskOption task = new TaskOption();

    @Override
    List<Format> formats() {
        return List.of();
    }

    @Override
    int run(Robot robot, Quantities quantities, Writer out) throws IOException {
        out.write(View.of(
                        noLimits ? robot.withoutLimits() : robot,
                        task.task(),
                        q == null ? bent(robot) : quantities.joints("--q", q))
                .toHtml());
        return ExitStatus.DONE;
    }

    /** Zero is singular for most arms, so each joint goes a little way from the middle of its range. */
    private static double[] bent(Robot robot) {
        return robot.joints().stream()
                .mapToDouble(joint -> {
                    double range = joint.upper() - joint.lower();
                    double aside = joint.isPrismatic() ? 0.1 * robot.size() : 0.6;
                    return Double.isFinite(range)
                            ? joint.lower() + range / 2 + Math.min(aside, range / 4)
                            : Math.max(joint.lower(), Math.min(joint.upper(), aside));
                })
                .toArray();
    }
}
