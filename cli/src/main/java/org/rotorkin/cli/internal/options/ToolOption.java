package org.rotorkin.cli.internal.options;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Motor;
import org.rotorkin.cli.internal.quantities.Poses;
import org.rotorkin.cli.internal.quantities.Quantities;
import org.rotorkin.robots.Robot;
import picocli.CommandLine.Option;

/** The {@code --tool} option. */
public final class ToolOption {
    @Option(
            names = "--tool",
            paramLabel = "POSE",
            order = 75,
            description = "A tool on the tip, which then takes the tip's place: x,y,z or a pose, in the tip's frame.")
    private @Nullable String tool;

    /** Whether there is a tool. */
    public boolean isGiven() {
        return tool != null;
    }

    /** The tool in the tip's frame, if there is one. */
    public Optional<Motor> offset(Quantities quantities) {
        return Optional.ofNullable(tool).map(text -> new Poses(quantities).offset("--tool", text));
    }

    /** The arm with the tool on its tip, if there is one. */
    public Robot mount(Robot robot, Quantities quantities) {
        return offset(quantities).map(robot::withTool).orElse(robot);
    }
}
