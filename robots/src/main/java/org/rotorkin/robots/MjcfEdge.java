package org.rotorkin.robots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.internal.xml.Element;

/**
 * An MJCF joint, or the rigid step to a body or a site. A joint's value is its qpos.
 *
 * @param element that of the joint, with its defaults; for a rigid step, that of the body or the site
 * @param frame the frames around the joint within its body, in which its axis is given
 */
record MjcfEdge(
        String name,
        String parent,
        String child,
        Element element,
        Function<RightAngles, Motor> offset,
        Supplier<Motor> frame,
        MjcfSettings settings,
        MjcfConstraints constraints)
        implements Edge {
    private String type() {
        return element.tag().equals("freejoint")
                ? "free"
                : element.tag().equals("joint") ? element.attribute("type").orElse("hinge") : "";
    }

    boolean isFree() {
        return type().equals("free");
    }

    @Override
    public boolean isVirtual() {
        return isFree();
    }

    @Override
    public boolean isFixed() {
        return type().isEmpty() || constraints.heldAt(name).isPresent();
    }

    @Override
    public boolean isDriven() {
        return !isFixed() && !constraints.follows(name);
    }

    @Override
    public Motor origin(RightAngles angles) {
        OptionalDouble held = constraints.heldAt(name);
        return held.isEmpty()
                ? offset.apply(angles)
                : offset.apply(angles)
                        .times((motion() == Joint.Type.PRISMATIC ? Screw.slide(axis()) : Screw.turn(Vec3.ZERO, axis()))
                                .motor(held.getAsDouble()));
    }

    @Override
    public Vec3 axis() {
        Vec3 axis = element.vector("axis", subject()).orElse(Vec3.Z);
        if (axis.norm() == 0) {
            throw problem("has a zero axis");
        }
        return frame.get().rotate(axis);
    }

    @Override
    public Joint.Type motion() {
        return switch (type()) {
            case "hinge" -> Joint.Type.REVOLUTE;
            case "slide" -> Joint.Type.PRISMATIC;
            case "free", "ball" ->
                throw problem("is a " + type() + " joint, whose qpos holds a quaternion; write it as hinges"
                        + (isFree() ? " and slides" : "") + ", or choose a base (--base) past it");
            default -> throw problem("has the unknown type " + BadInputException.quote(type()));
        };
    }

    private double inBaseUnits(double value) {
        return motion() == Joint.Type.REVOLUTE ? settings.radians(value) : value;
    }

    @Override
    public double reference() {
        return inBaseUnits(element.number("ref", subject()).orElse(0));
    }

    @Override
    public Optional<Mimic> mimic() {
        return constraints.mimic(this);
    }

    /** The ranges of the joints that follow this one, directly or not, bound it too. */
    @Override
    public Joint joint(Consumer<String> notes) {
        Joint own = alone(notes);
        double lower = own.lower();
        double upper = own.upper();
        List<Follower> tied = new ArrayList<>(List.of(new Follower(this, 1, 0)));
        for (int i = 0; i < Math.min(tied.size(), Robot.MAX_AXES); i++) {
            Follower next = tied.get(i);
            constraints.followersOf(next.edge.name).forEach(edge -> tied.add(next.followedBy(edge)));
            if (i > 0 && next.ratio != 0) {
                Joint range = next.edge.alone(notes);
                double one = (range.lower() - next.offset) / next.ratio;
                double other = (range.upper() - next.offset) / next.ratio;
                lower = Math.max(lower, Math.min(one, other));
                upper = Math.min(upper, Math.max(one, other));
            }
        }
        if (lower > upper) {
            throw problem("has no value inside its own range and those of the joints that follow it");
        }
        return new Joint(name, motion(), lower, upper);
    }

    /** A joint whose value is {@code ratio} times a driven one's, plus {@code offset}. */
    private record Follower(MjcfEdge edge, double ratio, double offset) {
        Follower followedBy(MjcfEdge next) {
            Mimic mimic = next.mimic().orElseThrow();
            return new Follower(next, mimic.ratio() * ratio, mimic.ratio() * offset + mimic.offset());
        }
    }

    /** MuJoCo takes a range as limits unless it is empty, or the joint says that it has none. */
    private Joint alone(Consumer<String> notes) {
        double[] range = element.attribute("range").orElse("").matches("(?i)\\s*-inf\\s+\\+?inf\\s*")
                ? new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}
                : element.numbers("range", 2, 2, subject()).orElse(new double[2]);
        String limited = element.attribute("limited").orElse("auto");
        if (!limited.matches("true|false|auto")) {
            throw problem(
                    "has limited=" + BadInputException.quote(limited) + ", which is none of true, false and auto");
        }
        if (limited.equals("auto") && !settings.hasAutomaticLimits() && (range[0] != 0 || range[1] != 0)) {
            throw problem("has a range but no 'limited', and the compiler's autolimits is false");
        }
        if (limited.equals("true") && !(range[0] < range[1])) {
            throw problem("is limited, but its range " + range[0] + " to " + range[1] + " is empty");
        }
        if (limited.equals("auto") && range[0] > range[1]) {
            notes.accept(problem("has a reversed range, and is unlimited, as in MuJoCo")
                    .getMessage());
        }
        return limited.equals("false") || !(range[0] < range[1])
                ? new Joint(name, motion(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                : new Joint(name, motion(), inBaseUnits(range[0]), inBaseUnits(range[1]));
    }

    private String subject() {
        return type().isEmpty() ? "<" + element.tag() + ">" : "joint '" + name + "'";
    }

    @Override
    public BadInputException problem(String cause) {
        return element.problem(subject() + " " + cause);
    }
}
