package org.rotorkin.robots.internal.xacro;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotorkin.robots.internal.python.Budget;

/** The files that an include's name stands for. */
final class Globs {
    /** What a look at the disk costs in steps. */
    static final int FILE_STEPS = 100;

    private static final Pattern WILDCARD = Pattern.compile("[*?\\[]");

    private Globs() {}

    /** In the order of their names. A path without wildcards is itself, whether or not it exists. */
    static List<Path> matches(Path pattern, Budget budget) {
        if (!WILDCARD.matcher(pattern.toString()).find() || Files.exists(pattern)) {
            return List.of(pattern);
        }
        Path parent = pattern.getParent();
        String name = String.valueOf(pattern.getFileName());
        List<Path> found = new ArrayList<>();
        for (Path folder : parent == null ? List.of(Path.of("")) : budget.deeper(() -> matches(parent, budget))) {
            try (Stream<Path> entries = Files.list(folder)) {
                entries.forEach(entry -> {
                    budget.spend(FILE_STEPS);
                    if (fits(name, String.valueOf(entry.getFileName()))) {
                        found.add(entry);
                    }
                });
            } catch (IOException | UncheckedIOException noFolder) {
                // What cannot be listed holds no match.
            }
        }
        return found.stream().sorted().toList();
    }

    /** Keeps the set of places in the name that the pattern so far can reach, so nothing is tried twice. */
    private static boolean fits(String pattern, String name) {
        BitSet reached = new BitSet();
        reached.set(0, !name.startsWith(".") || pattern.startsWith("."));
        for (int at = 0; at < pattern.length() && !reached.isEmpty(); at++) {
            char c = pattern.charAt(at);
            if (c == '*') {
                reached.set(reached.nextSetBit(0), name.length() + 1);
                continue;
            }
            int close = c == '[' ? pattern.indexOf(']', at + 2) : -1;
            String members = close < 0 ? "" : pattern.substring(at + 1, close);
            BitSet next = new BitSet();
            reached.stream()
                    .filter(i -> i < name.length()
                            && (close >= 0 ? isIn(members, name.charAt(i)) : c == '?' || c == name.charAt(i)))
                    .forEach(i -> next.set(i + 1));
            reached = next;
            at = Math.max(at, close);
        }
        return reached.get(name.length());
    }

    private static boolean isIn(String members, char c) {
        boolean isNegated = members.startsWith("!");
        return isNegated
                != IntStream.range(isNegated ? 1 : 0, members.length())
                        .anyMatch(i -> (members.charAt(i) == '-' && i > 0 && i + 1 < members.length())
                                ? members.charAt(i - 1) <= c && c <= members.charAt(i + 1)
                                : members.charAt(i) == c);
    }
}
