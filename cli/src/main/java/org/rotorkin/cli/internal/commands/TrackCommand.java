package org.rotorkin.cli.internal.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Motor;
import org.rotorkin.cli.internal.help.Choices;
import org.rotorkin.cli.internal.options.FrameOption;
import org.rotorkin.cli.internal.options.SolverOptions;
import org.rotorkin.cli.internal.output.TableWriter;
import org.rotorkin.cli.internal.quantities.Poses;
import org.rotorkin.cli.internal.quantities.Quantities;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.input.Row;
import org.rotorkin.robots.input.Unit;
import org.rotorkin.solvers.Measure;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.ik.IkSolver;
import org.rotorkin.solvers.motion.Desingularized;
import org.rotorkin.solvers.motion.Lagrange;
import org.rotorkin.solvers.motion.NearestBranch;
import org.rotorkin.solvers.motion.PathControl;
import org.rotorkin.solvers.motion.Tracker;
import org.rotorkin.solvers.motion.Trajectory;
import org.rotorkin.solvers.singularity.Degeneracy;
import org.rotorkin.solvers.singularity.Dexterity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "track",
        description = "Follow a path of poses: one configuration for each, without a jump.",
        footer = {
            "%nInput columns: x,y,z,qw,qx,qy,qz",
            "  or roll,pitch,yaw for the quaternion, or those of --pose-format. A lesser --task needs fewer.",
            "  --task axis also takes x,y,z,ax,ay,az.",
            "Columns: row,status,q1..qn",
            "The path is answered when it has ended, since a pose can change the joints before it.",
            "%nExample:",
            "  rotorkin track puma560 --input path.csv --start 0,-0.8,2.6,0.3,-0.2,0"
        })
public final class TrackCommand extends TableCommand {
    private static final List<String> METHODS =
            List.of("nearest", "lagrange", "resolved-rate", "path-control", "desingularized");
    private static final List<String> MEASURES =
            List.of("manipulability", "sigma-min", "condition", "minor-mean", "limits");

