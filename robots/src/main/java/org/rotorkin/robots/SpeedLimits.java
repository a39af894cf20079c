package org.rotorkin.robots;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The speed limits of a file's driven joints. Each joint that mimics one bounds it too, in the chain or not. */
final class SpeedLimits {
    /** A joint that moves at so many times the speed of another. */
    private record Follower(Edge joint, double ratio) {}

    private final Map<String, List<Follower>> followers = new HashMap<>();

    SpeedLimits(Collection<Edge> joints) {
        for (Edge joint : joints) {
            readableMimic(joint)
                    .ifPresent(mimic -> followers
                            .computeIfAbsent(mimic.joint(), unused -> new ArrayList<>())
                            .add(new Follower(joint, Math.abs(mimic.ratio()))));
        }
    }

    /** Faults outside the chain do no harm, and those inside have been refused. */
    private static Optional<Edge.Mimic> readableMimic(Edge joint) {
        return Unneeded.read(() -> joint.isFixed() ? Optional.empty() : joint.mimic());
    }

    /** Infinite where none is known. */
    double[] of(List<Edge> drivers) {
        return drivers.stream().mapToDouble(this::limit).toArray();
    }

    /** A driver follows nothing and any other joint follows one, so no cycle is met. */
    private double limit(Edge driver) {
        double least = Double.POSITIVE_INFINITY;
        Deque<Follower> open = new ArrayDeque<>(List.of(new Follower(driver, 1)));
        while (!open.isEmpty()) {
            Follower next = open.pop();
            double bound = next.joint().speedLimit() / next.ratio();
            least = bound > 0 ? Math.min(least, bound) : least;
            for (Follower follower : followers.getOrDefault(next.joint().name(), List.of())) {
                open.push(new Follower(follower.joint(), next.ratio() * follower.ratio()));
            }
        }
        return least;
    }
}
