package org.rotorkin.robots;

import java.util.Optional;
import java.util.function.Consumer;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.input.BadInputException;

/**
 * What joins two links of a file: a rigid offset, and then at most one turn or slide. Its numbers are read only when they are
 * asked for, so faults outside the chain do no harm.
 */
interface Edge {
    /** This joint's value is {@code ratio} times the named one's, plus {@code offset}. */
    record Mimic(String joint, double ratio, double offset) {}

    String name();

    String parent();

    String child();

    boolean isFixed();

    /** The joint's frame in that of the parent. */
    Motor origin(RightAngles angles);

    /** In the joint's frame. */
    Vec3 axis();

    Joint.Type motion();

    Joint joint(Consumer<String> notes);

    BadInputException problem(String cause);

    default Optional<Mimic> mimic() {
        return Optional.empty();
    }

    default boolean isDriven() {
        return !isFixed() && mimic().isEmpty();
    }

    /** Whether it is a freedom of a base that drives or floats, and not a joint of an arm. */
    default boolean isVirtual() {
        return false;
    }

    /** The joint's value at which the child lies in the joint's frame. */
    default double reference() {
        return 0;
    }

    /** Infinite if unknown. */
    default double speedLimit() {
        return Double.POSITIVE_INFINITY;
    }

    /** What the user should know if the chain crosses this edge. */
    default Optional<String> caveat() {
        return Optional.empty();
    }
}
