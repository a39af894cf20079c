package org.rotorkin.benchmarks;

import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;
import org.rotorkin.robots.Robots;

/** The catalog, and a few arms that only the benchmarks need. */
final class Arms {
    /** By how much the axes of a calibrated wrist miss each other, in metres. */
    private static final double WRIST_GAP = 1e-4;

    private Arms() {}

    static Robot named(String name) {
        return switch (name) {
            case "kr6" -> kr6();
            case "kr210" -> kr210(name, 0);
            case "kr210-calibrated" -> kr210(name, WRIST_GAP);
            default -> Robots.load(name);
        };
    }

    /** A KUKA KR 6 R900: small, and with all its links in one plane. */
    private static Robot kr6() {
        return Robot.builder("kr6")
                .link(0, 0, 0.4)
                .joint(turn(1, -170, 170), Vec3.Z)
                .link(0.025, 0, 0)
                .joint(turn(2, -190, 45), Vec3.Y)
                .link(0.455, 0, 0)
                .joint(turn(3, -120, 156), Vec3.Y)
                .link(0, 0, 0.035)
                .joint(turn(4, -185, 185), Vec3.X)
                .link(0.42, 0, 0)
                .joint(turn(5, -120, 120), Vec3.Y)
                .link(0.08, 0, 0)
                .joint(turn(6, -350, 350), Vec3.X)
                .build();
    }

    /** A KUKA KR 210 L150 with the dimensions of ROS-Industrial's file: large, and with small sideways offsets. */
    private static Robot kr210(String name, double wristGap) {
        return Robot.builder(name)
                .link(-0.00262, 0.00097586, 0.33099)
                .joint(turn(1, -185, 185), Vec3.Z)
                .link(0.35277, -0.037476, 0.4192)
                .joint(turn(2, -45, 85), Vec3.Y)
                .link(-9.8483e-5, -0.1475, 1.2499)
                .joint(turn(3, -210, 65), Vec3.Y)
                .link(0.95795, 0.184, -0.055059)
                .joint(turn(4, -350, 350), Vec3.X)
                .link(0.542, 0, wristGap)
                .joint(turn(5, -125, 125), Vec3.Y)
                .link(0.1925, 0, 0)
                .joint(turn(6, -350, 350), Vec3.X)
                .link(0.0375, 0, -0.00023924)
                .build();
    }

    private static Joint turn(int number, double lowerDegrees, double upperDegrees) {
        return Joint.revolute("q" + number, Math.toRadians(lowerDegrees), Math.toRadians(upperDegrees));
    }
}
