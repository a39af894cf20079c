package org.rotorkin.robots.internal.xacro;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.internal.python.Budget;
import org.rotorkin.robots.internal.python.ScriptError;
import org.rotorkin.robots.internal.python.Values;
import org.rotorkin.robots.internal.xml.Element;
import org.rotorkin.robots.internal.xml.Place;
import org.rotorkin.robots.internal.xml.Sources;

/** Expands a tree of elements, in the order of the document. */
public final class Xacro {
    private static final String PREFIX = "xacro:";
    private static final Pattern XML_NAME = Pattern.compile("[A-Za-z_][\\w.:-]*");
    private static final Pattern IDENTIFIER = Pattern.compile("(?!__)[\\p{L}_][\\p{L}\\d_]*");

    /** What an element and an attribute cost in steps, for their memory. */
    private static final int ELEMENT_STEPS = 6;

    private static final int ATTRIBUTE_STEPS = 2;

    /** A file may include itself under a condition, but not this many times over. */
    private static final int MOST_REENTRIES = 8;

    /** Many times what the budget's depth needs. */
    private static final long STACK_BYTES = 32 << 20;

    /** What an expansion starts from. */
    public record Setting(
            Path file,
            Map<String, String> arguments,
            Packages packages,
            Map<String, String> environment,
            Sources sources,
            Consumer<String> notes) {}

    /** The expanded tree, and what may be missing from it. */
    public record Expansion(Element root, List<String> caveats) {}

    /** Where elements are being expanded: with which names, by which way, and into which element. */
    private record Context(Scope scope, Place.@Nullable Via via, Element target) {
        Context into(Element element) {
            return new Context(scope, via, element);
        }
    }

    private final Setting setting;
    private final Budget budget = new Budget();
    private final Substitutions substitutions;
    private final Deque<Path> including = new ArrayDeque<>();
    private final Map<String, String> namespaces = new LinkedHashMap<>();

    private Xacro(Setting setting) {
        this.setting = setting;
        this.substitutions = new Substitutions(setting, new Values(budget));
        including.push(Sources.identity(setting.file));
    }

    /** Whether the robot's links or joints come from xacro's elements. */
    public static boolean isNeededFor(Element root) {
        Predicate<Element> isXacro = element -> element.tag().startsWith(PREFIX);
        return root.children().stream()
                .anyMatch(child ->
                        isXacro.test(child) || (child.tag().matches("joint|worldbody") && child.holds(isXacro)));
    }

    /** Whether expanding could change anything. */
    public static boolean isUsedIn(Element root) {
        return root.holds(element -> element.tag().startsWith(PREFIX)
                || element.attributes().values().stream()
                        .anyMatch(value -> value.contains("${") || value.contains("$(")));
    }

