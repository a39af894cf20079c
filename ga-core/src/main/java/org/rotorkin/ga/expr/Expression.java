package org.rotorkin.ga.expr;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;

/**
 * A parsed expression in multivectors. Whatever {@link Multivector#toString} prints parses back to the same value.
 *
 * <p>From tightest to loosest: the prefixes {@code -} and {@code ~} (reverse); {@code ^} (outer); {@code |} (inner)
 * and {@code &} (regressive); {@code *} and {@code /}; {@code +} and {@code -}. Names are blades such as {@code e12},
 * the pseudoscalar {@code I}, {@code pi}, functions, and the caller's variables.
 */
public final class Expression {
    /** The most characters; a dense multivector of ten dimensions prints in under half as many. */
    public static final int MAX_LENGTH = 100_000;

    /** The deepest nesting of brackets. */
    public static final int MAX_NESTING = 100;

    private final String text;
    private final List<Parser.Item> postfix;

    private Expression(String text) {
        this.text = text;
        this.postfix = Parser.postfix(text);
    }

    /**
     * Reads an expression.
     *
     * @throws ExpressionException at the first fault of syntax
     */
    public static Expression parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new ExpressionException(
                    MAX_LENGTH + 1, "an expression may have at most " + MAX_LENGTH + " characters");
        }
        return new Expression(text);
    }

    /**
     * The value in plain numbers.
     *
     * @throws ExpressionException if a name is unknown or an operation has no value
     */
    public Multivector evaluate(Algebra algebra) {
        return evaluate(algebra, Map.of());
    }

    /** The value, with these values for named variables. */
    public Multivector evaluate(Algebra algebra, Map<String, Multivector> variables) {
        return evaluate(algebra, variables, digits -> Scalar.of(Double.parseDouble(digits)));
    }

    /** The value, with each number's digits read by a function, for instance into an exact fraction. */
    public Multivector evaluate(Algebra algebra, Map<String, Multivector> variables, Function<String, Scalar> numbers) {
        Deque<Multivector> stack = new ArrayDeque<>();
        for (Parser.Item item : postfix) {
            Token token = item.token();
            try {
                Multivector value;
                if (item.arity() == 0) {
                    value = token.kind() == Token.Kind.NUMBER
                            ? algebra.scalar(numbers.apply(token.text()))
                            : named(token, algebra, variables, numbers);
                    // Blades take the kind of the numbers too, so that e1/3 or exp(e12) is as exact as they are.
                    value = value.times(numbers.apply("1"));
                } else {
                    Multivector last = stack.pop();
                    value = item.arity() == 1
                            ? Operations.apply(token.text(), last)
                            : Operations.apply(token.text(), stack.pop(), last);
                }
                stack.push(value.requireFinite("the value"));
            } catch (ArithmeticException | IllegalArgumentException e) {
                ExpressionException problem = token.problem(String.valueOf(e.getMessage()));
                problem.initCause(e);
                throw problem;
            }
        }
        return stack.pop();
    }

    private static Multivector named(
            Token name, Algebra algebra, Map<String, Multivector> variables, Function<String, Scalar> numbers) {
        Multivector variable = variables.get(name.text());
        if (variable != null) {
            return variable;
        }
        return switch (name.text()) {
            case "pi", "π" -> algebra.scalar(Math.PI);
            case "I" -> algebra.scalar(numbers.apply("1")).undual();
            default -> blade(name, algebra);
        };
    }

    private static Multivector blade(Token name, Algebra algebra) {
        try {
            return algebra.blade(name.text());
        } catch (IllegalArgumentException e) {
            if (name.text().matches("e(\\d|o|inf).{0,40}")) {
                throw e;
            }
            throw new IllegalArgumentException(
                    name.shown()
                            + (Operations.isFunction(name.text())
                                    ? " needs its arguments in brackets"
                                    : " is neither a blade nor a variable"),
                    e);
        }
    }

    @Override
    public String toString() {
        return text;
    }
}
