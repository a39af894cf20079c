package org.rotorkin.robots.internal.xml;

import org.rotorkin.robots.input.BadInputException;

/** Writes elements as indented XML. */
public final class XmlWriter {
    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    private XmlWriter() {}

    public static String text(Element root) {
        XmlWriter writer = new XmlWriter();
        writer.write(root, "", "\n");
        return writer.out.toString();
    }

    /** Space would become part of a text, so an element with one is written on a line. */
    private void write(Element element, String indent, String lineEnd) {
        if (element.isFault()) {
            throw element.problem(element.text());
        }
        if (element.isText()) {
            out.append(escaped(element, element.text()));
            return;
        }
        out.append(indent).append('<').append(element.tag());
        element.attributes()
                .forEach((name, value) -> out.append(' ')
                        .append(name)
                        .append("=\"")
                        .append(escaped(element, value)
                                .replace("\"", "&quot;")
                                .replace("\n", "&#10;")
                                .replace("\t", "&#9;"))
                        .append('"'));
        if (element.children().isEmpty()) {
            out.append("/>").append(lineEnd);
            return;
        }
        boolean isInline = lineEnd.isEmpty() || element.children().stream().anyMatch(Element::isText);
        out.append(isInline ? ">" : ">\n");
        element.children().forEach(child -> write(child, isInline ? "" : indent + "  ", isInline ? "" : "\n"));
        out.append(isInline ? "" : indent)
                .append("</")
                .append(element.tag())
                .append('>')
                .append(lineEnd);
    }

    private static String escaped(Element owner, String text) {
        if (text.codePoints()
                .anyMatch(c -> (c < ' ' && c != '\n' && c != '\t' && c != '\r')
                        || c == 0xFFFE
                        || c == 0xFFFF
                        || Character.getType(c) == Character.SURROGATE)) {
            throw owner.problem(BadInputException.quote(text) + " has a character that XML cannot hold");
        }
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
    }
}
