package org.rotorkin.robots.internal.xacro;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.internal.python.Builtins;
import org.rotorkin.robots.internal.python.Callable;
import org.rotorkin.robots.internal.python.Names;
import org.rotorkin.robots.internal.python.Script;
import org.rotorkin.robots.internal.python.ScriptError;
import org.rotorkin.robots.internal.python.Values;
import org.rotorkin.robots.internal.xml.Sources;

/** Fills in a text's expressions, {@code ${...}}, and its commands, {@code $(...)}. It has the arguments and the xacro module. */
final class Substitutions implements Names {
    /** Older files call these without the module's name. */
    private static final Set<String> UNQUALIFIED = Set.of("load_yaml", "abs_filename", "dotify");

    private final Xacro.Setting setting;
    private final Values values;
    private final Builtins builtins;
    private final Map<String, Object> module = new HashMap<>();
    private final Map<String, Object> arguments;
    private final Set<String> unusedArguments;

    /** The packages whose files could not be included. Any name that is unknown may be theirs. */
    private final Set<String> missing = new LinkedHashSet<>();

    private Path file;

    Substitutions(Xacro.Setting setting, Values values) {
        this.setting = setting;
        this.values = values;
        this.builtins = new Builtins(values);
        this.arguments = new HashMap<>(setting.arguments());
        this.unusedArguments = new TreeSet<>(setting.arguments().keySet());
        this.file = setting.file();
        add("load_yaml", a -> yaml(Values.text(a.only())));
        add("abs_filename", a -> path(Values.text(a.only())).toAbsolutePath().toString());
        add("dotify", Callable.Arguments::only);
        add("arg", a -> argument(Values.text(a.only())));
        add(
                "tokenize",
                a -> tokens(
                        Values.text(a.atMost(2, "sep").get(0)),
                        a.optional(1, "sep").map(Values::text).orElse(",; ")));
        add("fatal", a -> {
            throw new ScriptError("the file stops with: " + words(a));
        });
        Stream.of("message", "print_location").forEach(name -> add(name, a -> ""));
        Stream.of("warning", "error")
                .forEach(name -> add(name, a -> {
                    setting.notes()
                            .accept(new BadInputException(file.toString(), 0, "the file warns: " + words(a))
                                    .getMessage());
                    return "";
                }));
    }

    private void add(String name, Callable function) {
        module.put(name, function);
    }

    private String words(Callable.Arguments a) {
        return a.values().stream().map(values::str).map(values.budget()::text).collect(Collectors.joining(" "));
    }

    private Object tokens(String text, String separators) {
        values.budget().spend((long) text.length() * (1 + separators.length() / 16));
        return values.list(Collections.list(new StringTokenizer(text, separators)));
    }

    @Override
    public Optional<Object> find(String name) {
        return name.equals("xacro")
                ? Optional.of(Builtins.module(module))
                : UNQUALIFIED.contains(name) ? Optional.ofNullable(module.get(name)) : builtins.find(name);
    }

    /** Relative names start from the file that is being included, whichever file defined the macro. */
    Path file() {
        return file;
    }

    void enter(Path next) {
        file = next;
    }

    Path path(String name) {
        Optional<String> absent = Unavailable.packageIn(name);
        if (absent.isPresent()) {
            throw new Unavailable(Unavailable.advice(absent.get()));
        }
        return Sources.beside(file, name)
                .orElseThrow(() -> new ScriptError(BadInputException.quote(name) + " cannot name a file"));
    }

    private Object yaml(String name) {
        Path path = path(name);
        if (!Files.isRegularFile(path)) {
            throw new ScriptError("there is no file " + path + " to load");
        }
        return Yaml.load(path, setting.sources().bytes(path), values, builtins);
    }

    void noteMissing(String name) {
        missing.add(name);
    }

    Set<String> missing() {
        return missing;
    }

    /** Something is not defined. That may be for lack of a package. */
    ScriptError undefined(String cause) {
        return missing.isEmpty()
                ? new ScriptError(cause)
                : new Unavailable(cause + "; "
                        + missing.stream().limit(3).map(Unavailable::advice).collect(Collectors.joining("; ")));
    }

    void declareArgument(String name, Optional<Supplier<Object>> fallback) {
        unusedArguments.remove(name);
        if (!arguments.containsKey(name)) {
            fallback.ifPresent(value -> arguments.put(name, value.get()));
        }
    }

    Set<String> unusedArguments() {
        return unusedArguments;
    }

    private String argument(String name) {
        unusedArguments.remove(name);
        Object value = arguments.get(name);
        if (value instanceof Unavailable absent) {
            throw absent;
        }
        if (value == null) {
            throw undefined("the argument '" + name + "' has no value; give --arg " + name + ":=VALUE");
        }
        return values.str(value);
    }

