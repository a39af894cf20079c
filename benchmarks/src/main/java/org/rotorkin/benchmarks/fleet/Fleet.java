package org.rotorkin.benchmarks.fleet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.rotorkin.solvers.ik.IkSolver;
import org.rotorkin.solvers.ik.Solutions;

/**
 * Times {@code IkSolver.of(arm).solve(pose, seed).get(0)} with limits on. All arms share one JVM, since a fork of JMH
 * for each would spend most of its time warming the same code.
 */
public final class Fleet {
    private final Kdl kdl;
    private final Report report = new Report();

    private Fleet(Kdl kdl) {
        this.kdl = kdl;
    }

    /** Takes the folder of the peers' programs, that of the robots, and then any parts of names to keep to. */
    public static void main(String[] args) throws IOException {
        Fleet fleet = new Fleet(new Kdl(Path.of(args[0])));
        List<String> parts = List.of(args).subList(2, args.length);
        double[] before = fleet.kdl.forward();
        for (Arm arm : chosen(arms(Path.of(args[1])), parts)) {
            fleet.timeRandomPoses(arm);
        }
        for (Arm arm : chosen(Arm.inCatalog("irb6640", "ur5e"), parts)) {
            fleet.timeSolve(
                    Kind.STRAIGHT_WRIST, arm, IkSolver.of(arm.robot()), Questions.withStraightWrist(arm.robot()));
        }
        double[] k = DoubleStream.concat(Arrays.stream(before), Arrays.stream(fleet.kdl.forward()))
                .toArray();
        fleet.report.print(Timing.of(k, 0));
    }

    private static List<Arm> arms(Path folder) throws IOException {
        if (Files.exists(folder.resolve(Arm.INDEX))) {
            return Arm.in(folder);
        }
        System.out.println("There is no " + folder.resolve(Arm.INDEX) + ", so these are arms of the catalog.");
        return Arm.inCatalog("irb6640", "puma560", "ur5e", "scara", "iiwa14", "panda", "tx90-rail", "yumi");
    }

    private static List<Arm> chosen(List<Arm> arms, List<String> parts) {
        return arms.stream()
                .filter(arm -> parts.isEmpty() || parts.stream().anyMatch(arm.name()::contains))
                .toList();
    }

    private void timeRandomPoses(Arm arm) throws IOException {
        IkSolver solver = IkSolver.of(arm.robot());
        Kind kind = Kind.of(solver);
        Questions questions = Questions.random(arm.robot());
        timeSolve(kind, arm, solver, questions);
        if (kind.isRedundant()) {
            Kind first = kind == Kind.REDUNDANT_EXACT ? Kind.FIRST_EXACT : Kind.FIRST_OTHER;
            Questions midRange = questions.fromMidRange();
            add(
                    first,
                    arm,
                    Timing.of(midRange, (pose, seed) -> solver.first(pose, seed).orElse(null)));
            timeKdlOnce(first, arm, midRange);
        } else if (kind != Kind.OTHER) {
            timeKdlOnce(kind, arm, questions);
        }
    }

    private void timeSolve(Kind kind, Arm arm, IkSolver solver, Questions questions) {
        add(kind, arm, Timing.of(questions, (pose, seed) -> {
            Solutions solutions = solver.solve(pose, seed);
            return solutions.isEmpty() ? null : solutions.get(0);
        }));
    }

    /** KDL is slow, and much the same on all arms of a kind, so it gets only the first. */
    private void timeKdlOnce(Kind kind, Arm arm, Questions questions) throws IOException {
        if (Kdl.suits(arm.robot()) && !report.hasPeer(kind)) {
            report.addPeer(kind, "  by KDL with restarts, one solution", kdl.inverse(questions));
        }
    }

    private void add(Kind kind, Arm arm, Timing timing) {
        System.err.printf(Locale.ROOT, "%s (%s): %.2f us%n", arm.name(), kind.title(), timing.best() / 1000);
        report.add(kind, arm.name(), timing);
    }
}
