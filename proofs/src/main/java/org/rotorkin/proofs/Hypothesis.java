package org.rotorkin.proofs;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.expr.Expression;
import org.rotorkin.ga.expr.ExpressionException;
import org.rotorkin.proofs.internal.exact.Variables;
import org.rotorkin.robots.input.BadInputException;

/** A comparison of two expressions, such as {@code a|b == 0} or {@code t > 0}, that a claim may rest on. */
record Hypothesis(String text, Expression left, String sign, Expression right) {
    private static final Pattern SIGN = Pattern.compile("==|!=|>=|<=|>|<");

    static Hypothesis parse(String text) {
        List<MatchResult> signs = SIGN.matcher(text).results().toList();
        if (signs.size() != 1) {
            throw new IllegalArgumentException(
                    "a hypothesis is two expressions with one of ==, !=, <, <=, > and >= between them, not "
                            + BadInputException.quote(text));
        }
        MatchResult sign = signs.get(0);
        try {
            // The padding keeps the columns of messages.
            return new Hypothesis(
                    text,
                    Expression.parse(text.substring(0, sign.start())),
                    sign.group(),
                    Expression.parse(" ".repeat(sign.end()) + text.substring(sign.end())));
        } catch (ExpressionException e) {
            throw problem(text, e);
        }
    }

    private static IllegalArgumentException problem(String text, IllegalArgumentException fault) {
        return new IllegalArgumentException(
                "in the hypothesis " + BadInputException.quote(text) + ", " + fault.getMessage(), fault.getCause());
    }

    boolean mentions(String variable) {
        return mentions(text, variable);
    }

    static boolean mentions(String text, String variable) {
        return Arrays.asList(text.split("[^\\p{L}\\d_]+", -1)).contains(variable);
    }

    void assume(Variables variables, Function<Expression, Multivector> value) {
        try {
            Multivector excess = value.apply(left).minus(value.apply(right));
            if (sign.equals("==")) {
                variables.assumeZero(excess);
            } else if (sign.equals("!=")) {
                variables.assumeNotZero(excess);
            } else if (excess.grade(0).equals(excess)) {
                variables.assumePositive(excess.scalarPart().times(sign.startsWith(">") ? 1 : -1), sign.endsWith("="));
            } else {
                throw new IllegalArgumentException(sign + " compares scalars");
            }
        } catch (IllegalArgumentException e) {
            throw problem(text, e);
        }
    }
}
