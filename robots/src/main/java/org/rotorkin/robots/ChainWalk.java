package org.rotorkin.robots;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.input.BadInputException;

/** Builds the chain between two links: up from the base to the link that both hang from, and down to the tip. */
final class ChainWalk {
    private final LinkTree tree;
    private final RightAngles rightAngles;
    private final Consumer<String> notes;
    private final RobotBuilder builder;
    private final Map<String, Joint> drivers = new HashMap<>();

    /** The joints that the chain crosses, and the others that have been followed for their links' looks. */
    private final Set<String> crossed = new HashSet<>();

    private ChainWalk(LinkTree tree, String name, RightAngles rightAngles, Consumer<String> notes) {
        this.tree = tree;
        this.rightAngles = rightAngles;
        this.notes = notes;
        this.builder = Robot.builder(name);
    }

    static Robot chain(
            LinkTree tree, String name, String base, String tip, RightAngles rightAngles, Consumer<String> notes) {
        LinkTree.Way way = tree.way(base, tip);
        ChainWalk walk = new ChainWalk(tree, name, rightAngles, notes);
        way.edges().map(Edge::name).forEach(walk.crossed::add);
        walk.showAround(base);
        way.up().forEach(joint -> walk.cross(joint, false));
        way.down().forEach(joint -> walk.cross(joint, true));
        Set<String> moving =
                way.edges().filter(joint -> !joint.isFixed()).map(Edge::name).collect(Collectors.toSet());
        tree.model().constraintsOn(moving, tree).forEach(notes);
        try {
            Robot chain = walk.builder.build();
            return chain.withSpeedLimits(new SpeedLimits(tree.model().edges())
                    .of(chain.joints().stream()
                            .map(joint -> tree.joint(joint.name()).orElseThrow())
                            .toList()));
        } catch (IllegalArgumentException e) {
            throw tree.problem("from '" + base + "' to '" + tip + "', " + e.getMessage());
        }
    }

    private void cross(Edge joint, boolean downwards) {
        try {
            Motor origin = joint.origin(rightAngles);
            builder.link(downwards ? origin : Motor.IDENTITY);
            if (!joint.isFixed()) {
                addAxis(joint, downwards ? 1 : -1);
            }
            builder.link(downwards ? Motor.IDENTITY : origin.inverse());
            joint.caveat().ifPresent(notes);
        } catch (BadInputException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw joint.problem("cannot be used: " + e.getMessage());
        }
        showAround(downwards ? joint.child() : joint.parent());
    }

    /** Follows mimic joints to the one that is driven. */
    private void addAxis(Edge joint, int sense) {
        Joint.Type motion = joint.motion();
        Edge followed = joint;
        double ratio = 1;
        double offset = 0;
        Set<String> seen = new HashSet<>();
        for (Optional<Edge.Mimic> next = joint.mimic(); next.isPresent(); next = followed.mimic()) {
            Edge.Mimic mimic = next.get();
            Edge leader = tree.joint(mimic.joint()).orElse(null);
            if (leader == null || leader.isFixed()) {
                throw followed.problem("mimics '" + mimic.joint() + "', which is not a moving joint");
            }
            if (!seen.add(mimic.joint())) {
                throw followed.problem("is in a cycle of mimic joints");
            }
            offset += ratio * mimic.offset();
            ratio *= mimic.ratio();
            followed = leader;
        }
        Edge driver = followed;
        builder.mimic(
                drivers.computeIfAbsent(driver.name(), unused -> driver.joint(notes)),
                motion,
                rightAngles.snap(joint.axis()).times(sense),
                ratio,
                offset - joint.reference());
    }

    private record Placed(String link, Motor pose) {}

    /** The looks of the current link, and of all that hangs on it beside the chain. */
    private void showAround(String link) {
        Deque<Placed> open = new ArrayDeque<>(List.of(new Placed(link, Motor.IDENTITY)));
        while (!open.isEmpty()) {
            Placed next = open.remove();
            tree.model().visuals(next.link).forEach(part -> builder.show(part.placed(-1, next.pose)));
            for (Edge joint : tree.jointsBelow(next.link)) {
                beside(joint).ifPresent(origin -> open.add(new Placed(joint.child(), next.pose.times(origin))));
            }
            tree.jointAbove(next.link)
                    .ifPresent(joint -> beside(joint)
                            .ifPresent(
                                    origin -> open.add(new Placed(joint.parent(), next.pose.times(origin.inverse())))));
        }
    }

    private Optional<Motor> beside(Edge joint) {
        return crossed.add(joint.name())
                ? Unneeded.read(() -> Optional.of(joint.origin(new RightAngles(0))))
                : Optional.empty();
    }
}