    @Option(
            names = "--start",
            paramLabel = "LIST",
            required = true,
            order = 3,
            description = "The configuration at or near the first pose.")
    private String start = "";

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            order = 4,
            description =
                    "nearest, lagrange, resolved-rate, path-control or desingularized. By default nearest up to six joints or with --lock, and lagrange above.")
    private @Nullable String method;

    @Option(
            names = "--measure",
            paramLabel = "MEASURE",
            order = 5,
            description =
                    "What spare joints improve: manipulability (the default), sigma-min, condition, minor-mean or limits. path-control has none unless it is given.")
    private @Nullable String measure;

    @Option(
            names = "--gain",
            paramLabel = "G",
            order = 6,
            description =
                    "The multiple of the measure's gradient that resolved-rate and path-control add over the whole path; 10 by default.")
    private String gain = "10";

    @Option(
            names = "--zone",
            paramLabel = "LENGTH",
            order = 7,
            description = "The depth of desingularized's zones; 80 mm by default.")
    private @Nullable String zone;

    @Option(names = "--no-limits", order = 10, description = "Ignore the joint limits.")
    private boolean noLimits;

    @Mixin
    private final SolverOptions options = new SolverOptions();

    @Mixin
    private final FrameOption frame = new FrameOption();

    @Override
    int run(Robot robot, Quantities quantities, Writer out) throws IOException {
        if (!readsTable()) {
            throw new IllegalArgumentException("give the path's poses with --input");
        }
        double[] first = quantities.joints("--start", start);
        Tracker tracker = tracker(noLimits ? robot.withoutLimits() : robot, quantities, first);
        List<Motor> poses = new ArrayList<>();
        Poses targets = frame.poses(quantities);
        forEachRow(targets.headings(options.task()), input -> {
            Function<Row, Motor> reader = targets.reader(input, options.task());
            return (number, row) -> poses.add(reader.apply(row));
        });
        Trajectory trajectory = tracker.track(poses, first);
        Map<Integer, Trajectory.Kind> events = new HashMap<>();
        for (Trajectory.Event event : trajectory.events()) {
            events.put(event.index(), event.kind());
            quantities.note("row " + (event.index() + 1) + ": " + event.cause()
                    + (event.kind().stops() ? "; the path stops here" : ""));
        }
        TableWriter table =
                new TableWriter(out, format(), TableWriter.concat(List.of("row", "status"), quantities.jointColumns()));
        for (int i = 0; i < poses.size(); i++) {
            boolean isReached = i < trajectory.size();
            String status = events.containsKey(i)
                    ? events.get(i).name().toLowerCase(Locale.ROOT).replace('_', '-')
                    : !isReached ? "stopped" : trajectory.isSingular(i) ? "singular" : "ok";
            table.row(TableWriter.<Object>concat(
                    List.of(i + 1, status),
                    isReached
                            ? quantities.write(trajectory.joints(i))
                            : Collections.nCopies(robot.jointCount(), TableWriter.NONE)));
        }
        table.finish();
        if (trajectory.size() > 0) {
            quantities.note("in metres and radians: largest joint step " + text(trajectory.largestStep())
                    + ", path error " + text(trajectory.pathError())
                    + ", closest approach to a singularity (least singular value) "
                    + text(trajectory.closestApproach()));
        }
        return ExitStatus.DONE;
    }

    private static String text(Trajectory.Extreme extreme) {
        return String.format(Locale.ROOT, "%.3g at row %d", extreme.value(), extreme.index() + 1);
    }

    private Tracker tracker(Robot robot, Quantities quantities, double[] first) {
        String chosen = method != null
                ? Choices.oneOf("--method", method, METHODS)
                : robot.jointCount() > 6 && !options.hasLocks() ? "lagrange" : "nearest";
        Task task = options.task();
        Measure improved = measure(robot);
        if (chosen.equals("nearest") || chosen.equals("desingularized")) {
            if (measure != null) {
                quantities.note("warning: --measure has no effect on the method " + chosen);
            }
            IkSolver solver = options.solver(robot, quantities, first);
            return chosen.equals("nearest")
                    ? NearestBranch.of(solver)
                    : Desingularized.of(
                            solver, zone == null ? 0.08 : Quantities.number("--zone", zone, quantities.length()));
        }
        if (options.hasLocks()) {
            throw new IllegalArgumentException("--lock goes with nearest and desingularized, not with " + chosen);
        }
        if (options.hasTolerance()) {
            quantities.note(
                    "warning: --tolerance has no effect on the method " + chosen + ", which meets poses exactly");
        }
        boolean usesJacobian = measure == null ? !chosen.equals("path-control") : !measure.equalsIgnoreCase("limits");
        if (usesJacobian && Degeneracy.of(robot, task).isDegenerate()) {
            quantities.note("warning: the measure has no effect, since " + robot.name()
                    + " is singular everywhere for this task");
        }
        if (chosen.equals("lagrange")) {
            return Lagrange.of(robot, task, improved);
        }
        return chosen.equals("path-control") && measure == null
                ? PathControl.of(robot, task)
                : PathControl.resolvedRate(robot, task, improved, Quantities.number("--gain", gain, Unit.NONE));
    }

    private Measure measure(Robot robot) {
        return switch (measure == null ? MEASURES.get(0) : Choices.oneOf("--measure", measure, MEASURES)) {
            case "limits" -> Measure.limitClearance(robot);
            case "sigma-min" -> Dexterity.SIGMA_MIN.measure(robot, options.task());
            case "condition" -> Dexterity.ISOTROPY.measure(robot, options.task());
            case "minor-mean" -> Dexterity.MINOR_MEAN.measure(robot, options.task());
            default -> Dexterity.MANIPULABILITY.measure(robot, options.task());
        };
    }
}
