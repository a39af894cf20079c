package org.rotorkin.robots.internal.xml;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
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

/** Reads a file's bytes as a tree of elements. No entity is resolved, so no other file or host is read. */
public final class XmlReader extends DefaultHandler {
    public static final int MAX_NESTING = 200;
    public static final int MAX_ELEMENTS = 500_000;

    /** The JDK's own limits differ between its releases. Those on depth and on references give way to ours. */
    private static final Map<String, String> LIMITS = Map.of(
            "jdk.xml.maxElementDepth", "0",
            "jdk.xml.elementAttributeLimit", "10000",
            "jdk.xml.totalEntitySizeLimit", "0",
            "jdk.xml.maxGeneralEntitySizeLimit", "0");

    /** "<?xm" in EBCDIC, the one family of encodings whose declaration cannot be read as ASCII or by its zero bytes. */
    private static final byte[] EBCDIC_START = HexFormat.of().parseHex("4c6fa794");

    private static final Pattern ENCODING = Pattern.compile("<\\?xml\\s[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

    private final String source;
    private final Deque<Element> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Locator locator;
    private int elementCount;

    private XmlReader(String source) {
        this.source = source;
        open.push(new Element("", place(), Map.of(), new ArrayList<>()));
    }

    public static Element parse(byte[] bytes, String source) {
        XmlReader handler = new XmlReader(source);
        String text = decode(bytes, source);
        if (text.isBlank()) {
            throw new BadInputException(source, 0, "the file is empty");
        }
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            for (Map.Entry<String, String> limit : LIMITS.entrySet()) {
                parser.setProperty(limit.getKey(), limit.getValue());
            }
            parser.parse(new InputSource(new StringReader(Tidy.of(text))), handler);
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
        return handler.open.element().children().get(0);
    }

    /** Editors leave a declaration of UTF-8 or ASCII wrong, so only another is believed. */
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
        return text;
    }

    private Place place() {
        return new Place(source, locator == null ? 0 : locator.getLineNumber(), null);
    }

    @Override
    public void setDocumentLocator(Locator newLocator) {
        locator = newLocator;
    }

    @Override
    public void startElement(String uri, String localName, String tag, Attributes attributes) {
        if (open.size() > MAX_NESTING) {
            throw place().problem("elements are nested more than " + MAX_NESTING + " deep");
        }
        if (++elementCount > MAX_ELEMENTS) {
            throw place().problem("a file may have at most " + MAX_ELEMENTS + " elements");
        }
        endText();
        Map<String, String> values = attributes.getLength() == 0 ? Map.of() : new LinkedHashMap<>(4);
        for (int i = 0; i < attributes.getLength(); i++) {
            values.put(attributes.getQName(i), attributes.getValue(i));
        }
        Element element = new Element(tag, place(), values, new ArrayList<>());
        open.element().children().add(element);
        open.push(element);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String tag) {
        endText();
        open.pop();
    }

    private void endText() {
        if (!text.toString().isBlank()) {
            open.element().children().add(Element.text(text.toString(), place()));
        }
        text.setLength(0);
    }
}
