package org.rotorkin.robots.internal.xacro;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.internal.python.ScriptError;
import org.rotorkin.robots.internal.xml.Element;

/** A macro's definition. */
record Macro(String name, List<Parameter> parameters, Element body) {
    private static final Pattern START =
            Pattern.compile("\\s*+([^\\s:=]++)(?:\\s*+:?=(?:\\s*+(?=[$'\"^]|[^\\s=]++(?:\\s|$)))?(\\^\\|?)?)?");

    /**
     * A parameter. A block's name starts with one star, or with two for the block's content.
     *
     * @param isForwarded whether it takes the caller's property of its name, as {@code x:=^} does
     * @param fallback its default; empty if there is none
     */
    record Parameter(String name, boolean isForwarded, String fallback) {
        boolean isBlock() {
            return name.startsWith("*");
        }
    }

    static Macro of(Element definition) {
        String name = definition.required("name").replaceFirst("^xacro:", "");
        if (name.equals("call") || name.contains(".")) {
            throw new ScriptError("a macro cannot be named " + BadInputException.quote(name));
        }
        String text = definition.attribute("params").orElse("").strip();
        List<Parameter> parameters = new ArrayList<>();
        Matcher start = START.matcher(text);
        for (int at = 0; at < text.length(); ) {
            if (!start.region(at, text.length()).lookingAt()) {
                throw new ScriptError("the parameters of '" + name + "' cannot be read from "
                        + BadInputException.quote(text.substring(at)));
            }
            at = start.end() == start.end(1) ? start.end() : endOfDefault(text, start.end());
            parameters.add(new Parameter(start.group(1), start.group(2) != null, text.substring(start.end(), at)));
        }
        return new Macro(name, parameters, definition);
    }

    /** The first space outside quotes and expressions. */
    private static int endOfDefault(String text, int from) {
        int at = from;
        while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
            char c = text.charAt(at);
            int close = c == '\'' || c == '"'
                    ? text.indexOf(c, at + 1)
                    : text.startsWith("${", at) || text.startsWith("$(", at) ? Substitutions.closing(text, at) : at;
            at = close < 0 ? text.length() : close + 1;
        }
        return at;
    }
}
