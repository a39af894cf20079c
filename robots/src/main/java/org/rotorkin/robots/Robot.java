package org.rotorkin.robots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Screw;
import org.rotorkin.cga.ScrewChain;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.Scalar;

/**
 * An immutable serial chain: a screw for each axis and the tip's home pose, all in the base frame with every joint at
 * zero. Its forward kinematics is the product of motors M1(q1) ... Mn(qn) H (Zaplana, 5.5).
 */
public final class Robot {
    /** The most axes that a chain may have. */
    public static final int MAX_AXES = 256;

    /**
     * A way through the origins that is this many times longer than need be is not along the links. A DH table has that
     * where axes are nearly parallel, since their common normal may be hundreds of metres off.
     */
    private static final double DETOUR = 10;

    private final String name;
    private final List<Joint> joints;
    private final List<Axis> axes;
    private final Motor home;
    private final double size;
    private final boolean[] periodic;
    private final ScrewChain chain;
    private final boolean axesAreJoints;

    /** Infinite where no limit is known. */
    private final double[] speeds;

    private final List<Visual> visuals;

    private Robot(
            String name,
            List<Joint> joints,
            List<Axis> axes,
            Motor home,
            double size,
            double[] speeds,
            List<Visual> visuals) {
        this.visuals = List.copyOf(visuals);
        this.speeds = speeds;
        this.name = name;
        this.joints = List.copyOf(joints);
        this.axes = List.copyOf(axes);
        this.home = home;
        this.size = size;
        this.chain = ScrewChain.of(axes.stream().map(Axis::screw).toList(), home);
        this.axesAreJoints = IntStream.range(0, axes.size())
                .allMatch(i -> axes.get(i).joint() == i && axes.get(i).ratio() == 1);
        this.periodic = new boolean[joints.size()];
        for (int joint = 0; joint < periodic.length; joint++) {
            periodic[joint] = !joints.get(joint).isPrismatic();
        }
        for (Axis axis : axes) {
            periodic[axis.joint()] &= !axis.screw().isSlide() && axis.ratio() == Math.rint(axis.ratio());
        }
    }

    /** The chain with these axes and this home pose, as a product of exponentials gives them. */
    public static Robot of(String name, List<Joint> joints, List<Axis> axes, Motor home) {
        if (axes.isEmpty() || axes.size() > MAX_AXES) {
            throw new IllegalArgumentException(
                    axes.isEmpty()
                            ? "the chain has no moving joint"
                            : "a chain may have at most " + MAX_AXES + " moving joints");
        }
        Set<Integer> driven = axes.stream().map(Axis::joint).collect(Collectors.toSet());
        if (!driven.equals(IntStream.range(0, joints.size()).boxed().collect(Collectors.toSet()))) {
            throw new IllegalArgumentException(
                    "each joint must drive an axis, and each axis needs one of the " + joints.size() + " joints");
        }
        List<Axis> drawnIn = drawnIn(axes);
        List<Axis> placed =
                size(joints, axes, home.position()) > DETOUR * size(joints, drawnIn, home.position()) ? drawnIn : axes;
        double size = size(joints, placed, home.position());
        if (!(size + home.position().norm() < 1e12)) {
            throw new IllegalArgumentException("the chain reaches more than 1e12 m from its base");
        }
        double[] unknown = new double[joints.size()];
        Arrays.fill(unknown, Double.POSITIVE_INFINITY);
        return new Robot(name, joints, placed, home.value(), size, unknown, List.of());
    }

    /** The same axes, with each turn's origin at its point nearest the origin before. */
    private static List<Axis> drawnIn(List<Axis> axes) {
        List<Axis> drawn = new ArrayList<>(axes.subList(0, 1));
        for (Axis axis : axes.subList(1, axes.size())) {
            Vec3 along = axis.screw().angular();
            double shift =
                    drawn.get(drawn.size() - 1).origin().minus(axis.origin()).dot(along);
            drawn.add(new Axis(axis.screw(), axis.origin().plus(along.times(shift)), axis.joint(), axis.ratio()));
        }
        return drawn;
    }

