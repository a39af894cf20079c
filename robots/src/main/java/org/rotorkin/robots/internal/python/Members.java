package org.rotorkin.robots.internal.python;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.internal.python.Values.Dict;
import org.rotorkin.robots.internal.python.Values.Sequence;

/** What a dot reaches: a name of a module, an entry of a dict, or one of the methods that are listed here. */
final class Members {
    private final Values values;

    Members(Values values) {
        this.values = values;
    }

    Object of(Object owner, String name) {
        Optional<Object> member = owner instanceof Names names
                ? names.find(name)
                : owner instanceof String text
                        ? Optional.ofNullable(ofText(text, name))
                        : owner instanceof Sequence sequence
                                ? Optional.ofNullable(ofSequence(sequence, name))
                                : owner instanceof Dict dict
                                        ? Optional.<Object>ofNullable(ofDict(dict, name))
                                                .or(() -> dict.get(name))
                                        : Optional.empty();
        return member.orElseThrow(() -> new ScriptError("the " + Values.typeOf(owner) + " has no "
                + (owner instanceof Dict ? "key " : "member ") + BadInputException.quote(name)));
    }

    private @Nullable Callable ofText(String text, String name) {
        values.budget().spendText(text.length());
        Callable method = switch (name) {
            case "lower" -> a -> text.toLowerCase(Locale.ROOT);
            case "upper" -> a -> text.toUpperCase(Locale.ROOT);
            case "capitalize" ->
                a -> text.isEmpty()
                        ? text
                        : text.substring(0, 1).toUpperCase(Locale.ROOT)
                                + text.substring(1).toLowerCase(Locale.ROOT);
            case "isdigit" -> a -> text.matches("\\d+");
            case "isalpha" -> a -> text.matches("\\p{L}+");
            case "strip", "lstrip", "rstrip" ->
                a -> stripped(
                        text,
                        name,
                        a.atMost(1).optional(0, "").map(Values::text).orElse(" \t\n\r"));
            case "startswith" -> a -> choices(a.only()).anyMatch(text::startsWith);
            case "endswith" -> a -> choices(a.only()).anyMatch(text::endsWith);
            case "removeprefix" ->
                a -> text.startsWith(Values.text(a.only()))
                        ? text.substring(Values.text(a.only()).length())
                        : text;
            case "removesuffix" ->
                a -> text.endsWith(Values.text(a.only()))
                        ? text.substring(
                                0, text.length() - Values.text(a.only()).length())
                        : text;
            case "find" ->
                a -> BigInteger.valueOf(
                        values.searched(text, Values.text(a.only())).indexOf(Values.text(a.only())));
            case "count" -> a -> BigInteger.valueOf(split(text, a.only(), -1).size() - 1L);
            case "split" ->
                a -> values.list(split(
                        text,
                        a.atMost(2, "sep", "maxsplit").optional(0, "sep").orElse(Values.NONE),
                        a.optional(1, "maxsplit").map(Values::small).orElse(-1)));
            case "replace" ->
                a -> joined(
                        Values.text(a.atMost(3).get(1)),
                        split(
                                text,
                                a.get(0),
                                a.optional(2, "").map(Values::small).orElse(-1)));
            case "join" -> a -> joined(text, values.items(a.only()));
            case "zfill" ->
                a -> joined("0", Collections.nCopies(Math.max(0, Values.small(a.only()) - text.length()) + 1, ""))
                        + text;
            default -> null;
        };
        return method == null
                ? null
                : a -> {
                    values.budget().spendText(text.length());
                    return method.call(a);
                };
    }

    private Stream<String> choices(Object value) {
        return (value instanceof Sequence ? values.items(value) : List.of(value))
                .stream().map(Values::text).map(values.budget()::text);
    }

    private String stripped(String text, String sides, String characters) {
        values.searched(text, characters);
        int start = 0;
        int end = text.length();
        while (!sides.equals("rstrip") && start < end && characters.indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        while (!sides.equals("lstrip") && start < end && characters.indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(start, end);
    }

    private List<String> split(String text, Object separator, int most) {
        values.budget().spend(text.length());
        int limit = most < 0 ? -1 : most + 1;
        if (separator == Values.NONE) {
            return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+", limit));
        }
        if (Values.text(separator).isEmpty()) {
            throw new ScriptError("the text to look for is empty");
        }
        return List.of(
                values.searched(text, Values.text(separator)).split(Pattern.quote(Values.text(separator)), limit));
    }

    private String joined(String separator, List<?> parts) {
        values.budget().spend(parts.size());
        values.budget()
                .spendText(parts.stream()
                        .mapToLong(part -> Values.text(part).length() + (long) separator.length())
                        .sum());
        return parts.stream().map(Values::text).collect(Collectors.joining(separator));
    }

    private @Nullable Callable ofSequence(Sequence sequence, String name) {
        List<Object> items = sequence.items;
        return switch (sequence.isTuple && !name.matches("count|index") ? "" : name) {
            case "count" ->
                a -> BigInteger.valueOf(items.stream()
                        .filter(item -> values.areEqual(item, a.only()))
                        .count());
            case "index" -> a -> BigInteger.valueOf(indexOf(items, a.only()));
            case "pop" ->
                a -> changing(items)
                        .remove(Operators.position(
                                a.atMost(1).optional(0, "").map(Values::small).orElse(-1), items.size()));
            case "append" -> action(a -> items.add(a.only()));
            case "extend" -> action(a -> items.addAll(values.items(a.only())));
            case "remove" -> action(a -> changing(items).remove(indexOf(items, a.only())));
            case "insert" ->
                action(a -> {
                    int index = Values.small(a.atMost(2).get(0));
                    changing(items)
                            .add(
                                    index < 0 ? Math.max(0, index + items.size()) : Math.min(index, items.size()),
                                    a.get(1));
                });
            default -> null;
        };
    }

    private List<Object> changing(List<Object> items) {
        values.budget().spendText(items.size());
        return items;
    }

    private int indexOf(List<Object> items, Object wanted) {
        return IntStream.range(0, items.size())
                .filter(i -> values.areEqual(items.get(i), wanted))
                .findFirst()
                .orElseThrow(
                        () -> new ScriptError(BadInputException.quote(values.str(wanted)) + " is not in the list"));
    }

    private static Callable action(Consumer<Callable.Arguments> action) {
        return a -> {
            action.accept(a);
            return Values.NONE;
        };
    }

    private @Nullable Callable ofDict(Dict dict, String name) {
        return switch (name) {
            case "keys" -> a -> values.list(values.items(dict));
            case "values" -> a -> values.list(List.copyOf(dict.entries.values()));
            case "items" ->
                a -> values.list(dict.entries.entrySet().stream()
                        .map(entry -> values.sequence(List.of(entry.getKey(), entry.getValue()), true))
                        .toList());
            case "get" ->
                a -> dict.get(a.atMost(2).get(0)).or(() -> a.optional(1, "")).orElse(Values.NONE);
            case "update" -> action(a -> update(dict, a));
            default -> null;
        };
    }

    /** With the entries of a dict or a list of pairs, and with named arguments. */
    Dict update(Dict dict, Callable.Arguments arguments) {
        for (Object source : arguments.values()) {
            for (Object item : values.items(source)) {
                List<Object> pair = source instanceof Dict other
                        ? List.of(item, other.get(item).orElseThrow())
                        : values.items(item);
                if (pair.size() != 2) {
                    throw Values.expected("a key and a value", item);
                }
                dict.put(pair.get(0), pair.get(1));
            }
        }
        values.budget().spend(arguments.named().size() + 4L);
        arguments.named().forEach(dict::put);
        return dict;
    }
}
