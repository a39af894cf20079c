package org.rotorkin.robots;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.input.Numbers;
import org.rotorkin.robots.internal.xacro.Packages;
import org.rotorkin.robots.internal.xml.Element;
import org.rotorkin.robots.internal.xml.Sources;

/** A URDF file. */
final class Urdf implements Model {
    private static final Pattern ADDRESS = Pattern.compile("(?:package|model)://([^/]+)/+(.*)");

    private final Element robot;
    private final Path file;
    private final Packages packages;
    private final boolean hasQuaternions;
    private final Map<String, Element> declared = new LinkedHashMap<>();
    private final Map<String, Element> colours = new HashMap<>();
    private final Set<String> links = new LinkedHashSet<>();
    private final List<Edge> edges;

    Urdf(Element robot, Path file, Packages packages) {
        this.robot = robot;
        this.file = file;
        this.packages = packages;
        this.hasQuaternions =
                Numbers.decimal(robot.attribute("version").orElse("").strip()).orElse(1) > 1;
        robot.children("link")
                .forEach(link -> link.attribute("name").ifPresent(name -> declared.putIfAbsent(name.strip(), link)));
        this.edges = robot.children("joint").stream()
                .flatMap(joint -> Freedom.of(new UrdfJoint(joint, hasQuaternions)).stream())
                .toList();
        links.addAll(declared.keySet());
        // Gazebo and Drake supply the link 'world' themselves.
        edges.stream()
                .map(Edge::parent)
                .filter(link -> link.equals("world") || link.startsWith(HIDDEN))
                .forEach(links::add);
        Stream.concat(Stream.of(robot), declared.values().stream().flatMap(link -> link.children("visual").stream()))
                .flatMap(owner -> owner.children("material").stream())
                .forEach(material -> material.child("color")
                        .ifPresent(colour ->
                                colours.putIfAbsent(material.attribute("name").orElse(""), colour)));
    }

    @Override
    public Optional<String> name() {
        return robot.attribute("name");
    }

    @Override
    public Set<String> links() {
        return links;
    }

    @Override
    public List<Edge> edges() {
        return edges;
    }

    @Override
    public List<Visual> visuals(String link) {
        return Stream.ofNullable(declared.get(link))
                .flatMap(element -> element.children("visual").stream())
                .flatMap(visual -> Unneeded.read(() -> visual(visual)).stream())
                .toList();
    }

    private Optional<Visual> visual(Element visual) {
        Optional<Element> colour = visual.child("material")
                .flatMap(material -> material.child("color")
                        .or(() -> material.attribute("name").map(colours::get)));
        return visual.child("geometry")
                .flatMap(geometry -> geometry.children().stream().findFirst())
                .flatMap(this::geometry)
                .map(geometry -> new Visual(
                        -1,
                        UrdfJoint.pose(visual, hasQuaternions, new RightAngles(0), ""),
                        geometry,
                        Visual.colour(Unneeded.read(() -> colour.flatMap(own -> own.numbers("rgba", 4, 4, ""))))));
    }

    private Optional<Visual.Geometry> geometry(Element shape) {
        return switch (shape.tag()) {
            case "box" -> shape.vector("size", "").map(Visual.Box::new);
            case "sphere", "cylinder", "capsule" ->
                Optional.of(new Visual.Rod(
                        shape.number("radius", "").orElse(0),
                        shape.number("length", "").orElse(0),
                        !shape.tag().equals("cylinder")));
            case "mesh" ->
                Optional.of(new Visual.Mesh(
                        shape.required("filename"),
                        shape.vector("scale", "").orElse(new Vec3(1, 1, 1)),
                        finder(file, packages)));
            default -> Optional.empty();
        };
    }

    /** It outlives the file's elements, so it must not hold them. */
    private static Function<String, Optional<Path>> finder(Path file, Packages packages) {
        Path absolute = file.toAbsolutePath();
        return name -> {
            Matcher address = ADDRESS.matcher(name);
            return address.matches()
                    ? packages.find(address.group(1))
                            .flatMap(folder -> Sources.beside(folder.resolve("package.xml"), address.group(2)))
                    : Sources.beside(absolute, name.replaceFirst("^file://", ""));
        };
    }
}
