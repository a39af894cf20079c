package org.rotorkin.notebooks;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Robot;
import org.rotorkin.solvers.Task;
import org.rotorkin.solvers.construction.Figure;
import org.rotorkin.solvers.ik.IkSolver;
import org.rotorkin.solvers.ik.Solution;
import org.rotorkin.solvers.ik.Solutions;
import org.rotorkin.solvers.singularity.Singularities;

/**
 * An arm in 3D, as one HTML page that needs no network: orbit, joint sliders, the solutions of a pose with their
 * {@link Scene#construction}, and how near the arm is to a singularity. Its {@link Picture} is the first configuration.
 */
public final class View implements Picture {
    private static final String THREE = "/META-INF/resources/webjars/three/0.181.1/";

    /** Stepping through more than this is of no use, and each has its construction in the page. */
    private static final int MOST_SOLUTIONS = 64;

    /** A solution that differs by no more than this in every joint is the configuration that was given. */
    private static final double SAME = 1e-6;

    private final Robot robot;
    private final Task task;
    private final List<double[]> configurations;

    /** For each configuration, the figure of its construction. */
    private final List<Scene> figures;

    private View(Robot robot, Task task, List<double[]> configurations, List<Scene> figures) {
        this.robot = robot;
        this.task = task;
        this.configurations = configurations;
        this.figures = figures;
    }

    /** An arm in a configuration, followed by the other solutions of its pose. */
    public static View of(Robot robot, double... q) {
        return of(robot, Task.POSE, q);
    }

    /** The same for a task. */
    public static View of(Robot robot, Task task, double... q) {
        Solutions solutions = IkSolver.builder(robot).task(task).build().solve(robot.forward(q), q);
        Predicate<Solution> isGiven =
                solution -> IntStream.range(0, q.length).allMatch(i -> Math.abs(solution.joint(i) - q[i]) <= SAME);
        List<double[]> configurations = new ArrayList<>(List.of(q.clone()));
        List<Scene> figures = new ArrayList<>(List.of(
                scene(solutions.stream().filter(isGiven).findFirst().flatMap(Solution::figure), robot, task, q)));
        solutions.stream().filter(isGiven.negate()).limit(MOST_SOLUTIONS - 1).forEach(other -> {
            configurations.add(other.joints());
            figures.add(scene(other.figure(), robot, task, other.joints()));
        });
        return new View(robot, task, configurations, figures);
    }

    /** Without a figure of the solver's own, that of placing the wrist is shown, unless the task has no position. */
    private static Scene scene(Optional<Figure> figure, Robot robot, Task task, double[] q) {
        return figure.map(Scene.empty()::with)
                .orElseGet(() -> task.lengthCount() == 0 ? Scene.empty() : Scene.construction(robot, q));
    }

    /** The whole page. */
    public String toHtml() {
        Gson gson = new Gson();
        // Gson writes <, > and & as escapes, so no name can end the script that holds the data.
        Map<String, String> parts = Map.of(
                "title",
                Markup.escape(robot.name()),
                "data",
                gson.toJson(data()),
                "three",
                resource(THREE + "build/three.cjs"),
                "controls",
                resource(THREE + "examples/jsm/controls/OrbitControls.js")
                        .replaceFirst("import (\\{[^}]*}) from 'three';", "const $1 = THREE;")
                        .replace("export { OrbitControls };", ""),
                "view",
                resource("view.js"));
        return Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(resource("view.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(slot.group(1)))));
    }

    /** The page in a frame of its own, to put into another page. */
    public String toFrame() {
        return "<iframe sandbox=\"allow-scripts\" style=\"width:100%;height:480px;border:1px solid #ddd\" srcdoc=\""
                + Markup.escape(toHtml()) + "\"></iframe>";
    }

    private Map<String, Object> data() {
        List<Map<String, Object>> joints = IntStream.range(0, robot.jointCount())
                .mapToObj(i -> {
                    Scale range = Heatmaps.range(robot, i, 0, 1);
                    return Map.<String, Object>of(
                            "name",
                            robot.joints().get(i).name(),
                            "unit",
                            Heatmaps.unit(robot.joints().get(i)),
                            "low",
                            range.low(),
                            "high",
                            range.high());
                })
                .toList();
        List<Map<String, Object>> axes = robot.axes().stream()
                .map(axis -> Map.<String, Object>of(
                        "origin",
                        axis.origin(),
                        "direction",
                        axis.screw().direction(),
                        "slides",
                        axis.screw().isSlide(),
                        "joint",
                        axis.joint(),
                        "ratio",
                        axis.ratio()))
                .toList();
        List<Map<String, Object>> solutions = IntStream.range(0, configurations.size())
                .mapToObj(i -> Map.<String, Object>of(
                        "q",
                        configurations.get(i),
                        "strokes",
                        figures.get(i).strokes(),
                        "legend",
                        figures.get(i).legend()))
                .toList();
        return Map.of(
                "size",
                robot.size(),
                "task",
                Map.of(
                        "lengths",
                        task.lengthCount(),
                        "turns",
                        task.angleCount() > 0,
                        "axis",
                        task.toolAxis().orElse(Vec3.ZERO)),
                "rank",
                Singularities.of(robot, task).fullRank(),
                "joints",
                joints,
                "axes",
                axes,
                "tip",
                robot.home().position(),
                "turn",
                robot.home().quaternion(),
                "solutions",
                solutions);
    }

    private static String resource(String name) {
        // On the module path, a class finds only the resources of its own module, and three.js is in another.
        InputStream found = name.startsWith("/")
                ? View.class.getClassLoader().getResourceAsStream(name.substring(1))
                : View.class.getResourceAsStream(name);
        try (InputStream in = Objects.requireNonNull(found, name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toSvg() {
        return figures.get(0).with(robot.name(), robot, configurations.get(0)).toSvg();
    }

    @Override
    public String toString() {
        return "A 3D view of " + robot.name() + " in " + configurations.size() + " configurations";
    }
}
