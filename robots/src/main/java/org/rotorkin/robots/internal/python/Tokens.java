package org.rotorkin.robots.internal.python;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.input.BadInputException;

/** An expression's words, numbers, texts and signs, and the reader's place among them. */
final class Tokens {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<hex>0[xX]\\p{XDigit}{1,100})|(?<number>(?:\\d[\\d_]*+\\.?+[\\d_]*+|\\.\\d[\\d_]*+)(?:[eE][+-]?\\d++)?)|[\\p{L}_][\\p{L}\\d_]*+|\\*\\*|//|<<|>>|[<>=!]=|[-+*/%<>=&|^~()\\[\\],:.]");

    private static final Pattern CODE = Pattern.compile("\\\\(?:x(?!00)\\p{XDigit}{2}|[u](?!0000)\\p{XDigit}{4})");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_]");
    private static final Set<String> KEYWORDS = Set.of("and", "or", "not", "in", "is", "if", "else", "for", "lambda");
    private static final Map<String, Object> CONSTANTS = Map.of("True", true, "False", false, "None", Values.NONE);

    private record Token(String text, @Nullable Object constant) {}

    private static final Token END = new Token("", null);

    private final List<Token> tokens = new ArrayList<>();
    private int at;

    Tokens(String source) {
        Matcher token = TOKEN.matcher(source);
        for (int i = 0; i < source.length(); ) {
            char c = source.charAt(i);
            if (Character.isWhitespace(c)) {
                i++;
            } else if (c == '\'' || c == '"') {
                i = addText(source, i);
            } else if (token.region(i, source.length()).lookingAt()) {
                String text = token.group();
                tokens.add(new Token(
                        text,
                        token.group("hex") != null
                                ? new BigInteger(text.substring(2), 16)
                                : token.group("number") == null
                                        ? CONSTANTS.get(text)
                                        : Values.number(text.replace("_", "")).orElseThrow()));
                i = token.end();
            } else {
                throw new ScriptError("'" + Character.toString(source.codePointAt(i)) + "' has no meaning here");
            }
        }
    }

    private int addText(String source, int open) {
        StringBuilder text = new StringBuilder();
        for (int i = open + 1; i < source.length(); i++) {
            char c = source.charAt(i);
            if (c == source.charAt(open)) {
                tokens.add(new Token(source.substring(open, i + 1), text.toString()));
                return i + 1;
            }
            Matcher code = CODE.matcher(source).region(i, source.length());
            if (code.lookingAt()) {
                text.append((char) Integer.parseInt(code.group().substring(2), 16));
                i = code.end() - 1;
                continue;
            }
            int escape = c == '\\' && i + 1 < source.length() ? "ntr\\'\"".indexOf(source.charAt(i + 1)) : -1;
            text.append(escape < 0 ? c : "\n\t\r\\'\"".charAt(escape));
            i += escape < 0 ? 0 : 1;
        }
        throw new ScriptError("a quotation mark is never closed");
    }

    private Token peek(int ahead) {
        return at + ahead < tokens.size() ? tokens.get(at + ahead) : END;
    }

    /** Whether these come next. The end is the empty text. */
    boolean sees(String... texts) {
        for (int i = 0; i < texts.length; i++) {
            if (!peek(i).text.equals(texts[i])) {
                return false;
            }
        }
        return true;
    }

    boolean takes(String... texts) {
        boolean isThere = sees(texts);
        at += isThere ? texts.length : 0;
        return isThere;
    }

    /** The first of some signs that comes next. One may be two words. */
    Optional<String> takeAny(List<String> signs) {
        for (String sign : signs) {
            if (sign.startsWith(peek(0).text) && takes(sign.split(" ", -1))) {
                return Optional.of(sign);
            }
        }
        return Optional.empty();
    }

    void require(String text) {
        if (!takes(text)) {
            throw unexpected(text.isEmpty() ? "an operator" : "'" + text + "'");
        }
    }

    Optional<Object> takeConstant() {
        Optional<Object> constant = Optional.ofNullable(peek(0).constant);
        at += constant.isPresent() ? 1 : 0;
        return constant;
    }

    /** Whether a name and an equals sign come next. */
    boolean seesNamedArgument() {
        return peek(1).text.equals("=");
    }

    String name(String expected) {
        Token token = peek(0);
        if (token.constant != null
                || KEYWORDS.contains(token.text)
                || !NAME.matcher(token.text).lookingAt()) {
            throw unexpected(expected);
        }
        at++;
        return token.text;
    }

    private ScriptError unexpected(String expected) {
        return new ScriptError("expected " + expected + ", but found "
                + (sees("") ? "the end" : BadInputException.quote(peek(0).text)));
    }
}
