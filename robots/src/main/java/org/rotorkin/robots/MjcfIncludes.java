package org.rotorkin.robots;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.internal.xml.Element;
import org.rotorkin.robots.internal.xml.Place;
import org.rotorkin.robots.internal.xml.Sources;
import org.rotorkin.robots.internal.xml.XmlReader;

/** Puts the content of each included file in the place of its {@code <include>}. As in MuJoCo, a file may be included once. */
final class MjcfIncludes {
    private final Path main;
    private final Sources sources;
    private final Set<Path> included = new HashSet<>();

    private MjcfIncludes(Path main, Sources sources) {
        this.main = main;
        this.sources = sources;
        included.add(Sources.identity(main));
    }

    static Element resolved(Element root, Path file, Sources sources) {
        return root.withChildren(new MjcfIncludes(file, sources).contents(root, file, null, 1));
    }

    private List<Element> contents(Element owner, Path file, Place.@Nullable Via via, int depth) {
        List<Element> contents = new ArrayList<>();
        for (Element child : owner.children()) {
            Place place = via == null ? child.place() : child.place().via(via);
            if (depth >= XmlReader.MAX_NESTING) {
                throw place.problem("elements and includes are nested more than " + XmlReader.MAX_NESTING + " deep");
            }
            if (child.tag().equals("include")) {
                Path next = find(child.required("file"), file, place);
                Place.Via step = new Place.Via("included at", place);
                contents.addAll(contents(sources.included(next, step), next, step, depth + 1));
            } else {
                contents.add(
                        new Element(child.tag(), place, child.attributes(), contents(child, file, via, depth + 1)));
            }
        }
        return contents;
    }

    /** Beside the first file, or else beside the one that includes it. */
    private Path find(String name, Path includer, Place place) {
        Path file = Sources.beside(main, name)
                .filter(Files::exists)
                .or(() -> Sources.beside(includer, name))
                .orElseThrow(() -> place.problem(BadInputException.quote(name) + " cannot name a file"));
        if (!included.add(Sources.identity(file))) {
            throw place.problem(file + " is included twice, or in a cycle");
        }
        return file;
    }
}
