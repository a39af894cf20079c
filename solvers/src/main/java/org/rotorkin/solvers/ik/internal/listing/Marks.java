package org.rotorkin.solvers.ik.internal.listing;

import java.util.List;

/** What is special about a solution. */
public record Marks(boolean singular, List<Integer> freeJoints) {
    /** Nothing. */
    public static final Marks ORDINARY = new Marks(false, List.of());

    boolean isFree(int joint) {
        return !freeJoints.isEmpty() && freeJoints.contains(joint);
    }
}
