package org.rotorkin.robots;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;

/** The arms that come with Rotorkin. Most are DH tables among this package's resources, which name their sources. */
public final class Catalog {
    private static final Map<String, String> DESCRIPTIONS = new TreeMap<>(Map.ofEntries(
            Map.entry("bmm", "Barcelona Mobile Manipulator: x, y, yaw, then an LWR 4+ (Zaplana, B.3.4)"),
            Map.entry("chang-3r", "Chang's planar arm with links of 600, 850 and 200 mm"),
            Map.entry("crx10ia", "FANUC CRX-10iA, from its shoulder to its flange"),
            Map.entry("gofa5", "ABB GoFa 5 (CRB 15000-5/0.95)"),
            Map.entry("iiwa14", "KUKA LBR iiwa 14 R820, to its flange"),
            Map.entry("irb6640", "ABB IRB 6640-185/2.80"),
            Map.entry("lwr4", "KUKA LWR 4+ (Zaplana, Table B.1)"),
            Map.entry("panda", "Franka Emika Panda, to its flange"),
            Map.entry("puma560", "Unimation PUMA 560 with Lloyd's lengths, to its wrist centre"),
            Map.entry("scara", "A SCARA with the lengths of the Adept Cobra 600"),
            Map.entry("so101", "The Robot Studio's SO-101, to its gripper frame"),
            Map.entry("stanford", "The Stanford arm"),
            Map.entry("tx90-extended", "The TX90 on its rail with one more elbow (Zaplana, 4.5.2)"),
            Map.entry("tx90-rail", "Staubli TX90 on a rail (Zaplana, Table B.2)"),
            Map.entry("ur5e", "Universal Robots UR5e"),
            Map.entry("yumi", "One arm of the ABB YuMi (Zaplana, Table B.3)")));

    private Catalog() {}

    /** The names that {@link Robots#load(String)} knows, in alphabetical order. */
    public static List<String> names() {
        return List.copyOf(DESCRIPTIONS.keySet());
    }

    /** One line on what a named arm is. */
    public static String description(String name) {
        String description = DESCRIPTIONS.get(name);
        if (description == null) {
            throw new IllegalArgumentException("the catalog has no arm '" + name + "'");
        }
        return description;
    }

    static Robot robot(String name) {
        return switch (name) {
            case "bmm" -> mobileManipulator();
            case "chang-3r" -> changsArm();
            case "so101" -> so101();
            default -> table(name);
        };
    }

    private static Robot table(String name) {
        try (InputStream in = Objects.requireNonNull(Catalog.class.getResourceAsStream("catalog/" + name + ".csv"))) {
            return DhReader.read(in, name, name, null, false, new RightAngles(0), note -> {
                        throw new IllegalStateException(note);
                    })
                    .robot();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The thesis gives no offset, but its count of degenerate subchains holds only with the arm off the yaw axis. */
    private static Robot mobileManipulator() {
        Robot arm = table("lwr4");
        List<Joint> joints = new ArrayList<>();
        Robot whole = Robot.builder("bmm")
                .joint(Joint.prismatic("x"), Vec3.X)
                .joint(Joint.prismatic("y"), Vec3.Y)
                .joint(Joint.continuous("yaw"), Vec3.Z)
                .link(0.2, 0, 0)
                .then(arm)
                .build();
        for (Joint joint : whole.joints()) {
            joints.add(new Joint("q" + (joints.size() + 1), joint.type(), joint.lower(), joint.upper()));
        }
        return Robot.of("bmm", joints, whole.axes(), whole.home()).withSpeedLimits(whole.speedLimits());
    }

    /** Chang measures angles from y towards x: x is the sum of l sin and y the sum of l cos. */
    private static Robot changsArm() {
        RobotBuilder builder = Robot.builder("chang-3r");
        double[] lengths = {0.6, 0.85, 0.2};
        for (int i = 0; i < lengths.length; i++) {
            builder.joint(Joint.continuous("q" + (i + 1)), Vec3.Z.times(-1)).link(0, lengths[i], 0);
        }
        return builder.build();
    }

    /** The lengths, zeros and limits of the maker's so101_new_calib.urdf, with its right angles made exact. */
    private static Robot so101() {
        return Robot.builder("so101")
                .link(0.038835, 0, 0.0624)
                .joint(turn("q1", -110, 110), Vec3.Z.times(-1))
                .link(0.030399, -0.018278, 0.0542)
                .joint(turn("q2", -100, 100), Vec3.Y)
                .link(0.028, 0, 0.11257)
                .joint(turn("q3", -96.83, 96.83), Vec3.Y)
                .link(0.1349, 0, 0.0052)
                .joint(turn("q4", -95, 95), Vec3.Y)
                .link(0.0611, 0.0181, 0)
                .joint(turn("q5", -157.21, 162.79), Vec3.X.times(-1))
                .link(0.098127, 0.000168, -0.0079)
                .link(Motor.rotation(Vec3.X, 0.04868).times(Motor.rotation(Vec3.Y, Math.PI / 2)))
                .build();
    }

    private static Joint turn(String name, double lowerDegrees, double upperDegrees) {
        return Joint.revolute(name, Math.toRadians(lowerDegrees), Math.toRadians(upperDegrees));
    }
}
