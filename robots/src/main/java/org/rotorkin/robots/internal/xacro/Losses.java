package org.rotorkin.robots.internal.xacro;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rotorkin.robots.internal.xml.Element;
import org.rotorkin.robots.internal.xml.XmlReader;

/** Decides what the lack of a package costs: nothing where only looks or controllers need it, and a refusal otherwise. */
final class Losses {
    /** What no chain is made of. */
    private static final Pattern HARMLESS = Pattern.compile(
            "#text|gazebo|transmission|ros2_control|material|visual|collision|inertial|dynamics|safety_controller|calibration|sensor");

    /** A macro or an include whose definition is missing. It may have had links and joints. */
    private static final String UNKNOWN = "unknown";

    private Losses() {}

    /** What is lost with an element. A condition is as harmless as what it holds. */
    static String kindOf(Element element) {
        if (element.tag().matches("xacro:(if|unless)")) {
            return element.children().stream()
                            .allMatch(child -> HARMLESS.matcher(kindOf(child)).matches())
                    ? "gazebo"
                    : "condition";
        }
        return element.tag().matches("xacro:(?!property$|attribute$|element$).*") ? UNKNOWN : element.tag();
    }

    static Xacro.Expansion pruned(Element root, Set<String> missing) {
        if (isDeeperThan(root, XmlReader.MAX_NESTING)) {
            throw root.problem("the expansion's elements are nested more than " + XmlReader.MAX_NESTING + " deep");
        }
        List<String> caveats = new ArrayList<>();
        List<Element> kept = new ArrayList<>();
        for (Element child : root.children()) {
            if (child.isFault() && child.lostTag().equals(UNKNOWN)) {
                caveats.add(child.problem("what this adds is left out, since " + child.text())
                        .getMessage());
            } else if (child.tag().equals("link")) {
                kept.add(child.withChildren(child.children().stream()
                        .flatMap(part -> intact(part).stream())
                        .toList()));
            } else if (child.tag().equals("joint")) {
                // Its faults count when a chain crosses it.
                kept.add(child.withChildren(child.children().stream()
                        .flatMap(part -> isHarmless(part)
                                ? intact(part).stream()
                                : Stream.of(faultIn(part).orElse(part)))
                        .toList()));
            } else if (isHarmless(child) || faultIn(child).isEmpty()) {
                intact(child).ifPresent(kept::add);
            } else {
                throw faultIn(child).map(fault -> fault.problem(fault.text())).orElseThrow();
            }
        }
        if (caveats.isEmpty()) {
            missing.forEach(
                    name -> caveats.add(root.problem("an include is left out, since " + Unavailable.advice(name))
                            .getMessage()));
        }
        return new Xacro.Expansion(root.withChildren(kept), caveats);
    }

    private static boolean isDeeperThan(Element element, int levels) {
        return levels == 0 || element.children().stream().anyMatch(child -> isDeeperThan(child, levels - 1));
    }

    private static boolean isHarmless(Element element) {
        return HARMLESS.matcher(element.isFault() ? element.lostTag() : element.tag())
                .matches();
    }

    private static Optional<Element> faultIn(Element element) {
        return element.isFault()
                ? Optional.of(element)
                : element.children().stream()
                        .flatMap(child -> faultIn(child).stream())
                        .findFirst();
    }

    /** A visual may do without its material. Anything else is kept whole or not at all. */
    private static Optional<Element> intact(Element element) {
        Element rest =
                !element.tag().equals("visual") || element.child("geometry").isEmpty()
                        ? element
                        : element.withChildren(element.children().stream()
                                .filter(part -> part.tag().matches("geometry")
                                        || part.lostTag().equals("origin")
                                        || faultIn(part).isEmpty())
                                .toList());
        return faultIn(rest).isPresent() ? Optional.empty() : Optional.of(rest);
    }
}
