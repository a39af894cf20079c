package org.rotorkin.generators;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.RobotBuilder;

/** Random arms, and configurations of any arm. */
final class Arms {
    private record Link(Vec3 direction, Vec3 offset) {}

    private Arms() {}

    static Arbitrary<Robot> of(String joints) {
        if (!joints.matches("[RP]+") || joints.length() > Robot.MAX_AXES) {
            throw new IllegalArgumentException("an arm is 1 to " + Robot.MAX_AXES
                    + " letters, R for a turn and P for a slide, not '" + joints + "'");
        }
        return Combinators.combine(Figures.direction(), Numbers.below(4), Figures.position())
                .as((direction, style, offset) -> new Link(direction, offset.times(style == 0 ? 0 : 0.125)))
                .list()
                .ofSize(joints.length())
                .map(links -> {
                    RobotBuilder arm = Robot.builder(joints);
                    for (int i = 0; i < links.size(); i++) {
                        String name = "q" + (i + 1);
                        arm.joint(
                                        joints.charAt(i) == 'R' ? Joint.continuous(name) : Joint.prismatic(name),
                                        links.get(i).direction)
                                .link(Motor.translation(links.get(i).offset));
                    }
                    return arm.build();
                });
    }

    static Arbitrary<double[]> configuration(Robot robot) {
        return Combinators.combine(robot.joints().stream().map(Arms::value).toList())
                .as(values -> values.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static Arbitrary<Double> value(Joint joint) {
        return Combinators.combine(
                        joint.isPrismatic() ? Numbers.any() : Numbers.angle(), Numbers.below(8), Numbers.below(1001))
                .as((free, style, share) -> {
                    double range = joint.upper() - joint.lower();
                    double value = !Double.isFinite(range) || (style < 4 && joint.allows(free))
                            ? free
                            : style == 7
                                    ? (share % 2 == 0 ? joint.lower() : joint.upper())
                                    : joint.lower() + range * share / 1000;
                    return Math.max(joint.lower(), Math.min(joint.upper(), value));
                });
    }
}
