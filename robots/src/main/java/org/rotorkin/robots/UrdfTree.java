package org.rotorkin.robots;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rotorkin.cga.Motor;
import org.rotorkin.robots.UrdfParser.Element;
import org.rotorkin.robots.input.BadInputException;

/** The links of a URDF file as a tree, and the chain between any two of them. */
final class UrdfTree {
    private static final int MOST_NAMES_LISTED = 30;

    private final String source;
    private final RightAngles rightAngles;
    private final Set<String> links = new LinkedHashSet<>();
    private final Map<String, UrdfJoint> jointsByName = new HashMap<>();
    private final Map<String, UrdfJoint> jointAbove = new HashMap<>();
    private final Map<String, List<UrdfJoint>> jointsBelow = new HashMap<>();

    UrdfTree(Element robot, String source, RightAngles rightAngles) {
        this.rightAngles = rightAngles;
        this.source = source;
        if (!robot.tag().equals("robot")) {
            throw new BadInputException(
                    source, robot.line(), "the root element is <" + robot.tag() + ">, not URDF's <robot>");
        }
        robot.children("link")
                .forEach(link -> link.attribute("name").map(String::strip).ifPresent(links::add));
        robot.children("joint").forEach(joint -> add(new UrdfJoint(source, joint)));
        if (jointsByName.isEmpty()) {
            throw new BadInputException(source, robot.line(), "the robot has no joints");
        }
        refuseCycles();
    }

    private void add(UrdfJoint joint) {
        if (joint.parent().equals("world")) {
            links.add("world"); // Gazebo and Drake supply this link themselves
        }
        for (String link : List.of(joint.parent(), joint.child())) {
            if (!links.contains(link)) {
                throw link.contains("${")
                        ? UrdfParser.xacro(source, joint.element().line())
                        : joint.problem("names the link '" + link + "', which is not declared");
            }
        }
        if (jointsByName.put(joint.name(), joint) != null) {
            throw joint.problem("is declared twice");
        }
        UrdfJoint other = jointAbove.put(joint.child(), joint);
        if (other != null) {
            throw joint.problem("closes a cycle: link '" + joint.child() + "' is already the child of joint '"
                    + other.name() + "'");
        }
        jointsBelow.computeIfAbsent(joint.parent(), unused -> new ArrayList<>()).add(joint);
    }

    private void refuseCycles() {
        Set<String> rooted = new HashSet<>();
        for (String start : links) {
            Set<String> walked = new HashSet<>();
            UrdfJoint joint = jointAbove.get(start);
            for (; joint != null && !rooted.contains(joint.child()); joint = jointAbove.get(joint.parent())) {
                if (!walked.add(joint.child())) {
                    throw joint.problem("closes a cycle of links");
                }
            }
            rooted.addAll(walked);
        }
    }

    List<UrdfJoint> jointsBelow(String link) {
        return jointsBelow.getOrDefault(link, List.of());
    }

    /** The root that a link hangs from; without a link, the file's one root. */
    String root(@Nullable String link) {
        if (link != null) {
            List<UrdfJoint> path = pathFromRoot(link);
            return path.isEmpty() ? link : path.get(0).parent();
        }
        List<String> roots = links.stream()
                .filter(name -> !jointAbove.containsKey(name) && jointsBelow.containsKey(name))
                .toList();
        if (roots.size() > 1) {
            throw problem("the links form several trees; choose the base (--base) among " + list(roots));
        }
        return roots.get(0);
    }

    /** The topmost link that is rigidly joined to this one. */
    String rigidRoot(String link) {
        String top = requireLink(link);
        for (UrdfJoint joint = jointAbove.get(top); joint != null && joint.isFixed(); joint = jointAbove.get(top)) {
            top = joint.parent();
        }
        return top;
    }

    private String requireLink(String link) {
        if (!links.contains(link)) {
            throw problem("there is no link '" + link + "'; the links are " + list(links));
        }
        return link;
    }

    List<UrdfJoint> pathFromRoot(String link) {
        Deque<UrdfJoint> path = new ArrayDeque<>();
        for (UrdfJoint joint = jointAbove.get(requireLink(link));
                joint != null;
                joint = jointAbove.get(joint.parent())) {
            path.push(joint);
        }
        return List.copyOf(path);
    }

    /** The chain runs up from the base to the link that both hang from, and down to the tip. */
    Robot chain(String name, String base, String tip, Consumer<String> notes) {
        if (!root(base).equals(root(tip))) {
            throw problem("no joints lead from '" + base + "' to '" + tip + "'");
        }
        List<UrdfJoint> up = pathFromRoot(base);
        List<UrdfJoint> down = pathFromRoot(tip);
        int shared = 0;
        while (shared < Math.min(up.size(), down.size()) && up.get(shared).equals(down.get(shared))) {
            shared++;
        }
        RobotBuilder builder = Robot.builder(name);
        Map<String, Joint> drivers = new HashMap<>();
        Function<UrdfJoint, Joint> driver =
                joint -> drivers.computeIfAbsent(joint.name(), unused -> joint.joint(notes));
        for (int i = up.size() - 1; i >= shared; i--) {
            cross(builder, up.get(i), false, driver);
        }
        for (UrdfJoint joint : down.subList(shared, down.size())) {
            cross(builder, joint, true, driver);
        }
        try {
            Robot chain = builder.build();
            return chain.withSpeedLimits(new UrdfSpeeds(jointsByName.values())
                    .of(chain.joints().stream()
                            .map(Joint::name)
                            .map(jointsByName::get)
                            .toList()));
        } catch (IllegalArgumentException e) {
            throw problem("from '" + base + "' to '" + tip + "', " + e.getMessage());
        }
    }

    private void cross(RobotBuilder builder, UrdfJoint joint, boolean downwards, Function<UrdfJoint, Joint> driver) {
        try {
            builder.link(downwards ? joint.origin(rightAngles) : Motor.IDENTITY);
            if (!joint.isFixed()) {
                addAxis(builder, joint, downwards ? 1 : -1, driver);
            }
            builder.link(downwards ? Motor.IDENTITY : joint.origin(rightAngles).inverse());
        } catch (BadInputException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw joint.problem("cannot be used: " + e.getMessage());
        }
    }

    /** Follows mimic joints to the one that is driven. */
    private void addAxis(RobotBuilder builder, UrdfJoint joint, int sense, Function<UrdfJoint, Joint> driver) {
        Joint.Type motion = joint.motion();
        UrdfJoint followed = joint;
        double ratio = 1;
        double offset = 0;
        Set<String> seen = new HashSet<>();
        for (Optional<UrdfJoint.Mimic> next = joint.mimic(); next.isPresent(); next = followed.mimic()) {
            UrdfJoint.Mimic mimic = next.get();
            UrdfJoint leader = jointsByName.get(mimic.joint());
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
        builder.mimic(
                driver.apply(followed), motion, rightAngles.snap(joint.axis()).times(sense), ratio, offset);
    }

    BadInputException problem(String cause) {
        return new BadInputException(source, 0, cause);
    }

    static String list(Collection<String> names) {
        return names.stream().limit(MOST_NAMES_LISTED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMES_LISTED ? " and " + (names.size() - MOST_NAMES_LISTED) + " more" : "");
    }
}
