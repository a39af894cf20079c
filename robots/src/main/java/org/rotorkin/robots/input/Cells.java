package org.rotorkin.robots.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Splits a line into cells, with quoting as in RFC 4180. */
final class Cells {
    /** What may stand between cells, in the order tried. A space stands for any run of blanks. */
    static final String DELIMITERS = ",;\t|│ ";

    private static final Pattern BLANKS = Pattern.compile("[\\s\\h]++");

    private Cells() {}

    /** The trimmed cells, or nothing if a quote is still open at the end of the line. */
    static Optional<List<String>> split(String line, char delimiter) {
        // A unit in brackets stays with its heading.
        String text = delimiter == ' '
                ? BLANKS.matcher(line.strip())
                        .replaceAll(" ")
                        .replace(" [", "[")
                        .replace(" (", "(")
                : line;
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        boolean blank = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (quoted && c == '"' && text.startsWith("\"", i + 1)) {
                cell.append(text.charAt(i++));
            } else if (c == '"' && (quoted || blank)) {
                quoted = !quoted;
                blank = false;
            } else if (c == delimiter && !quoted) {
                cells.add(trim(cell));
                cell.setLength(0);
                blank = true;
            } else {
                cell.append(c);
                blank = blank && isBlank(c);
            }
        }
        cells.add(trim(cell));
        return quoted ? Optional.empty() : Optional.of(cells);
    }

    private static String trim(StringBuilder cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == '\u200B'));
    }
}