    String text(String text, Names scope) {
        return values.str(value(text, scope));
    }

    /** A text that is one expression has that one's value, of any type. */
    Object value(String text, Names scope) {
        values.budget().spendText(text.length());
        if (text.indexOf('$') < 0) {
            return text;
        }
        List<Object> parts = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
            int dollar = text.indexOf('$', at);
            int after = dollar;
            while (after >= 0 && text.startsWith("$", after)) {
                after++;
            }
            if (dollar != at) {
                parts.add(text.substring(at, dollar < 0 ? text.length() : dollar));
                at = dollar < 0 ? text.length() : dollar;
            } else if (!text.startsWith("{", after) && !text.startsWith("(", after)) {
                parts.add(text.substring(at, after));
                at = after;
            } else if (after > at + 1) {
                // Of several dollars, the first only keeps the bracket as it is.
                parts.add(text.substring(at + 1, after + 1));
                at = after + 1;
            } else {
                int close = closing(text, at);
                if (close < 0) {
                    throw new ScriptError(BadInputException.quote(text.substring(at)) + " is never closed");
                }
                String inside = text.substring(at + 2, close);
                String filled = values.budget().deeper(() -> text(inside, scope));
                parts.add(text.charAt(after) == '{' ? expression(filled, scope) : command(filled.strip()));
                at = close + 1;
            }
        }
        return parts.size() == 1
                ? parts.get(0)
                : parts.stream().map(values::str).map(values.budget()::text).collect(Collectors.joining());
    }

    /** The place of the bracket that closes what starts at a dollar, or -1. */
    static int closing(String text, int dollar) {
        if (text.charAt(dollar + 1) == '{') {
            return text.indexOf('}', dollar);
        }
        int depth = 0;
        for (int i = dollar + 1; i < text.length(); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }

    private Object expression(String source, Names scope) {
        try {
            return Script.evaluate(source, scope, values);
        } catch (Unavailable e) {
            throw e;
        } catch (Script.UnknownName e) {
            throw undefined(e.cause());
        } catch (ScriptError e) {
            throw e.cause().contains(", in the expression ")
                    ? e
                    : new ScriptError(e.cause() + ", in the expression " + BadInputException.quote(source));
        }
    }

    private String command(String text) {
        String[] words = text.split("\\s+", 3);
        String name = words.length > 1 ? words[1] : "";
        return switch (words[0]) {
            case "arg" -> argument(name);
            case "find", "find-pkg-share" -> folder(name);
            case "env" -> variable(name, Optional.empty());
            case "optenv" -> variable(name, Optional.of(words.length > 2 ? words[2] : ""));
            case "dirname" -> String.valueOf(file.toAbsolutePath().getParent());
            case "cwd" -> Path.of("").toAbsolutePath().toString();
            case "eval" -> values.str(expression(text.substring("eval".length()), this::inEval));
            default ->
                throw new ScriptError(BadInputException.quote("$(" + text + ")")
                        + " is none of arg, find, env, optenv, dirname, cwd and eval");
        };
    }

    /** In {@code $(eval)} the other commands are functions, and the arguments are names. */
    private Optional<Object> inEval(String name) {
        if (name.matches("arg|find|env|optenv|dirname")) {
            return Optional.of((Callable) a -> {
                String result = command(name + " " + words(a));
                return name.equals("arg") ? literal(result) : result;
            });
        }
        return name.matches("true|false")
                ? Optional.of(name.equals("true"))
                : arguments.containsKey(name) ? Optional.of(literal(argument(name))) : builtins.find(name);
    }

    private String folder(String name) {
        return setting.packages().find(name).map(Path::toString).orElseGet(() -> Unavailable.folderOf(name));
    }

    private String variable(String name, Optional<String> fallback) {
        return Optional.ofNullable(setting.environment().get(name))
                .or(() -> fallback)
                .orElseThrow(() -> new ScriptError("the environment variable '" + name + "' is not set"));
    }

    /** What a property or a parameter makes of a text: the text in its quotes, a number, a truth value, or the text. */
    static Object literal(Object value) {
        if (!(value instanceof String text)) {
            return value;
        }
        if (text.length() >= 2 && text.startsWith("'") && text.endsWith("'")) {
            return text.substring(1, text.length() - 1);
        }
        return switch (text) {
            case "true", "True" -> true;
            case "false", "False" -> false;
            default -> Values.number(text).orElse(text);
        };
    }

    boolean isTrue(String condition, Names scope) {
        Object value = value(condition, scope);
        if (value instanceof String text && literal(text) instanceof String) {
            throw new ScriptError("the condition " + BadInputException.quote(condition) + " gives "
                    + BadInputException.quote(text) + ", which is neither true nor false");
        }
        return Values.isTrue(literal(value));
    }
}
