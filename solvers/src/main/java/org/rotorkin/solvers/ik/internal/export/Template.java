package org.rotorkin.solvers.ik.internal.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The few lines round the traces that each language has, as resources with blanks such as {@code @joints@}. */
final class Template {
    private static final Pattern BLANK = Pattern.compile("@(\\w+)@");

    private Template() {}

    /** What is filled in is not searched for blanks. */
    static String filled(String resource, Map<String, ?> values) {
        try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream(resource), resource)) {
            return BLANK.matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .replaceAll(blank ->
                            Matcher.quoteReplacement(Objects.requireNonNull(values.get(blank.group(1)), blank.group())
                                    .toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
