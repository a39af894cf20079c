package org.rotorkin.robots;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.input.Numbers;
import org.rotorkin.robots.internal.xml.Element;

/**
 * A joint of a URDF file.
 *
 * @param hasQuaternions whether the file's version is 1.1 or later
 */
record UrdfJoint(Element element, boolean hasQuaternions) implements Edge {
    @Override
    public String name() {
        return element.required("name");
    }

    String type() {
        return element.required("type").toLowerCase(Locale.ROOT);
    }

    @Override
    public String parent() {
        return link("parent");
    }

    @Override
    public String child() {
        return link("child");
    }

    @Override
    public boolean isFixed() {
        return type().equals("fixed");
    }

    @Override
    public boolean isDriven() {
        return !isFixed() && element.child("mimic").isEmpty();
    }

    private String link(String role) {
        return element.child(role)
                .orElseThrow(() -> loss().orElseGet(() -> problem("has no <" + role + ">")))
                .required("link");
    }

    /** A part that xacro could not work out. */
    private Optional<BadInputException> loss() {
        return element.children().stream()
                .filter(Element::isFault)
                .findFirst()
                .map(fault -> fault.problem(subject() + " cannot be read: " + fault.text()));
    }

    @Override
    public Motor origin(RightAngles angles) {
        loss().ifPresent(loss -> {
            throw loss;
        });
        return pose(element, hasQuaternions, angles, subject());
    }

    /** The origin of a joint or a visual. */
    static Motor pose(Element owner, boolean hasQuaternions, RightAngles angles, String subject) {
        return owner.child("origin")
                .map(origin -> {
                    Optional<Motor> quaternion = hasQuaternions ? quaternion(origin, subject) : Optional.empty();
                    if (quaternion.isPresent() && origin.attribute("rpy").isPresent()) {
                        throw origin.problem(subject + " has both rpy and quat_xyzw");
                    }
                    Vec3 rpy = origin.vector("rpy", subject).orElse(Vec3.ZERO);
                    return Motor.translation(origin.vector("xyz", subject).orElse(Vec3.ZERO))
                            .times(quaternion.orElseGet(() -> Motor.rollPitchYaw(
                                    angles.snap(rpy.x()), angles.snap(rpy.y()), angles.snap(rpy.z()))));
                })
                .orElse(Motor.IDENTITY);
    }

    private static Optional<Motor> quaternion(Element origin, String subject) {
        return origin.numbers("quat_xyzw", 4, 4, subject).map(q -> Orientations.quaternion(q[3], q[0], q[1], q[2]));
    }

    @Override
    public Optional<String> caveat() {
        Optional<Element> origin = element.child("origin")
                .filter(own -> !hasQuaternions && own.attribute("quat_xyzw").isPresent());
        return origin.filter(this::quaternionDiffers)
                .map(own -> own.problem(
                                subject()
                                        + " has a quat_xyzw, which is ignored, as urdfdom ignores it; it needs <robot version=\"1.1\">")
                        .getMessage());
    }

    private boolean quaternionDiffers(Element origin) {
        try {
            return origin(new RightAngles(0))
                            .inverse()
                            .times(quaternion(origin, subject()).orElseThrow())
                            .angle()
                    > Tolerances.SAME_FRAME;
        } catch (IllegalArgumentException unreadable) {
            return true;
        }
    }

    @Override
    public Vec3 axis() {
        Vec3 axis =
                element.child("axis").flatMap(e -> e.vector("xyz", subject())).orElse(Vec3.X);
        if (axis.norm() == 0) {
            throw problem(element.child("axis").orElse(element), "has a zero axis");
        }
        return axis;
    }

    @Override
    public Joint.Type motion() {
        return switch (type()) {
            case "revolute", "continuous" -> Joint.Type.REVOLUTE;
            case "prismatic" -> Joint.Type.PRISMATIC;
            default -> throw problem("has the unknown type " + BadInputException.quote(type()));
        };
    }

    /** URDF takes a missing bound as 0. With both missing that would lock the joint, which no author means. */
    @Override
    public Joint joint(Consumer<String> notes) {
        Joint unlimited = new Joint(name(), motion(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        if (type().equals("continuous")) {
            return unlimited;
        }
        Optional<Element> limit = element.child("limit")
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
        return limit.number(side, subject()).orElse(0);
    }

    /** Infinite if unknown. Exporters write 0 or -1 for that, and kinematics needs no speed, so nothing is refused. */
    @Override
    public double speedLimit() {
        double speed = element.child("limit")
                .flatMap(limit -> limit.attribute("velocity"))
                .map(text -> Numbers.decimal(text.strip()).orElse(0))
                .orElse(0.0);
        return speed > 0 ? speed : Double.POSITIVE_INFINITY;
    }

    @Override
    public Optional<Mimic> mimic() {
        return element.child("mimic")
                .map(e -> new Mimic(
                        e.required("joint"),
                        e.number("multiplier", subject()).orElse(1),
                        e.number("offset", subject()).orElse(0)));
    }

    private String subject() {
        return "joint '" + name() + "'";
    }

    @Override
    public BadInputException problem(String cause) {
        return problem(element, cause);
    }

    private BadInputException problem(Element at, String cause) {
        return at.problem(subject() + " " + cause);
    }
}
