package org.rotorkin.robots;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.internal.xml.Element;

/** What an MJCF file sets for all its elements: the compiler's options and the default classes. */
final class MjcfSettings {
    static final String MAIN = "main";

    /** An element's own, in any of these ways, outweighs that of its class. */
    private static final List<String> ORIENTATIONS = List.of("quat", "axisangle", "xyaxes", "zaxis", "euler");

    private final Map<String, String> compiler = new HashMap<>();

    /** By class, and then by tag. */
    private final Map<String, Map<String, Map<String, String>>> classes = new HashMap<>(Map.of(MAIN, new HashMap<>()));

    MjcfSettings(Element root) {
        for (Element element : root.children("compiler")) {
            compiler.putAll(element.attributes());
            require(element, "angle", "degree|radian", "degree or radian");
            require(element, "eulerseq", "[xyzXYZ]{3}", "three of the letters x, y, z, X, Y and Z");
            require(element, "autolimits", "true|false", "true or false");
            require(element, "coordinate", "local", "local, which is all that MuJoCo still reads");
        }
        root.children("default").forEach(main -> addClass(main, MAIN));
    }

    private static void require(Element compiler, String attribute, String pattern, String expected) {
        compiler.attribute(attribute).filter(value -> !value.matches(pattern)).ifPresent(value -> {
            throw compiler.problem("<compiler> has " + attribute + "=" + BadInputException.quote(value)
                    + ", which is not " + expected);
        });
    }

    private void addClass(Element defaults, String name) {
        Map<String, Map<String, String>> own = Objects.requireNonNull(classes.get(name));
        defaults.children().stream()
                .filter(child -> child.tag().matches("joint|site|geom|mesh|material|equality|tendon"))
                .forEach(child -> own.put(child.tag(), merged(own.getOrDefault(child.tag(), Map.of()), child)));
        for (Element inner : defaults.children("default")) {
            if (classes.put(inner.required("class"), new HashMap<>(own)) != null) {
                throw inner.problem("the default class '" + inner.required("class") + "' is declared twice");
            }
            addClass(inner, inner.required("class"));
        }
    }

    private static Map<String, String> merged(Map<String, String> inherited, Element element) {
        Map<String, String> merged = new HashMap<>(inherited);
        if (ORIENTATIONS.stream().anyMatch(element.attributes()::containsKey)) {
            merged.keySet().removeAll(ORIENTATIONS);
        }
        merged.putAll(element.attributes());
        return merged;
    }

    /** An element with the attributes of its class, which it names or else inherits. */
    Element completed(Element element, String kind, String inheritedClass) {
        String name = element.attribute("class").orElse(inheritedClass);
        Map<String, Map<String, String>> defaults = classes.get(name);
        if (defaults == null) {
            throw element.problem("there is no default class " + BadInputException.quote(name));
        }
        return new Element(
                element.tag(),
                element.place(),
                merged(defaults.getOrDefault(kind, Map.of()), element),
                element.children());
    }

    double radians(double angle) {
        return compiler.getOrDefault("angle", "degree").equals("degree") ? Math.toRadians(angle) : angle;
    }

    boolean hasAutomaticLimits() {
        return !compiler.getOrDefault("autolimits", "true").equals("false");
    }

    String meshFolder() {
        return compiler.getOrDefault("meshdir", compiler.getOrDefault("assetdir", ""));
    }

    /** Where a body, a frame, a site or a geom lies in its parent. */
    Motor pose(Element written, Element complete, RightAngles angles) {
        String subject = "<" + written.tag() + ">";
        if (ORIENTATIONS.stream().filter(written.attributes()::containsKey).count() > 1) {
            throw written.problem(subject + " has its orientation written in two ways");
        }
        try {
            Optional<double[]> ends = complete.numbers("fromto", 6, 6, subject);
            if (ends.isPresent()) {
                Vec3 from = vector(ends.get(), 0);
                Vec3 to = vector(ends.get(), 3);
                return Motor.translation(from.plus(to).times(0.5)).times(Orientations.zTo(from.minus(to)));
            }
            return Motor.translation(complete.vector("pos", subject).orElse(Vec3.ZERO))
                    .times(turn(complete, subject, angles));
        } catch (BadInputException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw written.problem(subject + " cannot be used: " + e.getMessage());
        }
    }

    private Motor turn(Element element, String subject, RightAngles angles) {
        return element.numbers("axisangle", 4, 4, subject)
                .map(n -> Motor.rotation(vector(n, 0), angles.snap(radians(n[3]))))
                .or(() -> element.numbers("xyaxes", 6, 6, subject)
                        .map(n -> Orientations.xyTo(vector(n, 0), vector(n, 3))))
                .or(() -> element.vector("zaxis", subject).map(Orientations::zTo))
                .or(() -> element.numbers("euler", 3, 3, subject)
                        .map(n -> Orientations.euler(
                                compiler.getOrDefault("eulerseq", "xyz"),
                                Arrays.stream(n)
                                        .map(this::radians)
                                        .map(angles::snap)
                                        .toArray())))
                .or(() -> element.numbers("quat", 4, 4, subject)
                        .map(q -> angles.snap(Orientations.quaternion(q[0], q[1], q[2], q[3]))))
                .orElse(Motor.IDENTITY);
    }

    static Vec3 vector(double[] numbers, int start) {
        return new Vec3(numbers[start], numbers[start + 1], numbers[start + 2]);
    }
}
