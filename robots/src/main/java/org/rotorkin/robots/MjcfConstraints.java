package org.rotorkin.robots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.rotorkin.robots.internal.xml.Element;

/** The equalities and tendons of an MJCF file. A linear equality of joints is modelled; the others are named. */
final class MjcfConstraints {
    private static final int COEFFICIENTS = 5;

    /** An equality as one of its joints sees it. It is reversed if that joint is its second. */
    private record Tie(Element equality, boolean isReversed) {
        String leader() {
            return equality.attribute(isReversed ? "joint1" : "joint2").orElse("");
        }
    }

    private final Map<String, Tie> ties = new HashMap<>();
    private final Map<String, MjcfEdge> joints = new HashMap<>();
    private final Map<String, Element> tendons = new HashMap<>();
    private final List<Element> others = new ArrayList<>();

    MjcfConstraints(Element root, MjcfSettings settings) {
        for (Element tendon : entries(root, "tendon", settings)) {
            tendon.attribute("name").ifPresent(name -> tendons.put(name, tendon));
            if (tendon.attribute("range").isPresent()
                    && !tendon.attribute("limited").orElse("").equals("false")) {
                others.add(tendon);
            }
        }
        boolean areOff = root.children("option").stream()
                .flatMap(option -> option.children("flag").stream())
                .flatMap(flag -> Stream.of("equality", "constraint").flatMap(name -> flag.attribute(name).stream()))
                .anyMatch("disable"::equals);
        for (Element equality : areOff ? List.<Element>of() : entries(root, "equality", settings)) {
            if (!equality.attribute("active").orElse("").equals("false")
                    && !(equality.tag().equals("joint") && tie(equality))) {
                others.add(equality);
            }
        }
    }

    private static List<Element> entries(Element root, String section, MjcfSettings settings) {
        return root.children(section).stream()
                .flatMap(element -> element.children().stream())
                .map(entry -> settings.completed(entry, section, MjcfSettings.MAIN))
                .toList();
    }

    /** The first joint follows the second. If it follows another already, the second follows it. */
    private boolean tie(Element equality) {
        Optional<String> second = equality.attribute("joint2");
        return ties.putIfAbsent(equality.required("joint1"), new Tie(equality, false)) == null
                || (second.isPresent() && ties.putIfAbsent(second.get(), new Tie(equality, true)) == null);
    }

    void register(MjcfEdge joint) {
        joints.put(joint.name(), joint);
    }

    boolean follows(String joint) {
        return ties.containsKey(joint);
    }

    /** The joints that a linear equality ties to this one. */
    List<MjcfEdge> followersOf(String leader) {
        return ties.entrySet().stream()
                .filter(tie -> tie.getValue().leader().equals(leader))
                .map(tie -> joints.get(tie.getKey()))
                .filter(follower ->
                        follower != null && Unneeded.read(follower::mimic).isPresent())
                .toList();
    }

    /** How far from its reference a joint is held, if an equality has no second joint. */
    OptionalDouble heldAt(String joint) {
        Tie tie = ties.get(joint);
        return tie == null || !tie.leader().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(polynomial(tie.equality)[0]);
    }

    private static double[] polynomial(Element equality) {
        double[] coefficients = {0, 1, 0, 0, 0};
        equality.numbers("polycoef", 1, COEFFICIENTS, "the equality")
                .ifPresent(given -> System.arraycopy(given, 0, coefficients, 0, given.length));
        return coefficients;
    }

    /** The equality is q1 - ref1 = a0 + a1 (q2 - ref2) + a2 (q2 - ref2)² + ... */
    Optional<Edge.Mimic> mimic(MjcfEdge joint) {
        return Optional.ofNullable(ties.get(joint.name())).map(tie -> {
            double[] a = polynomial(tie.equality);
            if (a[2] != 0 || a[3] != 0 || a[4] != 0 || (tie.isReversed && a[1] == 0)) {
                throw tie.equality.problem("the equality that ties joint '" + joint.name() + "' to '" + tie.leader()
                        + "' is not linear, so a chain cannot hold it");
            }
            double ratio = tie.isReversed ? 1 / a[1] : a[1];
            double leaderReference = Optional.ofNullable(joints.get(tie.leader()))
                    .map(MjcfEdge::reference)
                    .orElse(0.0);
            return new Edge.Mimic(
                    tie.leader(),
                    ratio,
                    joint.reference() + (tie.isReversed ? -a[0] * ratio : a[0]) - ratio * leaderReference);
        });
    }

    /** Those that are not modelled, and that involve one of these joints. */
    List<String> on(Set<String> chain, LinkTree tree, UnaryOperator<String> linkOfSite) {
        return others.stream()
                .filter(constraint -> jointsOf(constraint, tree, linkOfSite).anyMatch(chain::contains))
                .limit(LinkTree.MOST_NAMES_LISTED)
                .map(constraint -> constraint
                        .problem((constraint.tag().matches("fixed|spatial")
                                        ? "the limits of this tendon are"
                                        : "this <" + constraint.tag() + "> equality is")
                                + " not modelled, so the chain's joints move more freely than in MuJoCo")
                        .getMessage())
                .toList();
    }

    private Stream<String> jointsOf(Element constraint, LinkTree tree, UnaryOperator<String> linkOfSite) {
        Function<String, Stream<String>> both =
                stem -> Stream.of("1", "2").flatMap(end -> constraint.attribute(stem + end).stream());
        return switch (constraint.tag()) {
            case "joint" -> both.apply("joint");
            case "fixed" -> named(constraint, "joint");
            case "spatial" -> between(named(constraint, "site").map(linkOfSite), tree);
            case "tendon" ->
                both.apply("tendon")
                        .map(tendons::get)
                        .filter(Objects::nonNull)
                        .filter(tendon -> !tendon.tag().equals("tendon"))
                        .flatMap(tendon -> jointsOf(tendon, tree, linkOfSite));
            default ->
                between(
                        constraint.attribute("site1").isPresent()
                                ? both.apply("site").map(linkOfSite)
                                : Stream.concat(both.apply("body"), Stream.of(Mjcf.WORLD))
                                        .limit(2),
                        tree);
        };
    }

    private static Stream<String> named(Element tendon, String kind) {
        return tendon.children(kind).stream().flatMap(part -> part.attribute(kind).stream());
    }

    private static Stream<String> between(Stream<String> links, LinkTree tree) {
        List<String> known =
                links.filter(tree.model().links()::contains).distinct().toList();
        return known.stream()
                .skip(1)
                .flatMap(link -> tree.way(known.get(0), link).edges())
                .map(Edge::name);
    }
}
