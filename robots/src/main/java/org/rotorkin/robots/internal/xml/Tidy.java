package org.rotorkin.robots.internal.xml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mends what urdfdom's and MuJoCo's parser lets pass, but XML does not: dashes in comments, a declaration that is not first, a
 * bare ampersand, a less-than sign in a value, attributes with no space between them, and text after the end. Lines keep their numbers.
 */
final class Tidy {
    private static final Pattern REFERENCE = Pattern.compile("&(?:amp|lt|gt|quot|apos|#\\d{1,7}|#x\\p{XDigit}{1,6});");

    private static final String END = "</robot>";

    private final String text;
    private final StringBuilder out = new StringBuilder();
    private final Matcher reference;
    private int at;

    private Tidy(String text) {
        this.text = text;
        this.reference = REFERENCE.matcher(text);
    }

    static String of(String text) {
        Tidy tidy = new Tidy(text);
        while (tidy.at < text.length()) {
            tidy.next();
        }
        String whole = tidy.out.toString();
        int end = whole.lastIndexOf(END);
        return end < 0 ? whole : whole.substring(0, end + END.length());
    }

    private void next() {
        if (text.charAt(at) != '<') {
            character();
        } else if (text.startsWith("<!--", at)) {
            dropUntil(at + 4, "-->");
        } else if (text.startsWith("<?", at)) {
            dropUntil(at, "?>");
        } else if (text.startsWith("<![CDATA[", at)) {
            int end = text.indexOf("]]>", at);
            copyTo(end < 0 ? text.length() : end + "]]>".length());
        } else if (text.startsWith("<!DOCTYPE", at) && !declaresEntities()) {
            dropUntil(at, ">");
        } else {
            tag();
        }
    }

    private boolean declaresEntities() {
        int end = text.indexOf('>', at);
        return end < 0 || text.substring(at, end).contains("[");
    }

    /** What is never closed is left for the parser to name. */
    private void dropUntil(int from, String close) {
        int end = text.indexOf(close, from);
        if (end < 0) {
            copyTo(text.length());
            return;
        }
        text.substring(at, end).chars().filter(c -> c == '\n' || c == '\r').forEach(c -> out.append((char) c));
        at = end + close.length();
    }

    private void copyTo(int end) {
        out.append(text, at, end);
        at = end;
    }

    private void tag() {
        copyTo(at + 1);
        while (at < text.length() && text.charAt(at) != '>') {
            char c = text.charAt(at);
            copyTo(at + 1);
            if (c == '"' || c == '\'') {
                while (at < text.length() && text.charAt(at) != c) {
                    character();
                }
                copyTo(Math.min(at + 1, text.length()));
                out.append(at < text.length() && Character.isLetter(text.charAt(at)) ? " " : "");
            }
        }
    }

    private void character() {
        char c = text.charAt(at);
        if (c == '<') {
            out.append("&lt;");
        } else if (c == '&' && !reference.region(at, text.length()).lookingAt()) {
            out.append("&amp;");
        } else if (c == '>' && text.startsWith("]]", at - 2)) {
            out.append("&gt;");
        } else {
            out.append(c == '\f' ? ' ' : c);
        }
        at++;
    }
}
