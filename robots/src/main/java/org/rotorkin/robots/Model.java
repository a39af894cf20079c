package org.rotorkin.robots;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A file's links and what joins them, whatever its format. */
interface Model {
    /** A link that stands between two freedoms of one joint has a name that starts so, which no file can hold. */
    String HIDDEN = "\0";

    Optional<String> name();

    /** In the file's order. */
    Set<String> links();

    List<Edge> edges();

    /** A link's looks, in its own frame. What cannot be read is left out. */
    List<Visual> visuals(String link);

    /** What was not read, and might have held links and joints. */
    default List<String> omissions() {
        return List.of();
    }

    /** Names the constraints that the chain through these joints does not keep. */
    default List<String> constraintsOn(Set<String> joints, LinkTree tree) {
        return List.of();
    }

    /** Whether a link is only a marked place, which the file's author named for some use. */
    default boolean isSite(String link) {
        return false;
    }

    /** Where a chain to this link starts by default, if not at the root. */
    default Optional<String> defaultBase(List<Edge> pathFromRoot) {
        return Optional.empty();
    }
}
