package org.rotorkin.robots;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rotorkin.cga.Motor;

/** Finds the link that a file's author would call the tip: a tool frame by its name, or else the flange. */
final class EvidentTip {
    /** Customary names of a tool frame, the surest first. */
    private static final List<Pattern> TOOL_NAMES = Stream.of(
                    "tool0",
                    "tcp(_link)?",
                    "(tool|gripper)_(frame|link0)(_link)?|tool_link|grasp_center",
                    "end_effector(_link)?|eef?(_link|_gripper_link)?",
                    "flange")
            .map(name -> Pattern.compile("(?i)(.*[_/:-])?(" + name + ")"))
            .toList();

    private static final Pattern TOOL_SITE = Pattern.compile(
            "(?i)(.*[_/:-])?(attachment|pinch|grip(per)?|grasp|tool|tip|palm|eef?|tcp|end_?effector)_?(site|frame)?");
    private static final Pattern FINGER = Pattern.compile("(?i)finger|knuckle|jaw|gripper_(left|right)");
    private static final Pattern WHEEL = Pattern.compile("(?i)wheel|cast[eo]r");
    private static final Pattern ARM = Pattern.compile("(?i)(?<![a-z])arm|hand|wrist|palm|gripper|elbow|shoulder");

    /** What is fixed to a flange without being its end. */
    private static final Pattern HELPER = Pattern.compile(
            "(?i)camera|optical|lidar|laser|realsense|kinect|accelerometer|collision|visual|inertia|marker|screw_frame"
                    + "|(?<![a-z])(sc|imu|cam|com|cog|led|zed|d4\\d\\di?|l515)(?![a-z])");

    /** A branch this many joints shorter than the longest is a head, not an arm. So many joints come before a finger, too. */
    private static final int SHORTER_BY = 3;

    /** A finger has at most this many joints; one more in a hand of four fingers or more. */
    private static final int FINGER_JOINTS = 4;

    private static final int WHOLE_ARM = 6;

    /** A link, the number of an arm's driven joints above it, and the child of the last driven joint. */
    private record Place(String link, int depth, String lastDriven) {}

    private final LinkTree tree;

    /** For each link, the most moving joints on a way down from it. */
    private final Map<String, Integer> heights = new HashMap<>();

    private EvidentTip(LinkTree tree, String top) {
        this.tree = tree;
        List<Edge> downwards = new ArrayList<>(tree.jointsBelow(top));
        for (int i = 0; i < downwards.size(); i++) {
            downwards.addAll(tree.jointsBelow(downwards.get(i).child()));
        }
        Collections.reverse(downwards);
        downwards.forEach(joint -> heights.merge(joint.parent(), height(joint), Math::max));
    }

    private int height(Edge joint) {
        return heights.getOrDefault(joint.child(), 0) + (joint.isFixed() ? 0 : 1);
    }

    static String below(LinkTree tree, String top) {
        EvidentTip finder = new EvidentTip(tree, top);
        List<Place> places = finder.places(top, false);
        if (places.stream().allMatch(place -> place.depth == 0)) {
            places = finder.places(top, true);
        }
        int longest = places.stream().mapToInt(Place::depth).max().orElse(0);
        if (longest == 0) {
            throw tree.problem("no moving joint follows the link '" + top + "'");
        }
        List<Place> far = places.stream()
                .filter(place -> place.depth > Math.max(0, longest - SHORTER_BY))
                .toList();
        List<String> candidates = finder.named(far).orElseGet(() -> finder.ends(far));
        if (candidates.size() > 1) {
            throw tree.problem(
                    "the tip is not evident; choose it (--tip) among " + LinkTree.list(finder.armsFirst(candidates)));
        }
        return candidates.get(0);
    }

    private Optional<List<String>> named(List<Place> far) {
        Predicate<String> isToolSite =
                link -> tree.model().isSite(link) && TOOL_SITE.matcher(link).matches();
        List<Place> kept = new ArrayList<>();
        Stream.concat(TOOL_NAMES.stream().map(Pattern::asMatchPredicate), Stream.of(isToolSite))
                .forEachOrdered(name -> kept.addAll(far.stream()
                        .filter(place -> !place.link.startsWith(Model.HIDDEN) && name.test(place.link))
                        // A less sure name still counts on another arm.
                        .filter(place -> kept.size() < LinkTree.MOST_NAMES_LISTED
                                && kept.stream().noneMatch(surer -> carries(surer, place) || carries(place, surer)))
                        .toList()));
        return kept.isEmpty()
                ? Optional.empty()
                : Optional.of(kept.stream().map(Place::link).toList());
    }

    private boolean carries(Place upper, Place lower) {
        return tree.pathFromRoot(lower.link).stream()
                .anyMatch(joint -> joint.child().equals(upper.lastDriven));
    }

