package org.rotorkin.cli.internal.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.cli.internal.options.TaskOption;
import org.rotorkin.cli.internal.output.Format;
import org.rotorkin.cli.internal.output.TableWriter;
import org.rotorkin.cli.internal.quantities.Quantities;
import org.rotorkin.ga.Multivector;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Measure;
import org.rotorkin.solvers.singularity.Dexterity;
import org.rotorkin.solvers.singularity.SingularDistance;
import org.rotorkin.solvers.singularity.Singularities;
import org.rotorkin.solvers.singularity.Singularity;
import org.rotorkin.solvers.singularity.Wedges;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "singular",
        description = "Say whether a configuration is singular, why, and how near it is to one.",
        footer = {
            "%nInput columns: q1..qn",
            "  or the joints' names.",
            "Columns: row,rank,wedge,sigma_min,condition,minor_mean,distance,kind,nearness,nearest",
            "%nExample:",
            "  rotorkin singular puma560 --q 0.1,0.2,0.3,0.4,0,0.6"
        })
public final class SingularCommand extends ConfigurationCommand {
    private static final List<String> COLUMNS = List.of(
            "row", "rank", "wedge", "sigma_min", "condition", "minor_mean", "distance", "kind", "nearness", "nearest");
    private static final List<String> TWIST_NAMES = List.of("vx", "vy", "vz", "wx", "wy", "wz");

    /** Half of the sixth decimal. Anything less would print as 0.000000, perhaps with a minus sign. */
    private static final double PRINTS_AS_ZERO = 5e-7;

    @Mixin
    private final TaskOption task = new TaskOption();

    @Option(
            names = "--no-distance",
            order = 21,
            description = "Leave out the distance and the nearest singularity, which take most of the time.")
    private boolean noDistance;

    @Override
    int run(Robot robot, Quantities quantities, Writer out) throws IOException {
        Singularities singularities = Singularities.of(robot, task.task());
        SingularDistance distance = SingularDistance.of(robot, task.task());
        boolean hasMinors = Wedges.areListed(robot, task.task());
        if (!hasMinors) {
            quantities.note("the mean of the minors is left out: " + robot.name() + " has more than "
                    + Wedges.MAX_SUBSETS + " of them");
        }
        List<Measure> measures = Stream.of(Dexterity.SIGMA_MIN, Dexterity.CONDITION, Dexterity.MINOR_MEAN)
                .limit(hasMinors ? 3 : 2)
                .map(kind -> kind.measure(robot, task.task()))
                .toList();
        TableWriter table = new TableWriter(out, format(), COLUMNS);
        boolean explains = format() == Format.TEXT && !readsTable();
        forEachConfiguration(quantities, (number, q) -> {
            Optional<Singularity> singularity = singularities.at(q);
            Optional<SingularDistance.Nearest> nearest = noDistance ? Optional.empty() : distance.nearest(q);
            Optional<Singularity> ahead =
                    singularity.or(() -> nearest.flatMap(found -> singularities.at(found.joints())));
            Optional<String> ideal = singularity.isPresent() ? Optional.empty() : singularities.kindIfIdeal(q);
            Singularities.Nearness nearness = singularities.nearness(q);
            List<Object> cells = List.of(
                    number,
                    singularities.rank(q),
                    Wedges.norm(robot, task.task(), q),
                    measures.get(0).value(q),
                    measures.get(1).value(q),
                    hasMinors ? measures.get(2).value(q) : TableWriter.NONE,
                    noDistance
                            ? TableWriter.NONE
                            : nearest.map(SingularDistance.Nearest::distance).orElse(Double.POSITIVE_INFINITY),
                    singularity.map(Singularity::kind).orElse("none"),
                    nearness.name().toLowerCase(Locale.ROOT),
                    singularity
                            .map(Singularity::kind)
                            .or(() -> ideal)
                            .or(() -> ahead.map(Singularity::kind))
                            .<Object>map(kind -> kind)
                            .orElse(TableWriter.NONE));
            if (!explains) {
                table.row(cells);
                return;
            }
            out.write(
                    singularity.map(found -> "Singular (" + found.kind() + ")").orElse("Not singular")
                            + ": the rank is " + cells.get(1) + " of " + singularities.fullRank() + ".\n");
            out.write(
                    switch (nearness) {
                        case COMFORTABLE -> "It is comfortable: the tip can move every way without fast joints.\n";
                        case NEAR -> "But it is near a singularity: in some direction, a slow tip needs fast joints.\n";
                        case SINGULAR -> "";
                    });
            out.write(
                    ideal.map(kind -> "Only the arm's small offsets keep it from being singular here (" + kind + ").\n")
                            .orElse(""));
            if (singularity.isPresent()) {
                explain(singularity.get(), quantities, out);
            } else if (nearest.isPresent()) {
                double[] there = nearest.get().joints();
                out.write("The nearest singularity"
                        + ahead.map(found ->
                                        " (" + found.kind() + ") is where " + String.join(" and ", found.reasons()))
                                .orElse(" is")
                        + ", at\n  "
                        + quantities.write(there).stream()
                                .map(value -> brief((Double) value))
                                .collect(Collectors.joining(","))
                        + "\n");
            }
            writeFigures(cells, out);
        });
        if (!explains) {
            table.finish();
        }
        return ExitStatus.DONE;
    }

    private static void explain(Singularity singularity, Quantities quantities, Writer out) throws IOException {
        out.write("That is because " + String.join(", and ", singularity.reasons()) + ".\n");
        out.write("Dependent joints: "
                + singularity.dependentJoints().stream()
                        .limit(8)
                        .map(joints ->
                                joints.stream().map(joint -> "q" + (joint + 1)).collect(Collectors.joining(" ")))
                        .collect(Collectors.joining("; "))
                + "\n");
        for (Multivector twist : singularity.lostTwists()) {
            out.write("The tip cannot move along: "
                    + combination(
                            IntStream.range(0, 6)
                                    .mapToObj(i -> twist.coefficient(1 << i).value())
                                    .toList(),
                            TWIST_NAMES)
                    + "\n");
        }
        for (List<Double> speeds : singularity.selfMotions()) {
            out.write("The tip stays still under: " + combination(speeds, quantities.jointColumns()) + "\n");
        }
    }

    private static void writeFigures(List<Object> cells, Writer out) throws IOException {
        List<String> labels = List.of(
                "wedge of the screws",
                "smallest singular value",
                "condition number",
                "mean of the minors",
                "rotor distance to singular");
        out.write("\n");
        for (int i = 0; i < labels.size(); i++) {
            if (cells.get(i + 2) instanceof Double value) {
                out.write(String.format(
                        Locale.ROOT,
                        "  %-28s%s\n",
                        labels.get(i),
                        value.isInfinite() ? "inf" : String.format(Locale.ROOT, "%.6g", value)));
            }
        }
    }

    private static String combination(List<Double> amounts, List<String> names) {
        return IntStream.range(0, amounts.size())
                .filter(i -> Math.abs(amounts.get(i)) > PRINTS_AS_ZERO)
                .mapToObj(i -> brief(amounts.get(i)) + " " + names.get(i))
                .collect(Collectors.joining(" + "))
                .replace("+ -", "- ");
    }

    private static String brief(double value) {
        return String.format(Locale.ROOT, "%.6f", Math.abs(value) < PRINTS_AS_ZERO ? 0 : value);
    }
}
