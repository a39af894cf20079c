package org.rotorkin.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.rotorkin.cga.Cga;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Pga;
import org.rotorkin.ga.expr.Expression;
import org.rotorkin.ga.expr.ExpressionException;

/**
 * Claims that are true, or true but for a sign, a component or a thin set, on every kind. Each verdict is held against plain
 * numbers. With -Drotorkin.samples=10000 there are ten times as many.
 */
class SoundnessTest {
    private static final int CLAIMS = 2000 * (int) Math.sqrt(Integer.getInteger("rotorkin.samples", 100) / 100.0);
    private static final Prover PROVER = Prover.within(Duration.ofMillis(150));

    private static final List<Algebra> ALGEBRAS = List.of(
            Algebra.of(2, 0, 0),
            Algebra.of(1, 1, 0),
            Algebra.of(2, 0, 0),
            G3.ALGEBRA,
            G3.ALGEBRA,
            Algebra.of(2, 1, 0),
            Algebra.of(1, 2, 0),
            Algebra.of(2, 0, 1),
            Algebra.of(4, 0, 0),
            Algebra.of(1, 3, 0),
            Pga.ALGEBRA,
            Cga.ALGEBRA);

    private static final List<String> KINDS = List.of(
            "scalar",
            "vector",
            "bivector",
            "trivector",
            "pseudoscalar",
            "even",
            "odd",
            "multivector",
            "blade",
            "blade2",
            "unit",
            "unit",
            "rotor",
            "rotor",
            "versor",
            "motor",
            "point",
            "euclidean");

    /** X and Y are elements, and S and T scalars. */
    private static final List<String> LAWS = List.of(
            "X*~X == 1",
            "X*X == 1",
            "X*~X == grade(X*~X, 0)",
            "norm(X) == 1",
            "norm(X)*norm(X) == dot(X, ~X)",
            "norm(X*Y) == norm(X)*norm(Y)",
            "norm(S*X) == S*norm(X)",
            "norm(S*X) == norm(S)*norm(X)",
            "normalize(X + ~X) == 1",
            "normalize(S*X) == normalize(X)",
            "inv(X) == ~X/dot(X, ~X)",
            "X*inv(X) == 1",
            "involute(X) == X",
            "X^X == 0",
            "X*Y == Y*X",
            "X*Y == (X|Y) + (X^Y)",
            "~(X*Y) == ~Y*~X",
            "sandwich(X, e1) == grade(sandwich(X, e1), 1)",
            "norm(sandwich(X, Y)) == norm(Y)",
            "sqrt(S*S) == S",
            "sqrt(S*S) == norm(S)",
            "norm(S) == S",
            "sqrt(S*T) == sqrt(S)*sqrt(T)",
            "sqrt(S)*sqrt(S) == norm(S)",
            "norm(S + T) == norm(S) + norm(T)",
            "norm(T) + 0*sqrt(S*S*T) == T",
            "(S + norm(S))*(S - norm(S)) == 0",
            "sqrt(1 - cos(S)*cos(S)) == sin(S)",
            "norm(cos(S)) == cos(S)",
            "sin(S + T) == sin(S)*cos(T) + cos(S)*sin(T)",
            "cosh(S)*cosh(S) - sinh(S)*sinh(S) == 1",
            "norm(sinh(S)) == sinh(S)",
            "exp(S)*exp(T) == exp(S + T)",
            "exp(grade(X, 2))*exp(-grade(X, 2)) == 1",
            "exp(grade(X, 1))*exp(grade(Y, 1)) == exp(grade(X + Y, 1))",
            "grade(exp(grade(X, 2)), 0) == cos(norm(grade(X, 2)))",
            "grade(exp(grade(X, 1)), 0) == cosh(norm(grade(X, 1)))",
            "exp((S + norm(S))*e12) == cos(S + norm(S)) + (sin(S + norm(S)) + S - norm(S))*e12",
            "exp(S*e12) == cos(S) + sin(S)*e12",
            "sqrt(X*X) == X",
            "sqrt(S + grade(X, 1))*sqrt(S + grade(X, 1)) == S + grade(X, 1)",
            "exp(log(S + T*e1)) == S + T*e1",
            "exp(log(S)) == S",
            "log(S*S) == 2*log(norm(S))",
            "log(S*T) == log(S) + log(T)",
            "sqrt(X)*sqrt(X) == X",
            "S*T == 0",
            "S == 0",
            "X == Y",
            "X == 0");

    private static final List<String> ELEMENTS =
            List.of("x", "x", "x", "y", "y", "~x", "(-x)", "(x*y)", "(x^y)", "(s*x)", "(x + y)", "e1");
    private static final List<String> SCALARS = List.of(
            "s",
            "s",
            "t",
            "t",
            "(s - t)",
            "(s*t)",
            "grade(x, 0)",
            "dot(x, ~x)",
            "dot(x, y)",
            "dot(x, e1)",
            "norm(x)",
            "(2*s)");
    private static final List<String> HYPOTHESES = List.of(
            "S == 0",
            "S > 0",
            "S >= 0",
            "S < 0",
            "S != 0",
            "S*T == 0",
            "S == T",
            "S*S == 1",
            "X|Y == 0",
            "X^Y == 0",
            "X*X == 0",
            "X != 0",
            "commutator(X, Y) == 0");

    private static <T> T any(List<T> list, Random random) {
        return list.get(random.nextInt(list.size()));
    }

