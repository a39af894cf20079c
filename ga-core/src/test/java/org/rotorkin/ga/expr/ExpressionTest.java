package org.rotorkin.ga.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.G3;

class ExpressionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "-(1 + 2*e12) * e1; -e1 + 2*e2",
                "e1 * e1 ^ e2; e2",
                "e1 | e1 ^ e2; e2",
                "e12 * e1 | e1; e12",
                "~e12 * e1; e2",
                "1 - 2 - 3; -4",
                "8 / 2 / 2; 2",
                "e12 & e23; e2",
                "meet(e1, e12); e1",
                "dual(e12); e3",
                "grade(1 + e1 + e12, 2); e12",
                "e31; -e13",
                "2E+12; 2E+12",
                "1e-3 − .5; -0.499",
                "e1 / e2; e12",
                "pow(e12, -3); e12",
                "sqrt(4); 2",
                "I*I; -1"
            })
    void operatorsBindAsDocumented(String text, String value) {
        assertThat(Expression.parse(text).evaluate(G3.ALGEBRA)).hasToString(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "1 + 2e12; 5; write 2*e12 or 2E+12", "1 + * 2; 5; found '*'", "(1 + e1; 8; bracket at column 1",
                        "2 e1; 3; a product needs '*'", "e1 $ e2; 4; '$'",
                "1 + e4; 5; has no blade e4", "e11; 1; repeats an index", "x; 1; neither a blade nor a variable",
                        "2*foo(1); 3; not a function", "grade(e1); 1; two arguments",
                "grade(e1, 0.5); 1; whole number", "3 + inv(1 + e1); 5; zero divisor", "1/0; 2; division by zero",
                        "log(0); 1; no principal logarithm", "sqrt(e1); 1; no principal",
                "log(e1 + e12*0.5 + e123*0); 1; no principal", "exp(1000); 1; not finite", "1E+999; 1; not finite",
                        "join(1 + e1, e2); 1; not a blade", "\"\"; 1; found the end"
            })
    void aFaultPointsAtItsColumn(String text, int column, String cause) {
        assertThatThrownBy(() -> Expression.parse(text).evaluate(G3.ALGEBRA))
                .hasMessageStartingWith("column " + column + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void sizeIsLimitedButLongSumsAreFine() {
        assertThatThrownBy(() -> Expression.parse("(".repeat(5000) + "1")).hasMessageContaining("at most 100 deep");
        assertThatThrownBy(() -> Expression.parse("1+".repeat(60_000) + "1"))
                .hasMessageContaining("at most 100000 characters");
        assertThat(Expression.parse("1+".repeat(20_000) + "-".repeat(20_000) + "1")
                        .evaluate(G3.ALGEBRA))
                .hasToString("20001");
    }

    @Property(tries = 2000, seed = "1")
    void anyTextGivesAValueOrAMessage(@ForAll long seed) {
        String[] pieces = {
            "e1",
            "e12",
            "eo",
            "einf",
            "e123oinf",
            "2",
            "0",
            "1E+200",
            "+",
            "-",
            "*",
            "/",
            "^",
            "|",
            "&",
            "~",
            "(",
            ")",
            ")",
            ",",
            "exp(",
            "log(",
            "sqrt(",
            "inv(",
            "meet("
        };
        Random random = new Random(seed);
        String text = random.ints(random.nextInt(1, 9), 0, pieces.length)
                .mapToObj(i -> pieces[i])
                .collect(Collectors.joining(" "));
        try {
            assertThat(Expression.parse(text).evaluate(Algebra.conformal()).magnitude())
                    .isFinite();
        } catch (ExpressionException e) {
            assertThat(e.column()).isBetween(1, text.length() + 1);
        }
    }
}
