package org.rotorkin.robots;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.input.BadInputException;

/**
 * One of the simple joints that a planar or a floating joint stands for. The slides come first, then yaw, pitch and roll.
 *
 * @param index its place among them
 */
record Freedom(UrdfJoint whole, List<String> parts, int index) implements Edge {
    private static final Map<String, List<String>> PARTS =
            Map.of("planar", List.of("x", "y", "yaw"), "floating", List.of("x", "y", "z", "yaw", "pitch", "roll"));

    /** A simple joint is itself. */
    static List<Edge> of(UrdfJoint joint) {
        List<String> parts =
                PARTS.get(joint.element().attribute("type").orElse("").strip().toLowerCase(Locale.ROOT));
        return parts == null
                ? List.of(joint)
                : IntStream.range(0, parts.size())
                        .<Edge>mapToObj(i -> new Freedom(joint, parts, i))
                        .toList();
    }

    @Override
    public String name() {
        return whole.name() + "_" + parts.get(index);
    }

    @Override
    public String parent() {
        return index == 0 ? whole.parent() : Model.HIDDEN + whole.name() + Model.HIDDEN + index;
    }

    @Override
    public String child() {
        return index + 1 == parts.size() ? whole.child() : new Freedom(whole, parts, index + 1).parent();
    }

    @Override
    public boolean isFixed() {
        return false;
    }

    @Override
    public boolean isVirtual() {
        return true;
    }

    @Override
    public Motor origin(RightAngles angles) {
        return index == 0 ? whole.origin(angles) : Motor.IDENTITY;
    }

    private boolean isPlanar() {
        return whole.type().equals("planar");
    }

    /** A plane's x is the joint's own x where that lies in it, or nearest to it; across x, it is the joint's y. */
    @Override
    public Vec3 axis() {
        Vec3 z = isPlanar() ? whole.axis().normalized() : Vec3.Z;
        Vec3 near = Math.abs(z.x()) > Math.max(Math.abs(z.y()), Math.abs(z.z())) ? Vec3.Y : Vec3.X;
        Vec3 x = near.minus(z.times(near.dot(z))).normalized();
        return switch (parts.get(index)) {
            case "x", "roll" -> x;
            case "y", "pitch" -> z.cross(x);
            default -> z;
        };
    }

    @Override
    public Joint.Type motion() {
        return parts.get(index).length() == 1 ? Joint.Type.PRISMATIC : Joint.Type.REVOLUTE;
    }

    @Override
    public Joint joint(Consumer<String> notes) {
        return new Joint(name(), motion(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @Override
    public Optional<String> caveat() {
        return index == 0
                ? whole.caveat()
                : index == 1 && isPlanar() && whole.element().child("axis").isEmpty()
                        ? Optional.of(problem("has no axis, so its plane is across x, as URDF has it")
                                .getMessage())
                        : Optional.empty();
    }

    @Override
    public BadInputException problem(String cause) {
        return whole.problem(cause);
    }
}
