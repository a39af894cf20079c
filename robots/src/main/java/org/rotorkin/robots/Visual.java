package org.rotorkin.robots;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;

/**
 * A part of an arm's looks, from its file. Kinematics does not use it.
 *
 * @param axis the index of the last axis that moves it, or -1 if none does
 * @param pose where it lies in the base frame when all joints are zero
 * @param geometry its shape, in the frame of that pose
 * @param colour its alpha, red, green and blue, a byte each, if the file gives them
 */
public record Visual(int axis, Motor pose, Geometry geometry, OptionalInt colour) {
    /** A shape about the origin, in metres. Later releases may have more kinds. */
    public interface Geometry {
        /** The same with every length multiplied. */
        Geometry scaled(double factor);
    }

    /**
     * A box.
     *
     * @param size its whole lengths along x, y and z
     */
    public record Box(Vec3 size) implements Geometry {
        @Override
        public Geometry scaled(double factor) {
            return new Box(size.times(factor));
        }
    }

    /**
     * A cylinder along z, or with half balls on its ends a capsule. A ball is a capsule of no length.
     *
     * @param radius its radius
     * @param length its length, without the ends
     * @param isRounded whether it is a capsule
     */
    public record Rod(double radius, double length, boolean isRounded) implements Geometry {
        @Override
        public Geometry scaled(double factor) {
            return new Rod(radius * factor, length * factor, isRounded);
        }
    }

    /** A mesh in another file, which is looked for only when it is asked for. */
    public static final class Mesh implements Geometry {
        private final String name;
        private final Vec3 scale;
        private final Function<String, Optional<Path>> finder;

        Mesh(String name, Vec3 scale, Function<String, Optional<Path>> finder) {
            this.name = name;
            this.scale = scale;
            this.finder = finder;
        }

        /** The name as it was written, such as a {@code package://} address. */
        public String name() {
            return name;
        }

        /** What its x, y and z are multiplied by. */
        public Vec3 scale() {
            return scale;
        }

        /** The file, if it is on this machine. */
        public Optional<Path> file() {
            return finder.apply(name).filter(Files::isRegularFile);
        }

        @Override
        public Geometry scaled(double factor) {
            return new Mesh(name, scale.times(factor), finder);
        }

        @Override
        public String toString() {
            return "Mesh[" + name + "]";
        }
    }

    /** On a link that lies at this pose, after this axis. */
    Visual placed(int newAxis, Motor link) {
        return new Visual(newAxis, link.times(pose), geometry, colour);
    }

    static OptionalInt colour(Optional<double[]> rgba) {
        return rgba.stream()
                .mapToInt(parts -> IntStream.of(3, 0, 1, 2)
                        .map(i -> (int) Math.round(255 * Math.max(0, Math.min(1, parts[i]))))
                        .reduce(0, (packed, part) -> packed << 8 | part))
                .findFirst();
    }
}
