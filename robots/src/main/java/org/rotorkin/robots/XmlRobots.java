package org.rotorkin.robots;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.internal.xacro.Packages;
import org.rotorkin.robots.internal.xacro.Xacro;
import org.rotorkin.robots.internal.xml.Element;
import org.rotorkin.robots.internal.xml.Sources;
import org.rotorkin.robots.internal.xml.XmlReader;
import org.rotorkin.robots.internal.xml.XmlWriter;

/** Reads the robot of a URDF, xacro or MJCF file. */
final class XmlRobots {
    private final Path file;
    private final RobotLoader.Choices choices;
    private final Sources sources;
    private final Packages packages;

    XmlRobots(Path file, RobotLoader.Choices choices, Sources sources) {
        this.file = file;
        this.choices = choices;
        this.sources = sources;
        this.packages = new Packages(file, choices.packages(), System.getenv());
    }

    String expanded(byte[] bytes) {
        Xacro.Expansion expansion = expand(XmlReader.parse(bytes, file.toString()), choices.notes());
        String text = XmlWriter.text(expansion.root());
        expansion.caveats().forEach(choices.notes());
        return text;
    }

    private Xacro.Expansion expand(Element root, Consumer<String> notes) {
        return Xacro.expand(
                root, new Xacro.Setting(file, choices.arguments(), packages, System.getenv(), sources, notes));
    }

    /** A URDF may have traces of xacro where no chain looks, as in a plugin. It then loads even if it does not expand. */
    Robot robot(byte[] bytes, String fileName) {
        Element root = XmlReader.parse(bytes, file.toString());
        Xacro.Expansion asWritten = new Xacro.Expansion(root, List.of());
        if (!Xacro.isUsedIn(root) && choices.arguments().isEmpty()) {
            return robot(asWritten, fileName);
        }
        Set<String> notes = new LinkedHashSet<>();
        Xacro.Expansion expansion;
        try {
            expansion = expand(root, notes::add);
        } catch (BadInputException unexpandable) {
            return Unneeded.read(() -> Optional.of(asWritten)
                            .filter(unused -> !Xacro.isNeededFor(root))
                            .map(plain -> robot(plain, fileName)))
                    .orElseThrow(() -> unexpandable);
        }
        notes.stream().limit(LinkTree.MOST_NAMES_LISTED).forEach(choices.notes());
        return robot(expansion, fileName);
    }

    /** What was left out of a file is a note if the chain is whole without it, and else the likely cause. */
    private Robot robot(Xacro.Expansion expansion, String fileName) {
        List<String> caveats = new ArrayList<>(expansion.caveats());
        try {
            Model model = model(expansion.root());
            caveats.addAll(model.omissions());
            Robot chain = chain(new LinkTree(model, file.toString()), fileName);
            caveats.stream().distinct().limit(LinkTree.MOST_NAMES_LISTED).forEach(choices.notes());
            return chain;
        } catch (BadInputException e) {
            throw caveats.isEmpty() || e.getMessage().contains("--package")
                    ? e
                    : new BadInputException(e.getMessage() + "; note", 0, caveats.get(0));
        }
    }

    private Model model(Element root) {
        return switch (root.tag()) {
            case "robot" -> new Urdf(root, file, packages);
            case "mujoco" -> new Mjcf(root, file, sources);
            default ->
                throw root.problem("the root element is <" + root.tag() + ">, not URDF's <robot> or MJCF's <mujoco>");
        };
    }

    private Robot chain(LinkTree tree, String fileName) {
        String base = choices.base();
        String tip = choices.tip();
        String to = tip != null ? tip : EvidentTip.below(tree, tree.rigidRoot(base != null ? base : tree.root(null)));
        Optional<String> floating =
                base != null ? Optional.empty() : tree.model().defaultBase(tree.pathFromRoot(to));
        String from = base != null ? base : floating.orElseGet(() -> tree.root(to));
        RightAngles angles = new RightAngles(choices.rightAngles());
        String name = tree.model().name().filter(own -> !own.isBlank()).orElse(fileName);
        Robot chain = ChainWalk.chain(tree, name, from, to, angles, choices.notes());
        angles.note().ifPresent(choices.notes());
        Optional<ControllerFrame> controller = ControllerFrame.of(tree, from, to);
        if (tip == null
                || floating.isPresent()
                || (base == null && controller.filter(ControllerFrame::differs).isPresent())) {
            choices.notes()
                    .accept("using the chain from '" + from + "'"
                            + (floating.isPresent() ? ", whose free joint is left out," : "") + " to the tip '" + to
                            + "'"
                            + controller.map(frame -> "; " + frame.note(from)).orElse(""));
        }
        return chain;
    }
}
