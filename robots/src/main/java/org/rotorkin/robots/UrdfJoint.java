package org.rotorkin.robots;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Quaternion;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.UrdfParser.Element;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.input.Numbers;

/** A joint of a URDF file. Its numbers are read only when asked for, so faults outside the chain do no harm. */
record UrdfJoint(String source, Element element) {
    String name() {
        return required(element, "name");
    }

    String type() {
        return required(element, "type").toLowerCase(Locale.ROOT);
    }

    String parent() {
        return link("parent");
    }

    String child() {
        return link("child");
    }

    boolean isFixed() {
        return type().equals("fixed");
    }

    boolean isDriven() {
        return !isFixed() && only("mimic").isEmpty();
    }

    private String link(String role) {
        return required(only(role).orElseThrow(() -> problem("has no <" + role + ">")), "link");
    }

    Motor origin(RightAngles angles) {
        Optional<Element> origin = only("origin");
        Vec3 rpy = origin.map(e -> vector(e, "rpy", Vec3.ZERO)).orElse(Vec3.ZERO);
        Motor turn = Motor.rollPitchYaw(angles.snap(rpy.x()), angles.snap(rpy.y()), angles.snap(rpy.z()));
        if (origin.isPresent() && origin.get().attribute("quat_xyzw").isPresent()) {
            double[] q = numbers(origin.get(), "quat_xyzw", 4);
            turn = Motor.of(Vec3.ZERO, new Quaternion(q[3], q[0], q[1], q[2]));
        }
        return Motor.translation(origin.map(e -> vector(e, "xyz", Vec3.ZERO)).orElse(Vec3.ZERO))
                .times(turn);
    }

    Vec3 axis() {
        Vec3 axis = only("axis").map(e -> vector(e, "xyz", Vec3.X)).orElse(Vec3.X);
        if (axis.norm() == 0) {
            throw problem(only("axis").orElse(element), "has a zero axis");
        }
        return axis;
    }

    Joint.Type motion() {
        return switch (type()) {
            case "revolute", "continuous" -> Joint.Type.REVOLUTE;
            case "prismatic" -> Joint.Type.PRISMATIC;
            case "floating", "planar" ->
                throw problem(
                        "is " + type()
                                + ", which a chain cannot hold; write it as prismatic and revolute joints, or choose a base past it");
            default ->
                throw type().contains("$")
                        ? UrdfParser.xacro(source, element.line())
                        : problem("has the unknown type " + BadInputException.quote(type()));
        };
    }

    /** URDF takes a missing bound as 0. With both missing that would lock the joint, which no author means. */
    Joint joint(Consumer<String> notes) {
        Joint unlimited = new Joint(name(), motion(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        if (type().equals("continuous")) {
            return unlimited;
        }
        Optional<Element> limit = only("limit")
                .filter(e ->
                        e.attribute("lower").isPresent() || e.attribute("upper").isPresent());
        if (limit.isEmpty()) {
            notes.accept(problem("has no limits, and is taken as unlimited").getMessage());
            return unlimited;
        }
        double lower = bound(limit.get(), "lower");
        double upper = bound(limit.get(), "upper");
        if (lower > upper) {
            throw problem(limit.get(), "has reversed limits: lower " + lower + ", upper " + upper);
        }
        if (lower == upper) {
            notes.accept(problem(limit.get(), "cannot move: both its limits are " + lower)
                    .getMessage());
        }
        return new Joint(name(), motion(), lower, upper);
    }

    private double bound(Element limit, String side) {
        String text = limit.attribute(side).orElse("").strip();
        if (text.matches("(?i)[+-]?inf(inity)?")) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return number(limit, side, 0);
    }

    /** Infinite if unknown. Exporters write 0 or -1 for that, and kinematics needs no speed, so nothing is refused. */
    double speedLimit() {
        double speed = only("limit")
                .flatMap(limit -> limit.attribute("velocity"))
                .map(text -> Numbers.decimal(text.strip()).orElse(0))
                .orElse(0.0);
        return speed > 0 ? speed : Double.POSITIVE_INFINITY;
    }

    /** This joint's value is {@code ratio} times the named one's, plus {@code offset}. */
    record Mimic(String joint, double ratio, double offset) {}

    Optional<Mimic> mimic() {
        return only("mimic")
                .map(e -> new Mimic(required(e, "joint"), number(e, "multiplier", 1), number(e, "offset", 0)));
    }

    /** The first of its kind, as urdfdom takes it. */
    private Optional<Element> only(String tag) {
        return element.children(tag).stream().findFirst();
    }

    private String required(Element owner, String attribute) {
        String value = owner.attribute(attribute).orElse("").strip();
        if (value.isEmpty()) {
            throw new BadInputException(source, owner.line(), "<" + owner.tag() + "> has no '" + attribute + "'");
        }
        return value;
    }

    private double number(Element owner, String attribute, double absent) {
        return owner.attribute(attribute).isEmpty() ? absent : numbers(owner, attribute, 1)[0];
    }

    private Vec3 vector(Element owner, String attribute, Vec3 absent) {
        if (owner.attribute(attribute).isEmpty()) {
            return absent;
        }
        double[] xyz = numbers(owner, attribute, 3);
        return new Vec3(xyz[0], xyz[1], xyz[2]);
    }

    private double[] numbers(Element owner, String attribute, int count) {
        String text = owner.attribute(attribute).orElse("").strip();
        if (text.contains("${") || text.contains("$(")) {
            throw UrdfParser.xacro(source, owner.line());
        }
        double[] numbers = Arrays.stream(text.split("[\\s\\h]+", -1))
                .mapToDouble(word -> Numbers.decimal(word).orElse(Double.NaN))
                .toArray();
        if (numbers.length != count || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw problem(
                    owner,
                    "has " + attribute + "=" + BadInputException.quote(text) + ", which is not "
                            + (count == 1 ? "a finite number" : count + " finite numbers")
                            + (text.contains(",") ? "; URDF takes decimal points, and spaces between numbers" : ""));
        }
        return numbers;
    }

    BadInputException problem(String cause) {
        return problem(element, cause);
    }

    private BadInputException problem(Element at, String cause) {
        return new BadInputException(source, at.line(), "joint '" + name() + "' " + cause);
    }
}
