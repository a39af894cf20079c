package org.rotorkin.robots;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A cell of a DH table as a book prints it: perhaps in Markdown or LaTeX, and perhaps with the joint's own value in it.
 *
 * @param offset the text without that value
 * @param variable that value's name, such as q2; empty if there is none
 * @param isReversed whether the value is subtracted
 */
record DhCell(String offset, String variable, boolean isReversed) {
    private static final int LONGEST = 200;
    private static final String INDEX = "_?(?:\\d{1,2}|i)";
    private static final String MARK = "(?:\\^?\\*|\\(t\\))";

    private static final Pattern SUM = Pattern.compile("([+-]?)\\((-?\\d+(?:\\.\\d+)?(?:[+-]\\d+(?:\\.\\d+)?)++)\\)");
    private static final Pattern BRACKETED = Pattern.compile("(-?) ?\\(([^()]*)\\)");

    /** Names that can only be a joint's value. */
    static final Pattern ANGLE = term("(?:θ|Θ|ϑ|φ|ϕ|theta|q)(?:" + INDEX + ")?" + MARK + "?");

    static final Pattern SLIDE = term("(?:q(?:" + INDEX + ")?" + MARK + "?|d(?:" + INDEX + ")?" + MARK + ")");

    /** This may be a named length too. */
    static final Pattern LENGTH = term("d(?:" + INDEX + ")?");

    /** A name as the first or the last term of a sum. */
    private static Pattern term(String name) {
        return Pattern.compile("(?i)(?:(?<before>[^+-].*?|[+-].+?)??\\s*(?<sign>[+-])|^)\\s*(?<name>" + name
                + ")\\s*(?<after>[+-].+)?");
    }

    /** Without markup, and with subscripts and signs in plain characters. */
    static String plain(String text) {
        if (text.length() > LONGEST) {
            return text;
        }
        String plain = text.replaceAll("^\\*\\*(.+)\\*\\*$|^\\*([^*]+)\\*$|^_([^_]+)_$", "$1$2$3")
                .replaceAll("</?su[bp]>|[$`]|\\\\[()]|\\\\[,;! ]|\\\\(?:left|right|mathrm|text)", "")
                .replaceAll("\\^\\{?\\\\circ\\}?|\\\\degree|&deg;", "°")
                .replaceAll("\\\\[dt]?frac\\{([\\d.-]+)\\}\\{([\\d.]+)\\} ?(\\\\pi|π)", "$1$3/$2")
                .replaceAll("\\\\[dt]?frac\\{([^{}+]*)\\}\\{([\\d.]+)\\}", "$1/$2")
                .replaceAll("\\\\(?:var)?theta|&theta;", "θ")
                .replaceAll("\\\\pi|&pi;", "π")
                .replace("\\*", "*")
                .replaceAll("[{}]", "")
                .replaceAll("[−–]", "-");
        return summed(Pattern.compile("[₀-₉ᵢ]")
                .matcher(plain)
                .replaceAll(index -> Normalizer.normalize(index.group(), Normalizer.Form.NFKC))
                .strip()
                .replaceFirst("^[adr]_?\\d{1,2} ?= ?", ""));
    }

    /** Makers write a length as the sum of its parts: -(0.1564 + 0.1284). */
    private static String summed(String text) {
        Matcher sum = SUM.matcher(text.replace(" ", ""));
        if (!sum.matches()) {
            return text;
        }
        BigDecimal total = Stream.of(sum.group(2).split("(?=[+-])", -1))
                .map(BigDecimal::new)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return (sum.group(1).equals("-") ? total.negate() : total).toPlainString();
    }

    static DhCell of(String text, Pattern variable) {
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            DhCell inner = of(bracketed.group(2).strip(), variable);
            return !inner.hasVariable()
                    ? new DhCell(text, "", false)
                    : bracketed.group(1).isEmpty() ? inner : inner.negated();
        }
        Matcher sum = variable.matcher(text);
        if (text.length() > LONGEST || !sum.matches() || (sum.group("before") != null && sum.group("after") != null)) {
            return new DhCell(text, "", false);
        }
        String offset = sum.group("before") != null
                ? sum.group("before")
                : sum.group("after") != null ? sum.group("after") : "0";
        return new DhCell(
                offset.replaceFirst("^([+-])\\s+", "$1").replaceFirst("^([+-]?)\\(([^+()-]*)\\)$", "$1$2"),
                sum.group("name").replaceAll("[_^*]|\\(t\\)", ""),
                "-".equals(sum.group("sign")));
    }

    private DhCell negated() {
        return new DhCell(
                offset.startsWith("-") ? offset.substring(1) : "-" + offset.replaceFirst("^\\+", ""),
                variable,
                !isReversed);
    }

    boolean hasVariable() {
        return !variable.isEmpty();
    }

    /** The number in the variable's name, or nothing. */
    String index() {
        return variable.replaceAll("\\D", "");
    }
}
