package org.rotorkin.robots;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.input.BadInputException;

/** The links of a file as a tree. */
final class LinkTree {
    static final int MOST_NAMES_LISTED = 30;

    private final String source;
    private final Model model;
    private final Set<String> links;
    private final Map<String, Edge> jointsByName = new HashMap<>();
    private final Map<String, Edge> jointAbove = new HashMap<>();
    private final Map<String, List<Edge>> jointsBelow = new HashMap<>();

    LinkTree(Model model, String source) {
        this.model = model;
        this.source = source;
        this.links = model.links();
        model.edges().forEach(this::add);
        if (jointsByName.isEmpty()) {
            throw problem("the robot has no joints");
        }
        refuseCycles();
    }

    Model model() {
        return model;
    }

    Optional<Edge> joint(String name) {
        return Optional.ofNullable(jointsByName.get(name));
    }

    Optional<Edge> jointAbove(String link) {
        return Optional.ofNullable(jointAbove.get(link));
    }

    private void add(Edge joint) {
        for (String link : List.of(joint.parent(), joint.child())) {
            if (!links.contains(link)) {
                throw joint.problem("names the link '" + link + "', which is not declared");
            }
        }
        if (jointsByName.put(joint.name(), joint) != null) {
            throw joint.problem("is declared twice");
        }
        Edge other = jointAbove.put(joint.child(), joint);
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
            Edge joint = jointAbove.get(start);
            for (; joint != null && !rooted.contains(joint.child()); joint = jointAbove.get(joint.parent())) {
                if (!walked.add(joint.child())) {
                    throw joint.problem("closes a cycle of links");
                }
            }
            rooted.addAll(walked);
        }
    }

    List<Edge> jointsBelow(String link) {
        return jointsBelow.getOrDefault(link, List.of());
    }

    /** The root that a link hangs from; without a link, the file's one root. */
    String root(@Nullable String link) {
        if (link != null) {
            List<Edge> path = pathFromRoot(link);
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
        for (Edge joint = jointAbove.get(top); joint != null && joint.isFixed(); joint = jointAbove.get(top)) {
            top = joint.parent();
        }
        return top;
    }

    private String requireLink(String link) {
        if (!links.contains(link)) {
            throw problem("there is no link '" + link + "'; the links are "
                    + list(links.stream()
                            .filter(name -> !name.startsWith(Model.HIDDEN))
                            .toList()));
        }
        return link;
    }

    List<Edge> pathFromRoot(String link) {
        Deque<Edge> path = new ArrayDeque<>();
        for (Edge joint = jointAbove.get(requireLink(link)); joint != null; joint = jointAbove.get(joint.parent())) {
            path.push(joint);
        }
        return List.copyOf(path);
    }

    /** The joints on the way from one link to another: those that lead up from the first, and those that lead down. */
    record Way(List<Edge> up, List<Edge> down) {
        Stream<Edge> edges() {
            return Stream.concat(up.stream(), down.stream());
        }
    }

    Way way(String from, String to) {
        if (!root(from).equals(root(to))) {
            throw problem("no joints lead from '" + from + "' to '" + to + "'");
        }
        List<Edge> up = new ArrayList<>(pathFromRoot(from));
        List<Edge> down = pathFromRoot(to);
        int shared = 0;
        while (shared < Math.min(up.size(), down.size())
                && up.get(shared).name().equals(down.get(shared).name())) {
            shared++;
        }
        up.subList(0, shared).clear();
        Collections.reverse(up);
        return new Way(up, down.subList(shared, down.size()));
    }

    BadInputException problem(String cause) {
        return new BadInputException(source, 0, cause);
    }

    static String list(Collection<String> names) {
        return names.stream().limit(MOST_NAMES_LISTED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMES_LISTED ? " and " + (names.size() - MOST_NAMES_LISTED) + " more" : "");
    }
}
