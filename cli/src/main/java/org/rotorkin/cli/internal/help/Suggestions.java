package org.rotorkin.cli.internal.help;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Finds the names that a mistyped word may stand for. */
public final class Suggestions {
    private Suggestions() {}

    /** The names nearest to a word, if any is near. Case and leading dashes do not count. */
    public static List<String> nearest(String word, Collection<String> names) {
        String typed = plain(word);
        int least =
                names.stream().mapToInt(name -> cost(typed, plain(name))).min().orElse(Integer.MAX_VALUE);
        return names.stream()
                .filter(name ->
                        least < Integer.MAX_VALUE && (cost(typed, plain(name)) == least || isStartOf(typed, name)))
                .toList();
    }

    /** A word that is cut short may be one slip from another name too, as "tol" is from "tool". */
    private static boolean isStartOf(String typed, String name) {
        return typed.length() >= 3 && plain(name).startsWith(typed);
    }

    /** "a", "a or b", "a, b or c". */
    public static String either(List<String> words) {
        int last = words.size() - 1;
        return last < 1 ? String.join("", words) : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }

    /** The end of a message that suggests some names; nothing if there are none. */
    public static String question(List<String> near) {
        return near.isEmpty()
                ? ""
                : "; did you mean "
                        + either(near.stream().map(name -> "'" + name + "'").toList()) + "?";
    }

    private static String plain(String word) {
        return word.replaceFirst("^\\p{Pd}+", "").toLowerCase(Locale.ROOT);
    }

    /** Two for each slip. A word that is cut short or runs on ranks between one slip and two. */
    private static int cost(String typed, String name) {
        int shorter = Math.min(typed.length(), name.length());
        int longer = Math.max(typed.length(), name.length());
        int allowed = longer < 2 ? 0 : longer < 6 ? 1 : longer < 10 ? 2 : 3;
        int slips = longer - shorter > allowed ? Integer.MAX_VALUE : slips(typed, name);
        boolean isPart = (shorter >= 2 && (name.startsWith(typed) || typed.startsWith(name)))
                || (shorter >= 4 && name.contains(typed));
        return Math.min(slips <= allowed ? 2 * slips : Integer.MAX_VALUE, isPart ? 3 : Integer.MAX_VALUE);
    }

    /** The fewest letters to add, drop, change or swap with a neighbour. */
    private static int slips(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int changed = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(changed, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