    /** Runs on a thread of its own, so that how deep macros may go does not depend on the caller's stack. */
    public static Expansion expand(Element root, Setting setting) {
        try {
            return CompletableFuture.supplyAsync(
                            () -> new Xacro(setting).expansionOf(root),
                            work -> new Thread(null, work, "xacro", STACK_BYTES).start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private Expansion expansionOf(Element root) {
        Element document = new Element("", root.place(), new LinkedHashMap<>(), new ArrayList<>());
        Scope scope = new Scope(substitutions, null);
        // The root's own attributes come last, since they may use an argument that is declared inside it.
        expandAll(root.children(), new Context(scope, null, document));
        Element expanded = located(root.place(), () -> withAttributes(root.tag(), root, root.place(), scope));
        expanded.attributes().putAll(document.attributes());
        namespaces.forEach(expanded.attributes()::putIfAbsent);
        Stream.concat(
                        substitutions.unusedArguments().stream().map(name -> "the argument '" + name + "' is not used"),
                        setting.packages.doubts().stream())
                .forEach(doubt ->
                        setting.notes.accept(new BadInputException(setting.file.toString(), 0, doubt).getMessage()));
        return Losses.pruned(expanded.withChildren(document.children()), substitutions.missing());
    }

    private <T> T located(Place place, Supplier<T> work) {
        try {
            return budget.deeper(work);
        } catch (ScriptError e) {
            throw place.problem(Unavailable.asAddresses(e.cause()));
        }
    }

    private void expandAll(List<Element> elements, Context context) {
        for (Element element : elements) {
            Place place = element.place().via(context.via);
            located(place, () -> {
                try {
                    expand(element, place, context);
                } catch (Unavailable e) {
                    context.target.children().add(Element.fault(Losses.kindOf(element), place, e.cause()));
                }
                return element;
            });
        }
    }

    private void expand(Element element, Place place, Context context) {
        budget.spend(ELEMENT_STEPS);
        Scope scope = context.scope;
        if (element.isText()) {
            context.target.children().add(Element.text(output(element.text(), scope), place));
            return;
        }
        if (!element.tag().startsWith(PREFIX)) {
            copy(element.tag(), element, place, context);
            return;
        }
        String name = element.tag().substring(PREFIX.length());
        switch (name) {
            case "property" -> property(element, place, scope);
            case "macro" -> {
                budget.spend(element.attribute("params").orElse("").length() / 4);
                Macro macro = Macro.of(element);
                scope.define(macro.name(), macro);
            }
            case "arg" ->
                substitutions.declareArgument(
                        required(element, "name"),
                        element.attribute("default")
                                .map(text -> () -> orUnavailable(() -> substitutions.value(text, scope))));
            case "if", "unless" -> {
                if (substitutions.isTrue(required(element, "value"), scope) == name.equals("if")) {
                    expandAll(element.children(), context);
                }
            }
            case "include" -> include(element, place, context);
            case "insert_block" -> insert(substitutions.text(required(element, "name"), scope), context);
            case "element" -> copy(xmlName(element, PREFIX + "name", scope), element, place, context);
            case "attribute" ->
                context.target
                        .attributes()
                        .put(xmlName(element, "name", scope), output(required(element, "value"), scope));
            case "call" -> call(substitutions.text(required(element, "macro"), scope), element, place, context);
            default -> call(name, element, place, context);
        }
    }

    private static String required(Element element, String attribute) {
        return element.attribute(attribute)
                .orElseThrow(() -> new ScriptError("<" + element.tag() + "> has no '" + attribute + "'"));
    }

    private String xmlName(Element element, String attribute, Scope scope) {
        String name = substitutions.text(required(element, attribute), scope);
        if (!XML_NAME.matcher(name).matches()) {
            throw new ScriptError(BadInputException.quote(name) + " cannot name an element or an attribute");
        }
        return name;
    }

    private String output(String text, Scope scope) {
        return Unavailable.asAddresses(budget.text(substitutions.text(text, scope)));
    }

    private static Object orUnavailable(Supplier<Object> value) {
        try {
            return value.get();
        } catch (Unavailable e) {
            return e;
        }
    }

    private Element withAttributes(String tag, Element element, Place place, Scope scope) {
        budget.spend((long) ATTRIBUTE_STEPS * element.attributes().size());
        Map<String, String> attributes = new LinkedHashMap<>(4);
        element.attributes().forEach((name, value) -> {
            if (!name.startsWith(PREFIX) && !name.equals("xmlns:xacro")) {
                try {
                    attributes.put(name, output(value, scope));
                } catch (Unavailable e) {
                    if (!tag.equals("limit") || !name.equals("effort")) {
                        throw e;
                    }
                }
            }
        });
        return new Element(tag, place, attributes, new ArrayList<>());
    }

    private void copy(String tag, Element element, Place place, Context context) {
        Element copy = withAttributes(tag, element, place, context.scope);
        expandAll(element.children(), context.into(copy));
        context.target.children().add(copy);
    }

    private void property(Element element, Place place, Scope scope) {
        String name = substitutions.text(required(element, "name"), scope);
        if (!IDENTIFIER.matcher(name).matches()) {
            throw new ScriptError(BadInputException.quote(name) + " cannot name a property");
        }
        if (substitutions.isTrue(element.attribute("remove").orElse("false"), scope)) {
            scope.remove(name);
            return;
        }
        if (element.attribute("default").isPresent() && scope.has(name)) {
            return;
        }
        String reach = element.attribute("scope").orElse("");
        Scope owner = reach.equals("global") ? scope.top() : reach.equals("parent") ? scope.parent() : scope;
        Optional<String> text = element.attribute("value").or(() -> element.attribute("default"));
        if (text.isEmpty()) {
            owner.putBlock(name, new Scope.Block(element.children(), false));
        } else if (reach.equals("global")
                || reach.equals("parent")
                || !substitutions.isTrue(element.attribute("lazy_eval").orElse("true"), scope)) {
            owner.put(name, argument(text.get(), scope));
        } else {
            Object written = Substitutions.literal(text.get());
            owner.put(
                    name,
                    written instanceof String formula ? new Scope.Lazy(() -> lazily(formula, place, scope)) : written);
        }
    }

    /** A fault in a property is named where that is defined. */
    private Object lazily(String formula, Place place, Scope scope) {
        Object value = located(place, () -> argument(formula, scope));
        if (value instanceof Unavailable missing) {
            throw missing;
        }
        return value;
    }

    private Object argument(String text, Scope scope) {
        return orUnavailable(() -> Substitutions.literal(substitutions.value(text, scope)));
    }

    private void include(Element element, Place place, Context context) {
        String name = substitutions.text(required(element, "filename"), context.scope);
        boolean isOptional = substitutions.isTrue(element.attribute("optional").orElse("false"), context.scope);
        Optional<String> absent = Unavailable.packageIn(name);
        if (absent.isPresent()) {
            if (isOptional) {
                return;
            }
            substitutions.noteMissing(absent.get());
            throw new Unavailable(Unavailable.advice(absent.get()));
        }
        Optional<String> namespace = element.attribute("ns")
                .map(text -> substitutions.text(text, context.scope))
                .filter(text -> !text.isEmpty());
        Scope scope = namespace.isPresent() ? new Scope(context.scope, null) : context.scope;
        namespace.ifPresent(text -> context.scope.put(text, scope));
        Place.Via via = new Place.Via("included at", place);
        List<Path> files = Globs.matches(substitutions.path(name), budget);
        if (files.isEmpty() && !isOptional) {
            setting.notes.accept(place.problem("no file matches " + BadInputException.quote(name))
                    .getMessage());
        }
        for (Path file : files) {
            if (!isOptional || Files.exists(file)) {
                includeFile(file, new Context(scope, via, context.target), via);
            }
        }
    }

    private void includeFile(Path file, Context context, Place.Via via) {
        budget.spend(Globs.FILE_STEPS);
        Path identity = Sources.identity(file);
        if (Collections.frequency(including, identity) == MOST_REENTRIES) {
            throw new ScriptError("the includes form a cycle through " + file);
        }
        Element root = setting.sources.included(file, via);
        root.attributes().forEach((name, value) -> {
            if (name.startsWith("xmlns:") && !name.equals("xmlns:xacro")) {
                namespaces.putIfAbsent(name, value);
            }
        });
        Path outer = substitutions.file();
        including.push(identity);
        substitutions.enter(file);
        expandAll(root.children(), context);
        substitutions.enter(outer);
        including.pop();
    }

    private void insert(String name, Context context) {
        Scope.Block block = context.scope
                .block(name)
                .orElseThrow(() -> substitutions.undefined("there is no block " + BadInputException.quote(name)));
        if (block.isExpanded()) {
            block.elements().forEach(this::payFor);
            context.target.children().addAll(block.elements());
        } else {
            expandAll(block.elements(), context);
        }
    }

    /** An inserted block is shared, not copied, but it will be walked and written once more. */
    private void payFor(Element element) {
        budget.deeper(() -> {
            budget.spend(ELEMENT_STEPS);
            element.attributes().values().forEach(budget::text);
            element.children().forEach(this::payFor);
            return element;
        });
    }

    private void call(String fullName, Element element, Place place, Context context) {
        Scope home = context.scope;
        List<String> path = List.of(fullName.split("\\.", -1));
        for (String namespace : path.subList(0, path.size() - 1)) {
            if (!(home.find(namespace).orElse("") instanceof Scope inner)) {
                throw substitutions.undefined("there is no namespace " + BadInputException.quote(namespace));
            }
            home = inner;
        }
        Macro macro = home.macro(path.get(path.size() - 1))
                .orElseThrow(() -> substitutions.undefined("there is no macro " + BadInputException.quote(fullName)));
        Scope scope = new Scope(home, context.scope);
        budget.spend((long) ATTRIBUTE_STEPS * macro.parameters().size());
        bindValues(macro, element, context.scope, scope);
        bindBlocks(macro, element, context, scope);
        expandAll(
                macro.body().children(),
                new Context(
                        scope, new Place.Via("in the macro '" + macro.name() + "' called at", place), context.target));
    }

    private void bindValues(Macro macro, Element call, Scope caller, Scope scope) {
        Map<String, String> given = new LinkedHashMap<>(call.attributes());
        if (call.tag().equals(PREFIX + "call")) {
            given.remove("macro");
        }
        for (Macro.Parameter parameter : macro.parameters()) {
            String name = parameter.name();
            String text = given.remove(name);
            if (text == null && parameter.isForwarded() && caller.has(name)) {
                scope.put(name, orUnavailable(() -> caller.find(name).orElseThrow()));
            } else if (text != null || !parameter.fallback().isEmpty()) {
                scope.put(name, argument(text != null ? text : parameter.fallback(), caller));
            } else if (!parameter.isBlock()) {
                throw new ScriptError("the macro '" + macro.name() + "' needs a value for '" + name + "'");
            }
        }
        given.keySet().stream()
                .filter(name -> !name.startsWith("xmlns:"))
                .findFirst()
                .ifPresent(name -> {
                    throw new ScriptError("the macro '" + macro.name() + "' has no parameter '" + name + "'");
                });
    }

    private void bindBlocks(Macro macro, Element call, Context context, Scope scope) {
        Element holder = new Element("", call.place(), new LinkedHashMap<>(), new ArrayList<>());
        expandAll(call.children(), context.into(holder));
        List<Element> blocks =
                holder.children().stream().filter(child -> !child.isText()).toList();
        List<Macro.Parameter> wanted =
                macro.parameters().stream().filter(Macro.Parameter::isBlock).toList();
        if (blocks.size() != wanted.size()) {
            throw new ScriptError(
                    "the macro '" + macro.name() + "' takes " + wanted.size() + " blocks, not " + blocks.size());
        }
        for (int i = 0; i < blocks.size(); i++) {
            String name = wanted.get(i).name();
            boolean isContent = name.startsWith("**") && !blocks.get(i).isFault();
            scope.putBlock(
                    name.replace("*", ""),
                    new Scope.Block(isContent ? blocks.get(i).children() : List.of(blocks.get(i)), true));
        }
    }
}
