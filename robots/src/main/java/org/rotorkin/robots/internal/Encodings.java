package org.rotorkin.robots.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells how a text file is encoded: by its byte-order mark or its zero bytes, else UTF-8, else a Windows code page. */
public final class Encodings {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** The code pages that have Greek letters: Japanese, Chinese, Korean, traditional Chinese and Greek. */
    private static final List<Charset> WITH_GREEK = Stream.of(
                    "windows-31j", "GBK", "x-windows-949", "x-windows-950", "windows-1253")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();

    /** The symbols of a table. A Greek letter counts unless it is in a word or between two, where it is rather è or á. */
    private static final Pattern SYMBOL =
            Pattern.compile("[°º–－]|(?<!\\p{L})(?!(?<=\\p{L}{2} ). \\p{L}{2})[αθπ][in]?(?!\\p{L})");

    private Encodings() {}

    /** The text of a whole file that is no table, without a byte-order mark. */
    public static String decode(byte[] bytes) {
        return withoutMark(wide(bytes)
                .map(charset -> new String(bytes, charset))
                .or(() -> strictly(bytes, StandardCharsets.UTF_8))
                .orElseGet(() -> new String(bytes, WESTERN)));
    }

    /** UTF-16 or UTF-32, if the first bytes show it. */
    public static Optional<Charset> wide(byte[] start) {
        if (start.length < 4) {
            return Optional.empty();
        }
        int first = ByteBuffer.wrap(start).getInt();
        if (first >>> 16 == 0 || (first & 0xFFFF) == 0) {
            return Optional.of(Charset.forName(first >>> 16 == 0 ? "UTF-32BE" : "UTF-32LE"));
        }
        if (first >>> 16 == 0xFEFF || start[0] == 0 || (start[2] == 0 && first >>> 16 != 0xFFFE)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return first >>> 16 == 0xFFFE || start[1] == 0 || start[3] == 0
                ? Optional.of(StandardCharsets.UTF_16LE)
                : Optional.empty();
    }

    /** UTF-8 if it is that. Else the code page that shows the most symbols, and the Western one in a tie. */
    public static String narrow(byte[] bytes) {
        return strictly(bytes, StandardCharsets.UTF_8)
                .orElseGet(() -> WITH_GREEK.stream()
                        .flatMap(page -> strictly(bytes, page).stream())
                        .reduce(
                                new String(bytes, WESTERN),
                                (best, text) -> symbolCount(text) > symbolCount(best) ? text : best));
    }

    private static long symbolCount(String text) {
        return SYMBOL.matcher(text).results().count();
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException notThisOne) {
            return Optional.empty();
        }
    }

    /** The text without byte-order marks at its start. */
    public static String withoutMark(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        return text.substring(start);
    }
}
