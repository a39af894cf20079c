package org.rotorkin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EvalCommandTest {
    @Test
    void anExpressionMayStartWithAMinus() {
        assertThat(Run.of("", "eval", "-(1 + 2*e12) * e1", "--algebra", "pga", "--format", "json")
                        .out())
                .isEqualTo("{\"e1\":-1.0,\"e2\":2.0}\n");
        assertThat(Run.of("eval -e1 --format latex").out()).isEqualTo("-e_{1}\n");
    }

    @Test
    void conformalResultsAreInTheNullBasis() {
        assertThat(Run.of("eval e4+e5+(eo|einf) --algebra cga").out()).isEqualTo("-1 + einf\n");
    }

    @Test
    void tenDimensionsSeparateTheirIndices() {
        assertThat(Run.of("eval e10*e1 --algebra 10,0,0 --format csv").out())
                .isEqualTo("blade,coefficient\ne1_10,-1.0\n");
    }

    @Test
    void badInputGetsOneMessage() {
        Run.of("eval 2e12").assertRefused("2*e12 or 2E+12");
        Run.of("eval inv(1+e1)").assertRefused("zero divisor");
        Run.of("eval 1 --algebra 11,0,0").assertRefused("at most 10");
        Run.of("eval 1 --algebra sta").assertRefused("--algebra");
    }

    @Test
    void anAlgebraMayHaveItsOwnMetricAndNames() {
        assertThat(Run.of("", "eval", "x*t + t*t", "--basis", "t,x", "--metric", "-1,1")
                        .out())
                .isEqualTo("-1 - t^x\n");
        assertThat(Run.of("", "eval", "e1*e2", "--metric", "1,0.5; 0.5,1").out())
                .isEqualTo("0.5 + e12\n");
        assertThat(Run.of("", "eval", "e1", "--metric", "1,0.5;0.4,1").err()).contains("symmetric");
    }
}
