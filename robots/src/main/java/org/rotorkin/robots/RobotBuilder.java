package org.rotorkin.robots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.Vec3;

/** Builds a chain by walking from its base to its tip: links move the current frame, and joints sit at its origin. */
public final class RobotBuilder {
    private final String name;
    private final List<Joint> joints = new ArrayList<>();
    private final List<Axis> axes = new ArrayList<>();
    private final List<Double> speeds = new ArrayList<>();
    private final List<Visual> visuals = new ArrayList<>();
    private Motor frame = Motor.IDENTITY;

    RobotBuilder(String name) {
        this.name = name;
    }

    /** Adds a rigid link, given as the pose of its far end in the current frame. */
    public RobotBuilder link(Motor offset) {
        frame = frame.times(offset.value());
        return this;
    }

    /** Adds a rigid link that only translates, by metres along the axes of the current frame. */
    public RobotBuilder link(double x, double y, double z) {
        return link(Motor.translation(x, y, z));
    }

    /** Adds a joint that turns about, or slides along, a direction of the current frame. */
    public RobotBuilder joint(Joint joint, Vec3 direction) {
        if (joints.stream().anyMatch(other -> other.name().equals(joint.name()))) {
            throw new IllegalArgumentException("two joints are named '" + joint.name() + "'");
        }
        return mimic(joint, joint.type(), direction, 1, 0);
    }

    /**
     * Adds an axis whose value is {@code ratio} times a driver's, plus {@code offset} radians or metres. A driver that is not in the
     * chain yet becomes its next joint.
     */
    public RobotBuilder mimic(Joint driver, Joint.Type type, Vec3 direction, double ratio, double offset) {
        if (axes.size() == Robot.MAX_AXES) {
            throw new IllegalArgumentException("a chain may have at most " + Robot.MAX_AXES + " moving joints");
        }
        if (!(Math.abs(ratio) < 1e9 && Math.abs(offset) < 1e9)) {
            throw new IllegalArgumentException("the ratio and offset of a mimic joint must be under 1e9");
        }
        Screw local = type == Joint.Type.PRISMATIC ? Screw.slide(direction) : Screw.turn(Vec3.ZERO, direction);
        if (!joints.contains(driver)) {
            joints.add(driver);
            speeds.add(Double.POSITIVE_INFINITY);
        }
        axes.add(new Axis(local, Vec3.ZERO, joints.indexOf(driver), ratio).movedBy(frame));
        return offset == 0 ? this : link(local.motor(offset));
    }

    /** Mounts a whole arm, with its speed limits, at the current frame, and goes on from its tip. */
    public RobotBuilder then(Robot arm) {
        arm.visuals().forEach(part -> visuals.add(part.placed(axes.size() + part.axis(), frame)));
        for (Axis axis : arm.axes()) {
            axes.add(new Axis(axis.screw(), axis.origin(), joints.size() + axis.joint(), axis.ratio()).movedBy(frame));
        }
        joints.addAll(arm.joints());
        Arrays.stream(arm.speedLimits()).forEach(speeds::add);
        return link(arm.home());
    }

    /** Adds a part whose pose is given in the current frame. */
    void show(Visual part) {
        visuals.add(part.placed(axes.size() - 1, frame));
    }

    /** The chain, with its tip at the current frame. */
    public Robot build() {
        return Robot.of(name, joints, axes, Motor.of(frame.position(), frame.quaternion()))
                .withSpeedLimits(
                        speeds.stream().mapToDouble(Double::doubleValue).toArray())
                .withVisuals(visuals);
    }
}