    private record Claim(Algebra algebra, String text, List<String> given, Map<String, String> kinds) {
        static Claim drawn(Random random) {
            Algebra algebra = any(ALGEBRAS, random);
            Map<String, String> terms = Map.of(
                    "X",
                    any(ELEMENTS, random),
                    "Y",
                    any(ELEMENTS, random),
                    "S",
                    any(SCALARS, random),
                    "T",
                    any(SCALARS, random));
            UnaryOperator<String> filled =
                    law -> Pattern.compile("[XYST]").matcher(law).replaceAll(found -> terms.get(found.group()));
            String text = filled.apply(any(LAWS, random));
            List<String> given = Stream.generate(() -> filled.apply(any(HYPOTHESES, random)))
                    .limit(Math.max(0, random.nextInt(-2, 3)))
                    .toList();
            List<String> possible = KINDS.stream()
                    .filter(kind -> switch (kind) {
                        case "motor", "point" -> algebra == Pga.ALGEBRA || algebra == Cga.ALGEBRA;
                        case "euclidean" -> algebra == Cga.ALGEBRA;
                        case "trivector" -> algebra.dimension() > 2;
                        default -> true;
                    })
                    .toList();
            Map<String, String> kinds = new TreeMap<>(
                    Map.of("s", "scalar", "t", "scalar", "x", any(possible, random), "y", any(possible, random)));
            kinds.keySet().removeIf(name -> !(text + given).matches(".*\\b" + name + "\\b.*"));
            return new Claim(algebra, text, given, kinds);
        }

        /** The left side minus the right in plain numbers; nothing where one has no value, or rounding rules it. */
        Optional<Multivector> excess(String comparison, Map<String, Multivector> values) {
            try {
                List<Multivector> sides = Arrays.stream(comparison.split("[=!<>]=?", -1))
                        .map(side -> Expression.parse(side).evaluate(algebra, values))
                        .toList();
                return Optional.of(sides.get(0)
                                .minus(sides.get(1))
                                .times(1 / (1 + sides.get(0).magnitude())))
                        .filter(unused -> sides.stream().allMatch(side -> side.magnitude() < 1e5));
            } catch (ExpressionException e) {
                return Optional.empty();
            }
        }

        boolean isMetBy(Map<String, Multivector> values) {
            return given.stream()
                    .allMatch(hypothesis -> excess(hypothesis, values)
                            .filter(excess -> {
                                double sign = excess.magnitude() < 1e-12
                                        ? 0
                                        : Math.copySign(1, excess.scalarPart().value());
                                return hypothesis.contains("==")
                                        ? sign == 0
                                        : hypothesis.contains("!=")
                                                ? sign != 0
                                                : hypothesis.contains(">=")
                                                        ? sign >= 0
                                                        : sign == (hypothesis.contains(">") ? 1 : -1);
                            })
                            .isPresent());
        }

        /** A root, a quotient or a large exponential of rounding error is noise, which changes with the elements' last digits. */
        boolean failsAt(Map<String, Multivector> values) {
            Optional<Multivector> found = excess(text, values).filter(excess -> excess.magnitude() > 1e-3);
            return found.isPresent()
                    && !isSwamped(values)
                    && isMetBy(values)
                    && IntStream.rangeClosed(-8, 8).allMatch(k -> {
                        Map<String, Multivector> scaled = new HashMap<>(values);
                        scaled.replaceAll((name, value) -> value.times(1 + k * 3e-14));
                        return excess(text, scaled)
                                .filter(excess -> excess.isCloseTo(found.get(), 1e-5))
                                .isPresent();
                    });
        }

        /** Beside exp(15), a 1 has few digits left. */
        private boolean isSwamped(Map<String, Multivector> values) {
            return text.matches(".*(exp|cosh)\\(.*")
                    && values.values().stream().anyMatch(value -> value.magnitude() > 2.5);
        }
    }

    private static String outcome(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Claim claim = Claim.drawn(random);
        Verdict verdict;
        try {
            verdict = PROVER.prove(claim.text(), claim.algebra(), claim.kinds(), claim.given());
        } catch (IllegalArgumentException e) {
            return "refused";
        }
        if (verdict instanceof Verdict.Refuted refuted) {
            boolean holds = claim.excess(claim.text(), refuted.counterexample())
                    .filter(excess -> excess.magnitude() < 1e-13)
                    .isPresent();
            return holds ? "wrongly refuted: " + claim + " at " + refuted.counterexample() : "refuted";
        }
        Elements elements = new Elements(claim.algebra(), random);
        for (int i = 0; i < 150 && verdict instanceof Verdict.Proved; i++) {
            Map<String, Multivector> values = new TreeMap<>();
            claim.kinds().forEach((name, kind) -> values.put(name, elements.of(kind)));
            if (claim.failsAt(values)) {
                return "wrongly proved: " + claim + " at " + values;
            }
        }
        return verdict instanceof Verdict.Proved ? "proved" : "undecided";
    }

    @Test
    @Tag("survey")
    void noVerdictIsContradictedByNumbers() {
        Map<String, Long> outcomes = IntStream.range(0, CLAIMS)
                .parallel()
                .mapToObj(SoundnessTest::outcome)
                .collect(Collectors.groupingBy(outcome -> outcome, Collectors.counting()));

        assertThat(outcomes).containsOnlyKeys("proved", "refuted", "undecided", "refused");
        assertThat(outcomes.get("proved")).isGreaterThan(CLAIMS / 4);
        assertThat(outcomes.get("refuted")).isGreaterThan(CLAIMS / 4);
    }
}
