package org.rotorkin.cli.internal.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Motor;
import org.rotorkin.cli.internal.options.FrameOption;
import org.rotorkin.cli.internal.options.SolverOptions;
import org.rotorkin.cli.internal.output.TableWriter;
import org.rotorkin.cli.internal.quantities.Poses;
import org.rotorkin.cli.internal.quantities.Quantities;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.input.Row;
import org.rotorkin.robots.input.Table;
import org.rotorkin.solvers.motion.FilledPose;
import org.rotorkin.solvers.motion.TaskPath;
import org.rotorkin.solvers.motion.Trajectory;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that reads a whole path, and answers with a configuration for each of its poses. */
public abstract class PathCommand extends TableCommand {
    /** The turn that a step may have if --step gives only a length. */
    private static final double USUAL_ANGLE = 0.05;

    /** Of each kind of event, this many get a note. */
    private static final int MOST_NOTES = 20;

    @Option(
            names = "--step",
            paramLabel = "LENGTH[,ANGLE]",
            order = 9,
            description =
                    "Fill in straight lines between the rows, in steps of at most this. The angle is 0.05 rad by default.")
    private @Nullable String step;

    @Option(names = "--no-limits", order = 10, description = "Ignore the joint limits.")
    private boolean noLimits;

    @Mixin
    final SolverOptions options = new SolverOptions();

    @Mixin
    private final FrameOption frame = new FrameOption();

    private final Map<String, Integer> noteCounts = new TreeMap<>();

    /** Answers for an arm whose limits are as asked. */
    abstract int follow(Robot robot, Quantities quantities, Writer out) throws IOException;

    @Override
    final int run(Robot robot, Quantities quantities, Writer out) throws IOException {
        if (!readsTable()) {
            throw new IllegalArgumentException("give the path's poses with --input");
        }
        return follow(noLimits ? robot.withoutLimits() : robot, quantities, out);
    }

    /** The table's poses, filled in if that was asked for. {@code others} says what else to read from each row. */
    final List<FilledPose> readPath(Quantities quantities, Function<Table, Consumer<Row>> others) throws IOException {
        double[] most = step == null ? null : steps(step, quantities);
        List<Motor> poses = new ArrayList<>();
        Poses targets = frame.poses(quantities);
        forEachRow(targets.headings(options.task()), input -> {
            Function<Row, Motor> reader = targets.reader(input, options.task());
            Consumer<Row> other = others.apply(input);
            return (number, row) -> {
                poses.add(reader.apply(row));
                other.accept(row);
            };
        });
        return most == null || poses.isEmpty()
                ? IntStream.range(0, poses.size())
                        .mapToObj(row -> new FilledPose(poses.get(row), row, 1))
                        .toList()
                : TaskPath.filled(options.task(), poses, most[0], most[1]);
    }

    final boolean hasStep() {
        return step != null;
    }

    /** The longest step and the largest turn. For an orientation, one number is the turn. */
    private double[] steps(String text, Quantities quantities) {
        List<String> items = Quantities.items(text);
        if (items.size() > 2) {
            throw new IllegalArgumentException(
                    "--step takes a length, or a length and an angle, not " + items.size() + " values");
        }
        boolean isTurn = items.size() == 1 && options.task().lengthCount() == 0;
        return new double[] {
            isTurn ? Double.POSITIVE_INFINITY : Quantities.positive("--step", items.get(0), quantities.length()),
            isTurn || items.size() == 2
                    ? Quantities.positive("--step", items.get(items.size() - 1), quantities.angle())
                    : USUAL_ANGLE
        };
    }

    /**
     * Writes a line for each pose.
     *
     * @param times the column t, with NaN for a pose that has no time; null for no such column
     */
    final void write(
            Writer out,
            Quantities quantities,
            List<FilledPose> path,
            IntFunction<String> status,
            IntFunction<Optional<double[]>> joints,
            double @Nullable [] times)
            throws IOException {
        List<String> columns = quantities.jointColumns();
        TableWriter table = new TableWriter(
                out,
                format(),
                TableWriter.concat(
                        List.of("row", "status"),
                        columns,
                        times == null ? List.of() : List.of("t"),
                        step == null ? List.of() : List.of("given")));
        for (int i = 0; i < path.size(); i++) {
            table.row(TableWriter.<Object>concat(
                    List.of(i + 1, status.apply(i)),
                    joints.apply(i)
                            .map(quantities::write)
                            .orElse(Collections.nCopies(columns.size(), TableWriter.NONE)),
                    times == null ? List.of() : List.of(Double.isNaN(times[i]) ? TableWriter.NONE : times[i]),
                    step == null
                            ? List.of()
                            : List.of(path.get(i).share() == 1 ? path.get(i).row() + 1 : TableWriter.NONE)));
        }
        table.finish();
    }

    static String word(Enum<?> status) {
        return status.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Tells the cause of an event at some rows, counted from 0, unless there have been many of its kind. */
    final void noteEvent(Quantities quantities, Enum<?> kind, int first, int last, String cause) {
        int count = noteCounts.merge(kind.name(), 1, Integer::sum);
        String rows = first == last ? "row " + (first + 1) : "rows " + (first + 1) + " to " + (last + 1);
        if (count <= MOST_NOTES + 1) {
            quantities.note(rows + ": " + cause
                    + (count > MOST_NOTES ? "; later rows that are " + word(kind) + " get no note" : ""));
        }
    }

    /** The figures of a followed path in words. */
    static String figures(Trajectory.Extreme step, Trajectory.Extreme error, Trajectory.Extreme approach) {
        return "largest joint step " + text(step) + ", path error " + text(error)
                + ", closest approach to a singularity (least singular value) " + text(approach);
    }

    private static String text(Trajectory.Extreme extreme) {
        return String.format(Locale.ROOT, "%.3g at row %d", extreme.value(), extreme.index() + 1);
    }

    /** The greatest change of a joint from the start to the first row. */
    static double startMove(double[] start, double[] first) {
        return IntStream.range(0, start.length)
                .mapToDouble(joint -> Math.abs(first[joint] - start[joint]))
                .max()
                .orElse(0);
    }
}
