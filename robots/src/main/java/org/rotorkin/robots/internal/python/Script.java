package org.rotorkin.robots.internal.python;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rotorkin.robots.input.BadInputException;

/** Parses a Python expression into a function of the names in scope. */
public final class Script {
    /** A parsed part. */
    private interface Node {
        Object in(Names names);
    }

    /** The scope has no such name. */
    public static final class UnknownName extends ScriptError {
        private static final long serialVersionUID = 1;

        UnknownName(String name) {
            super("the name " + BadInputException.quote(name) + " is not defined");
        }
    }

    private static final List<String> COMPARISONS =
            List.of("==", "!=", "<=", ">=", "<", ">", "in", "not in", "is not", "is");

    /** From the loosest to the tightest. Each level groups from the left. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("|"),
            List.of("^"),
            List.of("&"),
            List.of("<<", ">>"),
            List.of("+", "-"),
            List.of("*", "/", "//", "%"));

    /** Each pair of brackets takes some twenty calls of the parser, and as much stack. */
    private static final int MAX_BRACKETS = 50;

    private final Values values;
    private final Operators operators;
    private final Tokens tokens;
    private int brackets;

    private Script(String source, Values values) {
        values.budget().spend(source.length() / 2);
        this.values = values;
        this.operators = new Operators(values);
        this.tokens = new Tokens(source);
    }

    public static Object evaluate(String source, Names names, Values values) {
        Script script = new Script(source, values);
        Node whole = script.items("", true);
        return script.value(whole, names);
    }

    private Object value(Node node, Names names) {
        return values.budget().deeper(() -> node.in(names));
    }

    private Node nested(Supplier<Node> part) {
        if (++brackets > MAX_BRACKETS) {
            throw new ScriptError("an expression may be nested at most " + MAX_BRACKETS + " deep");
        }
        Node node = part.get();
        brackets--;
        return node;
    }

    private Node expression() {
        return nested(() -> {
            if (tokens.takes("lambda")) {
                return lambda();
            }
            Node first = condition();
            if (!tokens.takes("if")) {
                return first;
            }
            Node condition = condition();
            tokens.require("else");
            Node otherwise = expression();
            return names -> value(Values.isTrue(value(condition, names)) ? first : otherwise, names);
        });
    }

    private Node condition() {
        return logical("or", () -> logical("and", this::negation));
    }

    private Node lambda() {
        List<String> parameters = tokens.sees(":") ? List.of() : targets();
        tokens.require(":");
        Node body = expression();
        return names -> (Callable) arguments -> value(body, bound(parameters, arguments.values(), names));
    }

    private List<String> targets() {
        boolean isBracketed = tokens.takes("(");
        List<String> targets = new ArrayList<>();
        do {
            targets.add(tokens.name("a name"));
        } while (tokens.takes(","));
        if (isBracketed) {
            tokens.require(")");
        }
        return targets;
    }

    private static Names bound(List<String> targets, List<Object> given, Names outer) {
        if (targets.size() != given.size()) {
            throw new ScriptError(targets.size() + " names cannot take " + given.size() + " values");
        }
        return name -> targets.contains(name) ? Optional.of(given.get(targets.indexOf(name))) : outer.find(name);
    }

    private Node logical(String word, Supplier<Node> operand) {
        Node left = operand.get();
        while (tokens.takes(word)) {
            Node first = left;
            Node second = operand.get();
            left = names -> {
                Object decisive = value(first, names);
                return Values.isTrue(decisive) == word.equals("or") ? decisive : value(second, names);
            };
        }
        return left;
    }

    private Node negation() {
        return tokens.takes("not") ? unary("not", nested(this::negation)) : comparison();
    }

    private Node unary(String operator, Node operand) {
        return names -> operators.unary(operator, value(operand, names));
    }

    private Node comparison() {
        List<Node> operands = new ArrayList<>(List.of(infix(0)));
        List<String> signs = new ArrayList<>();
        for (Optional<String> sign = tokens.takeAny(COMPARISONS);
                sign.isPresent();
                sign = tokens.takeAny(COMPARISONS)) {
            signs.add(sign.get());
            operands.add(infix(0));
        }
        return signs.isEmpty()
                ? operands.get(0)
                : names -> {
                    Object left = value(operands.get(0), names);
                    for (int i = 0; i < signs.size(); i++) {
                        Object right = value(operands.get(i + 1), names);
                        if (!operators.holds(signs.get(i), left, right)) {
                            return false;
                        }
                        left = right;
                    }
                    return true;
                };
    }

    private Node infix(int level) {
        if (level == LEVELS.size()) {
            return signed();
        }
        Node left = infix(level + 1);
        for (Optional<String> sign = tokens.takeAny(LEVELS.get(level));
                sign.isPresent();
                sign = tokens.takeAny(LEVELS.get(level))) {
            left = binary(sign.get(), left, infix(level + 1));
        }
        return left;
    }