    /** The links' length. A gantry may have none; its travel serves then, and 1 if that is unlimited too. */
    private static double size(List<Joint> joints, List<Axis> axes, Vec3 tip) {
        double length = tip.minus(axes.get(axes.size() - 1).origin()).norm();
        for (int i = 1; i < axes.size(); i++) {
            length += axes.get(i).origin().minus(axes.get(i - 1).origin()).norm();
        }
        if (!(length <= Tolerances.NO_LENGTH)) {
            return length;
        }
        double travel = joints.stream()
                .filter(Joint::isPrismatic)
                .mapToDouble(joint -> joint.upper() - joint.lower())
                .filter(range -> range < 1e6)
                .sum();
        return travel > 0 ? travel : 1;
    }

    /** Starts a chain at its base. */
    public static RobotBuilder builder(String name) {
        return new RobotBuilder(name);
    }

    /** The name from its file or from the catalog. */
    public String name() {
        return name;
    }

    /** The driven joints q1..qn, from base to tip. */
    public List<Joint> joints() {
        return joints;
    }

    /** The number of driven joints. */
    public int jointCount() {
        return joints.size();
    }

    /** The index, from 0, of the joint called {@code q1}..{@code qn} or, failing that, of this name in its file. */
    public int jointIndex(String jointName) {
        List<String> names = joints.stream().map(Joint::name).toList();
        return IntStream.concat(
                        IntStream.range(0, jointCount()).filter(i -> jointName.equalsIgnoreCase("q" + (i + 1))),
                        IntStream.range(0, jointCount()).filter(i -> jointName.equals(names.get(i))))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " has no joint '" + jointName
                        + "'; its joints are q1..q" + jointCount() + ", or " + String.join(", ", names)));
    }

    /** The axes from base to tip. Without mimic joints, axis i belongs to joint i. */
    public List<Axis> axes() {
        return axes;
    }

    /** Whether some axis follows another joint, or moves at another rate or in another way than its own. */
    public boolean hasMimicJoints() {
        return axes.size() != joints.size()
                || axes.stream()
                        .anyMatch(axis -> axis.ratio() != 1
                                || axis.screw().isSlide()
                                        != joints.get(axis.joint()).isPrismatic());
    }

    /** The tip's pose with every joint at zero. */
    public Motor home() {
        return home;
    }

    /** The length of the links from the first axis to the tip in metres, which tolerances scale with. Always positive. */
    public double size() {
        return size;
    }

    /** The tip's pose in the base frame, for joints in radians and metres. Limits are not checked. */
    public Motor forward(double... q) {
        requireConfiguration(q);
        return chain.motor(
                axesAreJoints
                        ? q
                        : axes.stream()
                                .mapToDouble(axis -> axis.ratio() * q[axis.joint()])
                                .toArray());
    }

    /** The same product for any kind of scalar: with derivatives, in symbols, or to be compiled. */
    public Motor forward(List<? extends Scalar> q) {
        requireCount(q.size());
        Motor pose = Motor.IDENTITY;
        for (Axis axis : axes) {
            pose = pose.times(axis.screw().motor(q.get(axis.joint()).times(axis.ratio())));
        }
        return pose.times(home);
    }

    /** For each axis, the motion M1 ... Mi that takes its link from the home position to this configuration. */
    public List<Motor> linkMotions(double... q) {
        requireConfiguration(q);
        List<Motor> motions = new ArrayList<>(axes.size());
        Motor motion = Motor.IDENTITY;
        for (Axis axis : axes) {
            motion = motion.times(axis.motor(q));
            motions.add(motion);
        }
        return motions;
    }

    /** The axes as they lie in this configuration. */
    public List<Axis> axesAt(double... q) {
        List<Motor> motions = linkMotions(q);
        return IntStream.range(0, axes.size())
                .mapToObj(i -> axes.get(i).movedBy(motions.get(i)))
                .toList();
    }

    /**
     * The Jacobian: for each joint, the screw of the tip's motion at unit joint speed, in the base frame. A column of
     * the usual geometric Jacobian is that screw's {@code velocityAt(tip)} and {@code angular()}.
     */
    public List<Screw> jacobian(double... q) {
        return postureAt(q).jacobian();
    }

    /** The tip's pose and the Jacobian together, for the price of one. */
    public Posture postureAt(double... q) {
        requireConfiguration(q);
        Screw[] columns = new Screw[q.length];
        Arrays.fill(columns, Screw.ZERO);
        Motor motion = Motor.IDENTITY;
        for (Axis axis : axes) {
            columns[axis.joint()] =
                    columns[axis.joint()].plus(motion.apply(axis.screw()).times(axis.ratio()));
            motion = motion.times(axis.motor(q));
        }
        return new Posture(motion.times(home), List.of(columns));
    }

    /** Whether every joint is inside its limits. */
    public boolean allows(double... q) {
        requireConfiguration(q);
        return IntStream.range(0, q.length).allMatch(i -> joints.get(i).allows(q[i]));
    }

    /** Whether a whole turn of a joint leaves the arm as it was: not for a slide, nor if a mimic has half its rate. */
    public boolean isPeriodic(int joint) {
        return periodic[joint];
    }

    /** The same configuration with each periodic joint in (-pi, pi]. */
    public double[] wrapped(double... q) {
        requireCount(q.length);
        double[] wrapped = new double[q.length];
        Arrays.setAll(wrapped, joint -> periodic[joint] ? Angles.wrap(q[joint]) : q[joint]);
        return wrapped;
    }

    /** The greatest speed of a joint, counted from 0, in rad/s or m/s; nothing if it is not known. */
    public OptionalDouble speedLimit(int joint) {
        return Double.isFinite(speeds[joint]) ? OptionalDouble.of(speeds[joint]) : OptionalDouble.empty();
    }

    /**
     * The same arm with other speed limits, in rad/s or m/s: one for each joint, or one for all. An infinite one stands
     * for a limit that is not known.
     *
     * @throws IllegalArgumentException for another number of limits, or one that is not positive
     */
    public Robot withSpeedLimits(double... limits) {
        if (limits.length != 1) {
            requireCount(limits.length);
        }
        double[] all = new double[jointCount()];
        Arrays.setAll(all, joint -> limits[limits.length == 1 ? 0 : joint]);
        if (!Arrays.stream(all).allMatch(limit -> limit > 0)) {
            throw new IllegalArgumentException("speed limits must be positive, not " + Arrays.toString(limits));
        }
        return new Robot(name, joints, axes, home, size, all, visuals);
    }

    /** The limits as {@link #withSpeedLimits} takes them. */
    double[] speedLimits() {
        return speeds.clone();
    }

    /** What the arm looks like, if its file says. Links beside the chain, such as fingers, have their joints at zero. */
    public List<Visual> visuals() {
        return visuals;
    }

    Robot withVisuals(List<Visual> parts) {
        return new Robot(name, joints, axes, home, size, speeds, parts);
    }

    /** The same arm with every joint free to take any value. The speed limits stay. */
    public Robot withoutLimits() {
        return new Robot(name, joints.stream().map(Joint::withoutLimits).toList(), axes, home, size, speeds, visuals);
    }

    /** The chain that is left when some joints, counted from 0, are locked at values in radians or metres. The others keep their order. */
    public Robot locking(Map<Integer, Double> values) {
        values.forEach((joint, value) -> {
            if (joint < 0 || joint >= jointCount() || !Double.isFinite(value)) {
                throw new IllegalArgumentException("cannot lock q" + (joint + 1) + " of " + this + " at " + value);
            }
        });
        List<Integer> kept = IntStream.range(0, jointCount())
                .filter(joint -> !values.containsKey(joint))
                .boxed()
                .toList();
        List<Axis> moving = new ArrayList<>();
        Motor held = Motor.IDENTITY;
        List<UnaryOperator<Visual>> placements = new ArrayList<>(List.of(part -> part));
        for (Axis axis : axes) {
            Double value = values.get(axis.joint());
            if (value == null) {
                moving.add(
                        new Axis(axis.screw(), axis.origin(), kept.indexOf(axis.joint()), axis.ratio()).movedBy(held));
            } else {
                held = held.times(axis.screw().motor(axis.ratio() * value));
            }
            int last = moving.size() - 1;
            Motor link = held;
            placements.add(part -> part.placed(last, link));
        }
        return of(name, kept.stream().map(joints::get).toList(), moving, held.times(home))
                .withSpeedLimits(
                        kept.stream().mapToDouble(joint -> speeds[joint]).toArray())
                .withVisuals(visuals.stream()
                        .map(part -> placements.get(part.axis() + 1).apply(part))
                        .toList());
    }

    /** The same arm with a tool, whose pose is given in the frame of the present tip. */
    public Robot withTool(Motor tool) {
        return builder(name).then(this).link(tool).build();
    }

    /** The same arm mounted with its base at this pose in a new base frame. */
    public Robot withBase(Motor base) {
        return builder(name).link(base).then(this).build();
    }

    /** The same arm with every length multiplied, the limits and speed limits of slides included. */
    public Robot scaled(double factor) {
        if (!(factor > 0 && Double.isFinite(factor))) {
            throw new IllegalArgumentException("a scale must be positive and finite, not " + factor);
        }
        List<Joint> scaledJoints = joints.stream()
                .map(joint -> joint.isPrismatic()
                        ? Joint.prismatic(joint.name(), joint.lower() * factor, joint.upper() * factor)
                        : joint)
                .toList();
        List<Axis> scaledAxes = axes.stream().map(axis -> scaled(axis, factor)).toList();
        double[] scaledSpeeds = new double[speeds.length];
        Arrays.setAll(scaledSpeeds, joint -> speeds[joint] * (joints.get(joint).isPrismatic() ? factor : 1));
        return new Robot(
                name,
                scaledJoints,
                scaledAxes,
                home.scaled(factor),
                size * factor,
                scaledSpeeds,
                visuals.stream()
                        .map(part -> new Visual(
                                part.axis(),
                                part.pose().scaled(factor),
                                part.geometry().scaled(factor),
                                part.colour()))
                        .toList());
    }

    private Axis scaled(Axis axis, double factor) {
        Screw screw = axis.screw();
        double ratio = axis.ratio()
                * ((screw.isSlide() ? factor : 1) / (joints.get(axis.joint()).isPrismatic() ? factor : 1));
        return new Axis(
                screw.isSlide()
                        ? screw
                        : new Screw(screw.angular(), screw.linear().times(factor)),
                axis.origin().times(factor),
                axis.joint(),
                ratio);
    }

    /** Refuses a configuration of the wrong length, or with a value that is not finite. */
    public void requireConfiguration(double... q) {
        requireCount(q.length);
        for (int i = 0; i < q.length; i++) {
            if (!Double.isFinite(q[i])) {
                throw new IllegalArgumentException("q" + (i + 1) + " is " + q[i] + ", not a finite number");
            }
        }
    }

    private void requireCount(int count) {
        if (count != joints.size()) {
            throw new IllegalArgumentException(
                    name + " has " + joints.size() + " joints, but " + count + " values were given");
        }
    }

    /** The joints' letters from base to tip, such as {@code RRPRRR}. */
    public String signature() {
        return joints.stream().map(joint -> joint.isPrismatic() ? "P" : "R").collect(Collectors.joining());
    }

    @Override
    public String toString() {
        return name + " (" + signature() + ")";
    }
}
