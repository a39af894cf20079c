package org.rotorkin.robots;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.internal.xml.Element;
import org.rotorkin.robots.internal.xml.Sources;

/** The geoms of an MJCF file that MuJoCo shows at first: those of the groups 0 to 2. */
final class MjcfGeoms {
    private final Path file;
    private final MjcfSettings settings;
    private final Map<String, Element> meshes = new HashMap<>();
    private final Map<String, Element> materials = new HashMap<>();

    MjcfGeoms(Element root, Path file, MjcfSettings settings) {
        this.file = file.toAbsolutePath();
        this.settings = settings;
        for (Element assets : root.children("asset")) {
            assets.children("material")
                    .forEach(
                            material -> materials.put(material.attribute("name").orElse(""), material));
            assets.children("mesh")
                    .forEach(mesh -> meshes.put(
                            mesh.attribute("name")
                                    .orElseGet(() -> stem(mesh.attribute("file").orElse(""))),
                            mesh));
        }
    }

    private static String stem(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    Optional<Visual> visual(Element geom, Motor pose) {
        Optional<double[]> rgba = geom.numbers("rgba", 4, 4, "")
                .or(() -> geom.attribute("material")
                        .map(materials::get)
                        .flatMap(material -> settings.completed(material, "material", MjcfSettings.MAIN)
                                .numbers("rgba", 4, 4, "")));
        return geom.number("group", "").orElse(0) > 2
                ? Optional.empty()
                : geometry(geom).map(geometry -> new Visual(-1, pose, geometry, Visual.colour(rgba)));
    }

    /** MuJoCo's sizes are half lengths. */
    private Optional<Visual.Geometry> geometry(Element geom) {
        double[] size = Arrays.copyOf(geom.numbers("size", 1, 3, "").orElse(new double[0]), 3);
        Optional<Double> length = geom.numbers("fromto", 6, 6, "")
                .map(ends -> MjcfSettings.vector(ends, 0)
                        .minus(MjcfSettings.vector(ends, 3))
                        .norm());
        String type = geom.attribute("type").orElse("sphere");
        return switch (type) {
            case "sphere" -> Optional.of(new Visual.Rod(size[0], 0, true));
            case "capsule", "cylinder" ->
                Optional.of(new Visual.Rod(size[0], length.orElse(2 * size[1]), type.equals("capsule")));
            case "box" ->
                Optional.of(new Visual.Box(length.map(z -> new Vec3(2 * size[0], 2 * size[0], z))
                        .orElse(MjcfSettings.vector(size, 0).times(2))));
            case "mesh" ->
                geom.attribute("mesh")
                        .map(meshes::get)
                        .map(mesh -> mesh(settings.completed(mesh, "mesh", MjcfSettings.MAIN)));
            default -> Optional.empty();
        };
    }

    private Visual.Geometry mesh(Element mesh) {
        Optional<Path> sibling = Sources.beside(file, settings.meshFolder()).map(own -> own.resolve("mesh"));
        return new Visual.Mesh(
                mesh.required("file"),
                mesh.vector("scale", "").orElse(new Vec3(1, 1, 1)),
                name -> sibling.flatMap(own -> Sources.beside(own, name)));
    }
}