    private Node binary(String operator, Node left, Node right) {
        return names -> operators.binary(operator, value(left, names), value(right, names));
    }

    /** A power binds tighter than a sign on its left, and looser than one on its right. */
    private Node signed() {
        Optional<String> sign = tokens.takeAny(List.of("-", "+", "~"));
        if (sign.isPresent()) {
            return unary(sign.get(), nested(this::signed));
        }
        Node base = postfixed();
        return tokens.takes("**") ? binary("**", base, nested(this::signed)) : base;
    }

    private Node postfixed() {
        Node node = atom();
        while (true) {
            Node owner = node;
            if (tokens.takes(".")) {
                String member = tokens.name("a name after the dot");
                node = names -> new Members(values).of(value(owner, names), member);
            } else if (tokens.takes("[")) {
                node = subscript(owner);
            } else if (tokens.takes("(")) {
                node = call(owner);
            } else {
                return node;
            }
        }
    }

    private Node subscript(Node owner) {
        Supplier<Node> bound = () -> tokens.sees(":") || tokens.sees("]") ? names -> Values.NONE : expression();
        Node start = bound.get();
        if (tokens.takes("]")) {
            return names -> operators.subscript(value(owner, names), value(start, names));
        }
        tokens.require(":");
        Node stop = bound.get();
        Node step = tokens.takes(":") ? bound.get() : names -> Values.NONE;
        tokens.require("]");
        return names ->
                operators.slice(value(owner, names), value(start, names), value(stop, names), value(step, names));
    }

    private Node call(Node function) {
        List<Function<Names, List<Object>>> positional = new ArrayList<>();
        Map<String, Node> named = new LinkedHashMap<>();
        List<Node> spreadByName = new ArrayList<>();
        for (boolean more = true; more && !tokens.sees(")"); more = tokens.takes(",")) {
            if (tokens.seesNamedArgument()) {
                String name = tokens.name("an argument's name");
                tokens.require("=");
                named.put(name, expression());
            } else if (tokens.takes("**")) {
                spreadByName.add(expression());
            } else {
                boolean isSpread = tokens.takes("*");
                Node first = expression();
                Node argument = tokens.sees("for") ? comprehension(first) : first;
                positional.add(
                        names -> isSpread ? values.items(value(argument, names)) : List.of(value(argument, names)));
            }
        }
        tokens.require(")");
        return names -> {
            Callable callee = Builtins.callable(value(function, names));
            List<Object> arguments = new ArrayList<>();
            positional.forEach(argument -> arguments.addAll(argument.apply(names)));
            Map<String, Object> byName = new LinkedHashMap<>();
            for (Node spread : spreadByName) {
                Object dict = value(spread, names);
                values.items(dict).forEach(key -> byName.put(Values.text(key), operators.subscript(dict, key)));
            }
            named.forEach((name, argument) -> byName.put(name, value(argument, names)));
            return callee.call(new Callable.Arguments(arguments, byName));
        };
    }

    private Node atom() {
        Optional<Object> constant = tokens.takeConstant();
        if (constant.isPresent()) {
            return names -> constant.get();
        }
        if (tokens.takes("(")) {
            return items(")", true);
        }
        if (tokens.takes("[")) {
            return items("]", false);
        }
        String name = tokens.name("a value");
        return names -> names.find(name).orElseThrow(() -> new UnknownName(name));
    }

    /** Up to a closing sign: a list, a tuple, a comprehension, or one expression in round brackets. */
    private Node items(String close, boolean isTuple) {
        List<Node> items = new ArrayList<>();
        boolean hasComma = true;
        while (hasComma && (!tokens.sees(close) || (close.isEmpty() && items.isEmpty()))) {
            items.add(expression());
            hasComma = tokens.takes(",");
        }
        boolean isSingle = items.size() == 1 && !hasComma;
        Node whole = isSingle && tokens.sees("for")
                ? comprehension(items.get(0))
                : isSingle && isTuple
                        ? items.get(0)
                        : names -> values.sequence(
                                items.stream().map(item -> value(item, names)).toList(), isTuple);
        tokens.require(close);
        return whole;
    }

    /** Each clause gives the list of what those after it give. */
    private Node comprehension(Node item) {
        if (tokens.takes("if")) {
            Node condition = condition();
            Node rest = nested(() -> comprehension(item));
            return names -> Values.isTrue(value(condition, names)) ? value(rest, names) : values.list(List.of());
        }
        if (!tokens.takes("for")) {
            return names -> values.list(List.of(value(item, names)));
        }
        List<String> targets = targets();
        tokens.require("in");
        Node source = condition();
        Node rest = nested(() -> comprehension(item));
        return names -> {
            List<Object> all = new ArrayList<>();
            for (Object each : values.items(value(source, names))) {
                all.addAll(values.items(
                        value(rest, bound(targets, targets.size() == 1 ? List.of(each) : values.items(each), names))));
            }
            return values.list(all);
        };
    }
}
