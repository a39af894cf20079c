package org.rotorkin.ga.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How an algebra spells its basis blades. Vectors that differ only in a subscript share their stem, as in e12, or in
 * e1_10 if one subscript starts another. Other names are joined by the wedge, as in t^x.
 */
public final class BladeNames {
    /** By grade, then by the indices as a word: 1, e1, e2, e3, e12, e13, e23, e123. */
    public static final Comparator<Integer> READING_ORDER = Comparator.comparingInt(Integer::bitCount)
            .thenComparing((a, b) -> Integer.compareUnsigned(Integer.reverse(b), Integer.reverse(a)));

    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]{0,39}");
    private static final Pattern SUBSCRIPTED = Pattern.compile("(\\p{L}+?)(\\d+|inf|\\p{L})");
    private static final Set<String> CONSTANTS = Set.of("I", "pi", "π");
    private static final Pattern GREEK = Pattern.compile(
            "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|rho|sigma|tau|phi|chi|psi|omega");

    private final List<String> vectors;

    /** Empty if there is none. */
    private final String stem;

    private final List<String> subscripts;
    private final String separator;
    private final Pattern subscript;

    public BladeNames(List<String> vectors) {
        for (String name : vectors) {
            if (!NAME.matcher(name).matches() || CONSTANTS.contains(name)) {
                throw new IllegalArgumentException(
                        "'" + name + "' cannot name a vector: a name is a letter, then up to 39"
                                + " letters, digits and underscores, and is not I or pi");
            }
            if (Collections.frequency(vectors, name) > 1) {
                throw new IllegalArgumentException("two vectors are named " + name);
            }
        }
        this.vectors = List.copyOf(vectors);
        List<String> stems = vectors.stream()
                .map(SUBSCRIPTED::matcher)
                .map(name -> name.matches() ? name.group(1) : "")
                .distinct()
                .toList();
        this.stem = stems.size() == 1 ? stems.get(0) : "";
        this.subscripts =
                vectors.stream().map(name -> name.substring(stem.length())).toList();
        boolean runTogether =
                subscripts.stream().anyMatch(a -> subscripts.stream().anyMatch(b -> !a.equals(b) && b.startsWith(a)));
        this.separator = stem.isEmpty() ? "^" : runTogether ? "_" : "";
        this.subscript = Pattern.compile(String.join("|", subscripts) + "|inf|o|[0-9]");
    }

    public List<String> vectors() {
        return vectors;
    }

    public String name(int mask) {
        return mask == 0 ? "1" : stem + subscripts(mask).collect(Collectors.joining(separator));
    }

    public String latex(int mask) {
        if (stem.isEmpty()) {
            return subscripts(mask).map(BladeNames::latex).collect(Collectors.joining(" \\wedge "));
        }
        return latex(stem)
                + subscripts(mask)
                        .map(index -> index.equals("inf") ? "\\infty" : index)
                        .collect(Collectors.joining(separator.isEmpty() ? "" : ",", "_{", "}"))
                        .replaceAll("infty(?=\\p{L})", "infty ");
    }

    private static String latex(String word) {
        return word.length() == 1
                ? word
                : GREEK.matcher(word).matches() ? "\\" + word : "\\mathrm{" + word.replace("_", "\\_") + "}";
    }

    private Stream<String> subscripts(int mask) {
        return IntStream.range(0, vectors.size())
                .filter(i -> (mask >> i & 1) != 0)
                .mapToObj(subscripts::get);
    }

    /** The vectors that a name spells, in its order. They need not exist in this algebra. */
    public List<String> spelled(String name) {
        List<String> spelled = name.equals("1")
                ? List.of()
                : Stream.of(name.split("\\^", -1)).flatMap(this::vectorsIn).toList();
        if (Set.copyOf(spelled).size() < spelled.size()) {
            throw new IllegalArgumentException("the blade " + name + " repeats an index");
        }
        return spelled;
    }

    private Stream<String> vectorsIn(String word) {
        if (stem.isEmpty() || !word.startsWith(stem)) {
            return Stream.of(word);
        }
        String tail = word.substring(stem.length());
        List<String> indices = separator.isEmpty() && !tail.contains("_")
                ? subscript.matcher(tail).results().map(index -> index.group()).toList()
                : List.of(tail.split("_", -1));
        if (tail.isEmpty() || !String.join("", indices).equals(tail.replace("_", ""))) {
            throw new IllegalArgumentException("'" + word + "' is not a blade; the vectors are " + this);
        }
        return indices.stream().map(index -> stem + index);
    }

    @Override
    public String toString() {
        return vectors.isEmpty() ? "none" : String.join(", ", vectors);
    }
}
