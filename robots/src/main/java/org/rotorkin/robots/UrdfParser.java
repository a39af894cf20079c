package org.rotorkin.robots;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.internal.Encodings;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the elements of a URDF file that kinematics needs: the robot, its children and theirs. */
final class UrdfParser extends DefaultHandler {
    private static final int MAX_NESTING = 200;
    private static final int MAX_ELEMENTS = 500_000;

    /** "<?xm" in EBCDIC, the one family of encodings whose declaration cannot be read as ASCII or by its zero bytes. */
    private static final byte[] EBCDIC_START = HexFormat.of().parseHex("4c6fa794");

    private static final Pattern DECLARATION = Pattern.compile("^\\s*<\\?xml\\s[^>]*\\?>");
    private static final Pattern ENCODING = Pattern.compile("^\\s*<\\?xml\\s[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

    /** An XML element, without its text. */
    record Element(String tag, int line, Map<String, String> attributes, List<Element> children) {
        Optional<String> attribute(String name) {
            return Optional.ofNullable(attributes.get(name));
        }

        List<Element> children(String childTag) {
            return children.stream().filter(child -> child.tag.equals(childTag)).toList();
        }
    }

    private final String source;
    private final Deque<Element> open = new ArrayDeque<>();
    private final Element document = new Element("", 0, Map.of(), new ArrayList<>());
    private @Nullable Locator locator;
    private int elementCount;

    private UrdfParser(String source) {
        this.source = source;
        open.push(document);
    }

    static Element parse(byte[] bytes, String source) {
        UrdfParser handler = new UrdfParser(source);
        String text = decode(bytes, source);
        if (text.isBlank()) {
            throw new BadInputException(source, 0, "the file is empty");
        }
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(new InputSource(new StringReader(text)), handler);
        } catch (SAXParseException e) {
            throw new BadInputException(
                    source,
                    e.getLineNumber(),
                    String.valueOf(e.getMessage()).contains("DOCTYPE")
                            ? "DTDs and entities are refused, since they can read other files; remove the DOCTYPE"
                            : "not well-formed XML: " + e.getMessage());
        } catch (SAXException | IOException e) {
            throw new BadInputException(source, 0, "not well-formed XML: " + e.getMessage());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the JDK's XML parser lacks a standard feature", e);
        }
        return handler.document.children().get(0);
    }

    /** The text without its declaration, which editors leave wrong or push off the first line. Lines keep their numbers. */
    private static String decode(byte[] bytes, String source) {
        boolean isEbcdic = Arrays.equals(Arrays.copyOf(bytes, EBCDIC_START.length), EBCDIC_START);
        Matcher declared = ENCODING.matcher(new String(
                bytes,
                0,
                Math.min(bytes.length, 200),
                isEbcdic ? Charset.forName("IBM037") : StandardCharsets.ISO_8859_1));
        String text;
        try {
            text = declared.find() && !declared.group(1).matches("(?i)utf.*|.*ascii")
                    ? new String(bytes, Charset.forName(declared.group(1)))
                    : Encodings.decode(bytes);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(source, 1, "the declared encoding '" + declared.group(1) + "' is unknown");
        }
        return DECLARATION.matcher(text).replaceFirst(match -> match.group().replaceAll("[^\r\n]", ""));
    }

    /** The command must be safe to paste: its names are quoted, and it never writes over the file that it reads. */
    static BadInputException xacro(String source, int line) {
        String expanded = source.replaceFirst("(?i)(\\.(urdf|xacro|xml))*$", "") + "-expanded.urdf";
        return new BadInputException(
                source,
                line,
                "this is unexpanded xacro; expand it with: xacro " + forShell(source) + " > " + forShell(expanded));
    }

    private static String forShell(String path) {
        return path.matches("[\\w./-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
    }

    @Override
    public void setDocumentLocator(Locator newLocator) {
        locator = newLocator;
    }

    @Override
    public void startElement(String uri, String localName, String tag, Attributes attributes) {
        int line = locator == null ? 0 : locator.getLineNumber();
        if (open.size() > MAX_NESTING) {
            throw new BadInputException(source, line, "elements are nested more than " + MAX_NESTING + " deep");
        }
        if (++elementCount > MAX_ELEMENTS) {
            throw new BadInputException(source, line, "a URDF file may have at most " + MAX_ELEMENTS + " elements");
        }
        if (tag.startsWith("xacro:")
                && (open.size() <= 2 || open.element().tag().equals("joint"))) {
            throw xacro(source, line);
        }
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            values.put(attributes.getQName(i), attributes.getValue(i));
        }
        Element element = new Element(tag, line, values, new ArrayList<>());
        if (open.size() <= 3) {
            open.element().children().add(element);
        }
        open.push(element);
    }

    @Override
    public void endElement(String uri, String localName, String tag) {
        open.pop();
    }
}