    /** Every link below the top, without fingers, and without wheels and a base's own freedoms unless there is nothing else. */
    private List<Place> places(String top, boolean countsAll) {
        List<Place> places = new ArrayList<>(List.of(new Place(top, 0, top)));
        Set<String> fingers = new HashSet<>();
        for (int i = 0; i < places.size(); i++) {
            Place place = places.get(i);
            if (tree.jointAbove(place.link).filter(Edge::isFixed).isEmpty()) {
                fingers.addAll(fingersOn(place));
            }
            for (Edge joint : tree.jointsBelow(place.link)) {
                boolean isFinger = fingers.contains(joint.name())
                        || (place.depth >= SHORTER_BY
                                && FINGER.matcher(visible(joint.child())).find());
                boolean isWheel = !countsAll
                        && height(joint) <= 2
                        && WHEEL.matcher(joint.name() + " " + visible(joint.child()))
                                .find();
                if (joint.isFixed() || !(isFinger || isWheel)) {
                    places.add(
                            joint.isDriven()
                                    ? new Place(
                                            joint.child(),
                                            place.depth + (joint.isVirtual() && !countsAll ? 0 : 1),
                                            joint.child())
                                    : new Place(joint.child(), place.depth, place.lastDriven));
                }
            }
        }
        return places;
    }

    /** The link itself, or the body that a hidden one is part of. */
    private String visible(String link) {
        String own = link;
        for (int step = 0; step < Robot.MAX_AXES && own.startsWith(Model.HIDDEN); step++) {
            own = tree.jointsBelow(own).get(0).child();
        }
        return own;
    }

    /** Whatever their names, several short branches on one body at the end of an arm are fingers. Slides need less of an arm. */
    private List<String> fingersOn(Place place) {
        List<Edge> branches = new ArrayList<>();
        Deque<Edge> open = new ArrayDeque<>(tree.jointsBelow(place.link));
        while (!open.isEmpty()) {
            Edge joint = open.remove();
            if (joint.isFixed()) {
                open.addAll(tree.jointsBelow(joint.child()));
            } else {
                branches.add(joint);
            }
        }
        int tallest = branches.stream().mapToInt(this::height).max().orElse(0);
        boolean areSlides = tallest == 1
                && branches.stream()
                        .allMatch(joint -> Unneeded.read(() -> Optional.of(joint.motion()))
                                .equals(Optional.of(Joint.Type.PRISMATIC)));
        // Two long branches on a short trunk are rather two arms.
        int longest = place.depth < WHOLE_ARM
                ? 1 + (branches.stream().allMatch(Edge::isDriven) ? 0 : 1)
                : FINGER_JOINTS + (branches.size() > 3 ? 1 : 0);
        boolean isHand = branches.size() > 1 && tallest <= longest && place.depth >= (areSlides ? 2 : SHORTER_BY + 1);
        return isHand ? branches.stream().map(Edge::name).toList() : List.of();
    }

    /** For each last driven joint of a branch, the end of what is fixed to it. */
    private List<String> ends(List<Place> far) {
        Set<String> kept = far.stream().map(Place::link).collect(Collectors.toSet());
        Set<String> ends = far.stream().map(Place::lastDriven).collect(Collectors.toCollection(LinkedHashSet::new));
        for (Place place : far) {
            if (tree.jointsBelow(place.link).stream()
                    .anyMatch(joint -> joint.isDriven() && kept.contains(joint.child()))) {
                ends.remove(place.lastDriven);
            }
        }
        return ends.stream().map(link -> flangeAfter(link, kept)).toList();
    }

    private String flangeAfter(String start, Set<String> kept) {
        String link = visible(start);
        for (Optional<String> next = onwards(link, kept); next.isPresent(); next = onwards(link, kept)) {
            link = visible(next.get());
        }
        return link;
    }

    /** The one child that is no helper. At a fork, it is the one that carries the fingers, or that has the next number. */
    private Optional<String> onwards(String link, Set<String> kept) {
        List<Edge> below = tree.jointsBelow(link);
        List<Edge> parts = below.stream()
                .filter(joint -> height(joint) > 0
                        || !(HELPER.matcher(joint.child()).find() || (below.size() > 1 && isInPlace(joint))))
                .toList();
        return Stream.<Predicate<Edge>>of(
                        joint -> true,
                        joint -> height(joint) > 0,
                        joint -> joint.child().equals(successor(link)))
                .map(test -> parts.stream().filter(test).map(Edge::child).toList())
                .filter(children -> children.size() == 1 && kept.contains(children.get(0)))
                .map(children -> children.get(0))
                .findFirst();
    }

    /** A leaf that lies where its parent does. */
    private boolean isInPlace(Edge joint) {
        return tree.jointsBelow(joint.child()).isEmpty()
                && Unneeded.read(() -> Optional.of(joint.origin(new RightAngles(0))))
                        .filter(origin -> origin.isCloseTo(Motor.IDENTITY, Tolerances.SAME_FRAME))
                        .isPresent();
    }

    private static String successor(String link) {
        return Pattern.compile("(?<!\\d)\\d{1,3}(?=\\D*+$)")
                .matcher(link)
                .replaceFirst(number -> Integer.toString(Integer.parseInt(number.group()) + 1));
    }

    /** Ends with an arm's words on their way come first, and then the longer ones. */
    private List<String> armsFirst(List<String> ends) {
        Map<String, Long> ranks = new HashMap<>();
        for (String end : ends.subList(0, Math.min(ends.size(), Robot.MAX_AXES))) {
            List<Edge> moving = tree.pathFromRoot(end).stream()
                    .filter(joint -> !joint.isFixed())
                    .toList();
            boolean isArm = ARM.matcher(end).find()
                    || moving.stream()
                            .anyMatch(joint -> ARM.matcher(joint.name()).find());
            ranks.put(end, (isArm ? Integer.MAX_VALUE : 0L) + moving.size());
        }
        return ends.stream()
                .sorted(Comparator.comparingLong(end -> -ranks.getOrDefault(end, 0L)))
                .toList();
    }
}
