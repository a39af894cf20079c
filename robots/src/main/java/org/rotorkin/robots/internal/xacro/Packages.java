package org.rotorkin.robots.internal.xacro;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.internal.xml.Sources;
import org.rotorkin.robots.internal.xml.XmlReader;

/**
 * Finds ROS packages by name: among those that are given, around a file, and by ROS's environment variables. A package is the
 * folder whose package.xml has its name.
 */
public final class Packages {
    /** How deep a folder of packages is searched, and how many folders in all. */
    private static final int DEPTH = 4;

    private static final int MOST_FOLDERS = 5000;
    private static final List<String> IGNORE_MARKS = List.of("COLCON_IGNORE", "CATKIN_IGNORE", "AMENT_IGNORE");
    private static final int LARGEST_MANIFEST = 1 << 20;
    private static final Pattern NAME = Pattern.compile("\\w[\\w.-]{0,200}");

    private final Map<String, Path> given;
    private final Map<String, String> environment;
    private final List<Path> above;
    private final Map<Path, Optional<String>> manifests = new HashMap<>();
    private final Map<Path, List<Path>> searched = new HashMap<>();
    private final Map<String, Optional<Path>> found = new HashMap<>();
    private final Set<String> unused;
    private final List<String> twins = new ArrayList<>();

    public Packages(Path file, Map<String, Path> given, Map<String, String> environment) {
        this.given = given;
        this.unused = new TreeSet<>(given.keySet());
        this.environment = environment;
        this.above = Stream.iterate(file.toAbsolutePath().normalize().getParent(), Objects::nonNull, Path::getParent)
                .toList();
    }

    public synchronized Optional<Path> find(String name) {
        if (given.containsKey(name)) {
            unused.remove(name);
            return Optional.of(given.get(name).toAbsolutePath().normalize());
        }
        return !NAME.matcher(name).matches() ? Optional.empty() : found.computeIfAbsent(name, this::search);
    }

    /** What the user should know of the look-ups so far. */
    synchronized List<String> doubts() {
        boolean isAnySearched = !found.isEmpty();
        return Stream.concat(
                        twins.stream(),
                        unused.stream()
                                .filter(name -> isAnySearched)
                                .map(name -> "the package '" + name + "' is given, but $(find) does not ask for it"))
                .toList();
    }

    /** A copy that lacks its package.xml is known last, by its folder's name. */
    private Optional<Path> search(String name) {
        Predicate<Path> isIt = folder -> manifest(folder).filter(name::equals).isPresent();
        Predicate<Path> isSoCalled =
                folder -> folder.endsWith(name) && manifest(folder).isEmpty();
        List<Path> around = around();
        return above.stream()
                .filter(isIt)
                .findFirst()
                .or(() -> below(around.stream().limit(1), name, isIt))
                .or(() -> below(paths("ROS_PACKAGE_PATH"), name, isIt))
                .or(() -> Stream.of("AMENT_PREFIX_PATH", "COLCON_PREFIX_PATH", "CMAKE_PREFIX_PATH")
                        .flatMap(this::paths)
                        .flatMap(prefix -> Stream.of(prefix, prefix.resolve(name)))
                        .map(prefix -> prefix.resolve("share").resolve(name))
                        .filter(Files::isDirectory)
                        .findFirst())
                .or(() -> below(around.stream(), name, isIt))
                .or(() -> above.stream().filter(isSoCalled).findFirst())
                .or(() -> below(around.stream().limit(1), name, isSoCalled));
    }

    /**
     * The folder that holds the file's package, the one above it, and a workspace's src. A file in no package counts as lying
     * in one, two folders up at most. Folders that hold everything, such as the home folder, are left out.
     */
    private List<Path> around() {
        int own = IntStream.range(0, above.size())
                .filter(i -> manifest(above.get(i)).isPresent())
                .findFirst()
                .orElse(-1);
        Set<Path> tooWide = Stream.of("user.home", "java.io.tmpdir")
                .map(key -> Path.of(System.getProperty(key, "")).toAbsolutePath())
                .collect(Collectors.toSet());
        Stream<Path> near = above.stream()
                .skip(own + 1L)
                .limit(own < 0 ? 3 : 2)
                .takeWhile(folder -> folder.getParent() != null && !tooWide.contains(folder));
        return Stream.concat(
                        near,
                        above.stream().filter(folder -> folder.endsWith("src")).limit(1))
                .toList();
    }

    private Stream<Path> paths(String variable) {
        return Stream.of(environment.getOrDefault(variable, "").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isBlank())
                .flatMap(entry -> Sources.beside(Path.of("here"), entry).stream())
                .map(Path::toAbsolutePath);
    }

    /** Of several copies in one place, that in a folder of the package's own name is the likeliest. */
    private Optional<Path> below(Stream<Path> roots, String name, Predicate<Path> test) {
        List<Path> copies = roots.map(root -> searched.computeIfAbsent(root, this::folders).stream()
                        .filter(test)
                        .sorted(Comparator.comparing(folder -> !folder.endsWith(name)))
                        .toList())
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (copies.size() > 1) {
            twins.add("the package '" + name + "' is taken from " + copies.get(0) + ", though " + copies.get(1)
                    + " has it too; choose with --package " + name + "=DIR");
        }
        return copies.stream().findFirst();
    }

    /** Nearest first. Packages do not nest, and what a build leaves is not their source. */
    private List<Path> folders(Path root) {
        List<Path> folders = new ArrayList<>(List.of(root));
        for (int i = 0; i < folders.size() && folders.size() < MOST_FOLDERS; i++) {
            Path folder = folders.get(i);
            if (folder.getNameCount() - root.getNameCount() < DEPTH
                    && manifest(folder).isEmpty()) {
                try (Stream<Path> entries = Files.list(folder)) {
                    entries.limit(MOST_FOLDERS)
                            .filter(entry ->
                                    !String.valueOf(entry.getFileName()).matches("\\..*|build|log|node_modules"))
                            .filter(entry -> Files.isDirectory(entry)
                                    && IGNORE_MARKS.stream().map(entry::resolve).noneMatch(Files::exists))
                            .sorted()
                            .forEach(folders::add);
                } catch (IOException | UncheckedIOException unreadable) {
                    // A folder that cannot be listed shows no package.
                }
            }
        }
        return folders;
    }

    private Optional<String> manifest(Path folder) {
        return manifests.computeIfAbsent(folder, key -> {
            Path file = folder.resolve("package.xml");
            try {
                return !Files.isRegularFile(file) || Files.size(file) > LARGEST_MANIFEST
                        ? Optional.empty()
                        : XmlReader.parse(Files.readAllBytes(file), file.toString())
                                .child("name")
                                .flatMap(name -> name.children().stream().findFirst())
                                .map(text -> text.text().strip());
            } catch (IOException | BadInputException unreadable) {
                return Optional.empty();
            }
        });
    }
}
