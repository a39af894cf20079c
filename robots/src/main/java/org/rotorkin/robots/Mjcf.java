package org.rotorkin.robots;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.internal.xml.Element;
import org.rotorkin.robots.internal.xml.Sources;

/** An MJCF file. Bodies and sites are links; a body with several joints has hidden links between them. */
final class Mjcf implements Model {
    static final String WORLD = "world";

    /** These make bodies of their own, by rules that are not read here. */
    private static final Pattern GENERATORS = Pattern.compile("replicate|attach|composite|flexcomp");

    /** A joint, a site, a geom or a body, with the frames around it within its parent body. */
    private record Member(Element element, String defaultClass, Function<RightAngles, Motor> frame) {}

    private final Element root;
    private final MjcfSettings settings;
    private final MjcfConstraints constraints;
    private final MjcfGeoms geoms;
    private final Set<String> links = new LinkedHashSet<>(List.of(WORLD));
    private final Set<String> bodies = new HashSet<>(List.of(WORLD));
    private final Set<String> sites = new HashSet<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Map<String, List<Member>> geomsByLink = new HashMap<>();
    private final List<String> omissions = new ArrayList<>();

    Mjcf(Element written, Path file, Sources sources) {
        this.root = MjcfIncludes.resolved(written, file, sources);
        this.settings = new MjcfSettings(root);
        this.constraints = new MjcfConstraints(root, settings);
        this.geoms = new MjcfGeoms(root, file, settings);
        root.children("worldbody").forEach(this::findBodies);
        root.children("worldbody")
                .forEach(world -> addContents(WORLD, members(world, MjcfSettings.MAIN, angles -> Motor.IDENTITY)));
    }

    private void findBodies(Element element) {
        element.attribute("name").filter(name -> element.tag().equals("body")).ifPresent(bodies::add);
        element.children().forEach(this::findBodies);
    }

    private List<Member> members(Element owner, String inherited, Function<RightAngles, Motor> frame) {
        String defaultClass = owner.attribute("childclass").orElse(inherited);
        List<Member> members = new ArrayList<>();
        for (Element child : owner.children()) {
            if (child.tag().equals("frame")) {
                members.addAll(members(
                        child, defaultClass, angles -> frame.apply(angles).times(settings.pose(child, child, angles))));
            } else if (GENERATORS.matcher(child.tag()).matches()) {
                omissions.add(child.problem("the bodies of <" + child.tag()
                                + "> are not read; save the model from MuJoCo to have them written out")
                        .getMessage());
            } else {
                members.add(new Member(child, defaultClass, frame));
            }
        }
        return members;
    }

    private void addContents(String link, List<Member> members) {
        for (Member member : members) {
            switch (member.element.tag()) {
                case "body" -> addBody(link, member);
                case "site" ->
                    member.element.attribute("name").map(this::linkOfSite).ifPresent(site -> {
                        sites.add(site);
                        addRigid(link, site, member.element, angles -> poseOf(member, angles));
                    });
                case "geom" ->
                    geomsByLink
                            .computeIfAbsent(link, unused -> new ArrayList<>())
                            .add(member);
                default -> {}
            }
        }
    }

    /** A body and a site may share a name. It then means the body. */
    private String linkOfSite(String name) {
        return bodies.contains(name) ? "site:" + name : name;
    }

    private Element completed(Member member) {
        return member.element.tag().matches("body|freejoint")
                ? member.element
                : settings.completed(member.element, member.element.tag(), member.defaultClass);
    }

    private Motor poseOf(Member member, RightAngles angles) {
        return member.frame.apply(angles).times(settings.pose(member.element, completed(member), angles));
    }

    /** Each joint turns the body about its anchor, in the frame that the joints before it have left. */
    private void addBody(String parent, Member body) {
        String name = nameOf(body.element);
        List<Member> members = members(body.element, body.defaultClass, angles -> Motor.IDENTITY);
        String link = parent;
        Function<RightAngles, Motor> toBody = angles -> poseOf(body, angles);
        for (Member member : members) {
            if (member.element.tag().matches("joint|freejoint")) {
                Element joint = completed(member);
                Supplier<Motor> frame = () -> member.frame.apply(new RightAngles(0));
                Supplier<Motor> anchor = () -> Motor.translation(
                        frame.get().move(joint.vector("pos", "<joint>").orElse(Vec3.ZERO)));
                Function<RightAngles, Motor> before = toBody;
                MjcfEdge edge = new MjcfEdge(
                        nameOf(member.element),
                        link,
                        HIDDEN + edges.size(),
                        joint,
                        angles -> before.apply(angles).times(anchor.get()),
                        frame,
                        settings,
                        constraints);
                add(edge);
                constraints.register(edge);
                link = edge.child();
                toBody = angles -> anchor.get().inverse();
            }
        }
        addRigid(link, name, body.element, toBody);
        addContents(name, members);
    }

    private String nameOf(Element element) {
        return element.attribute("name").filter(name -> !name.isEmpty()).orElse(element.tag() + "#" + edges.size());
    }

    private void addRigid(String parent, String child, Element element, Function<RightAngles, Motor> offset) {
        add(new MjcfEdge(
                HIDDEN + edges.size(), parent, child, element, offset, () -> Motor.IDENTITY, settings, constraints));
    }

    private void add(MjcfEdge edge) {
        if (!links.add(edge.child())) {
            throw edge.problem("has the name '" + edge.child() + "', which is taken");
        }
        edges.add(edge);
    }

    @Override
    public Optional<String> name() {
        return root.attribute("model");
    }

    @Override
    public Set<String> links() {
        return links;
    }

    @Override
    public List<Edge> edges() {
        return edges;
    }

    /** Those of the world are its floor and furniture. */
    @Override
    public List<Visual> visuals(String link) {
        return link.equals(WORLD)
                ? List.of()
                : geomsByLink.getOrDefault(link, List.of()).stream()
                        .flatMap(geom ->
                                Unneeded.read(() -> geoms.visual(completed(geom), poseOf(geom, new RightAngles(0))))
                                        .stream())
                        .toList();
    }

    @Override
    public List<String> omissions() {
        return omissions;
    }

    @Override
    public List<String> constraintsOn(Set<String> joints, LinkTree tree) {
        return constraints.on(joints, tree, this::linkOfSite);
    }

    @Override
    public boolean isSite(String link) {
        return sites.contains(link);
    }

    /** A body that floats freely is the base of what it carries. */
    @Override
    public Optional<String> defaultBase(List<Edge> pathFromRoot) {
        return pathFromRoot.stream()
                .dropWhile(edge -> !edge.isVirtual())
                .map(Edge::child)
                .filter(link -> !link.startsWith(HIDDEN))
                .findFirst();
    }
}
