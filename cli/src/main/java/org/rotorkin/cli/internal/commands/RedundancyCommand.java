package org.rotorkin.cli.internal.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.rotorkin.cli.internal.options.TaskOption;
import org.rotorkin.cli.internal.output.Console;
import org.rotorkin.cli.internal.output.Format;
import org.rotorkin.cli.internal.output.Json;
import org.rotorkin.cli.internal.output.TableWriter;
import org.rotorkin.cli.internal.quantities.Quantities;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.redundancy.Redundancy;
import org.rotorkin.solvers.singularity.Degeneracy;
import org.rotorkin.solvers.singularity.Wedges;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "redundancy",
        description = "Find the degenerate subchains of an arm, and choose its redundant joints.",
        footer = {"%nColumns of csv: kind,joints", "%nExample:", "  rotorkin redundancy lwr4"})
public final class RedundancyCommand extends RobotCommand {
    @Mixin
    private final TaskOption task = new TaskOption();

    @Override
    int run(Robot robot, Quantities quantities, Writer out) throws IOException {
        Degeneracy degeneracy = Degeneracy.of(robot, task.task());
        List<List<Integer>> subchains = degeneracy.subchains();
        long start = System.nanoTime();
        Redundancy redundancy = Redundancy.of(robot, task.task(), trial -> {
            if (System.nanoTime() - start > TableCommand.PROGRESS_NANOS) {
                console()
                        .note("workspace measured with "
                                + names(TableWriter.concat(trial.alreadyLocked(), List.of(trial.joint()))) + " held");
            }
        });
        if (format() == Format.JSON) {
            Json.writeDocument(
                    out,
                    Json.object(
                            "rank",
                            degeneracy.rank(),
                            "degenerate",
                            degeneracy.isDegenerate(),
                            "degenerateSubchains",
                            numbers(subchains),
                            "redundantJoints",
                            numbers(redundancy.families())));
        } else if (format() == Format.CSV) {
            TableWriter table = new TableWriter(out, Format.CSV, List.of("kind", "joints"));
            for (List<Integer> joints : subchains) {
                table.row(List.of("degenerate-subchain", names(joints)));
            }
            for (List<Integer> joints : redundancy.families()) {
                table.row(List.of("redundant-joints", names(joints)));
            }
            table.finish();
        } else {
            explainSubchains(robot, degeneracy, subchains, out);
            explainChoice(redundancy, out);
        }
        return ExitStatus.DONE;
    }

    private void explainSubchains(Robot robot, Degeneracy degeneracy, List<List<Integer>> subchains, Writer out)
            throws IOException {
        List<List<Integer>> all = Wedges.subsets(robot, task.task());
        out.write(Console.printable(robot.name()) + " has " + robot.jointCount() + " joints and the rank "
                + degeneracy.rank() + ", so " + (robot.jointCount() - degeneracy.rank()) + " of them can be held."
                + (degeneracy.isDegenerate() ? " It is singular everywhere." : "") + "\n\n");
        out.write("Degenerate subchains of " + all.get(0).size() + " joints: " + subchains.size() + " of " + all.size()
                + ".\n");
        for (List<Integer> joints : subchains) {
            String criterion = degeneracy
                    .criterion(joints)
                    .map(found ->
                            found.description() + " (Heiss's " + found.name().toLowerCase(Locale.ROOT) + ")")
                    .orElse("none of Heiss's criteria");
            // His criteria are for whole poses.
            out.write("  " + names(joints) + (task.task() == Task.POSE ? ": " + criterion : "") + "\n");
        }
        out.write(
                "A subchain counts as degenerate if it is singular, to 1e-8, in each of 12 scattered configurations.\n");
    }

    private static void explainChoice(Redundancy redundancy, Writer out) throws IOException {
        if (!redundancy.trials().isEmpty()) {
            out.write(
                    "\nWhat is left of the workspace with one more joint held at zero, or at its limit nearest zero:\n");
        }
        for (Redundancy.Trial trial : redundancy.trials()) {
            out.write(String.format(
                    Locale.ROOT,
                    "  q%d%s: a section of %.3g m^2, which is %.0f%%, and %.0f%% of the volume\n",
                    trial.joint() + 1,
                    trial.alreadyLocked().isEmpty() ? "" : " after " + names(trial.alreadyLocked()),
                    trial.area(),
                    100 * trial.areaShare(),
                    100 * trial.volumeShare()));
        }
        out.write(
                redundancy.families().isEmpty()
                        ? "\nNo joint is redundant.\n"
                        : "\nRedundant joints, for each family of solutions: "
                                + redundancy.families().stream()
                                        .map(RedundancyCommand::names)
                                        .collect(Collectors.joining("; "))
                                + "\n");
    }

    private static String names(List<Integer> joints) {
        return joints.stream().map(joint -> "q" + (joint + 1)).collect(Collectors.joining(" "));
    }

    private static List<List<Integer>> numbers(List<List<Integer>> sets) {
        return sets.stream()
                .map(joints -> joints.stream().map(joint -> joint + 1).toList())
                .toList();
    }
}
