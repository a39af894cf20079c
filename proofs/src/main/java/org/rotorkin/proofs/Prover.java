package org.rotorkin.proofs;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.expr.Expression;
import org.rotorkin.proofs.internal.exact.Variables;

/**
 * Decides identities of geometric algebra by expanding generic elements in exact fractions.
 *
 * <p>Signs, components and hypotheses split a claim into cases. It is proved if in each the difference of its sides expands
 * to nothing, and some values meet the hypotheses. It is refuted only at values where that difference is certainly not zero.
 * The time limit leaves nothing running. Immutable and thread-safe.
 */
public final class Prover {
    /** The time limit unless another is asked for. */
    public static final Duration DEFAULT_LIMIT = Duration.ofSeconds(30);

    private final Duration limit;

    private Prover(Duration limit) {
        this.limit = limit;
    }

    /** A prover that gives up on a claim after a time. */
    public static Prover within(Duration limit) {
        return new Prover(limit);
    }

    /**
     * Decides a claim such as {@code a*b == a|b + a^b}, in the syntax of {@link Expression}. Numbers are exact.
     *
     * @param kinds the kind of each variable; see {@link Given#element}
     * @throws IllegalArgumentException if the claim cannot be read, or a side has no value
     */
    public Verdict prove(String claim, Algebra algebra, Map<String, String> kinds) {
        return prove(claim, algebra, kinds, List.of());
    }

    /**
     * The same under hypotheses such as {@code a|b == 0}, {@code a != 0} or {@code t > 0}. Those that contradict each other
     * prove nothing.
     */
    public Verdict prove(String claim, Algebra algebra, Map<String, String> kinds, List<String> hypotheses) {
        int sign = claim.indexOf("==");
        if (sign < 0 || claim.indexOf("==", sign + 1) >= 0) {
            throw new IllegalArgumentException("a claim is two expressions with one == between them");
        }
        Expression left = Expression.parse(claim.substring(0, sign));
        // The padding keeps the columns of messages.
        Expression right = Expression.parse(" ".repeat(sign + 2) + claim.substring(sign + 2));
        List<Hypothesis> assumed = hypotheses.stream().map(Hypothesis::parse).toList();
        kinds.keySet().forEach(name -> {
            if (!name.matches("\\p{L}[\\p{L}\\d_]*") || name.matches("e[\\d_]*(o|inf|oinf|\\d)")) {
                throw new IllegalArgumentException("'" + name + "' cannot name a variable: it is a blade, or no word");
            }
        });
        Setting setting = new Setting(algebra, kinds, assumed);
        Inquiry inquiry = new Inquiry(limit);
        return inquiry.decide(
                variables -> {
                    Function<Expression, Multivector> value = setting.assume(variables, "");
                    variables.solve();
                    return List.of(value.apply(left).minus(value.apply(right)));
                },
                () -> setting.openCut(claim, inquiry).map(Cut::reason));
    }

    /** What a claim rests on. */
    private record Setting(Algebra algebra, Map<String, String> kinds, List<Hypothesis> assumed) {
        /**
         * Makes the variables, assumes the hypotheses, and gives the way to evaluate.
         *
         * @param bound a text about whose variables more will be assumed
         */
        Function<Expression, Multivector> assume(Variables variables, String bound) {
            new TreeMap<>(kinds).forEach((name, kind) -> {
                if (Hypothesis.mentions(bound, name)
                        || assumed.stream().anyMatch(hypothesis -> hypothesis.mentions(name))) {
                    variables.unknown(name, algebra, kind);
                } else {
                    variables.element(name, algebra, kind);
                }
            });
            Function<Expression, Multivector> value = expression -> {
                Multivector pi = algebra.scalar(variables.pi());
                Map<String, Multivector> values = new HashMap<>(Map.of("pi", pi, "π", pi));
                values.putAll(variables.byName());
                return expression.evaluate(algebra, values, variables::number);
            };
            assumed.forEach(hypothesis -> hypothesis.assume(variables, value));
            return value;
        }

        /** One that is not shown to be avoided. A hypothesis that has a cut cannot vouch for those of the hypotheses. */
        Optional<Cut> openCut(String claim, Inquiry inquiry) {
            Setting plain = new Setting(
                    algebra,
                    kinds,
                    assumed.stream()
                            .filter(hypothesis -> Cut.in(hypothesis.text()).isEmpty())
                            .toList());
            return assumed.stream()
                    .flatMap(hypothesis -> Cut.in(hypothesis.text()).stream())
                    .filter(cut -> !plain.avoids(cut, inquiry))
                    .findFirst()
                    .or(() -> Cut.in(claim).stream()
                            .filter(cut -> !avoids(cut, inquiry))
                            .findFirst());
        }

        private boolean avoids(Cut cut, Inquiry inquiry) {
            Expression argument = Expression.parse(cut.argument());
            // Some signs show only once the hypotheses are solved, and others only if all is solved together.
            return Stream.of(true, false)
                    .anyMatch(solvesFirst -> inquiry.excludes(variables -> {
                        Function<Expression, Multivector> value = assume(variables, cut.argument());
                        if (solvesFirst) {
                            variables.solve();
                        }
                        variables.assumeOnCut(value.apply(argument));
                    }));
        }
    }

    /**
     * Decides whether a formula is zero. It is written as for numbers, on variables that it takes from {@link Given}, and is
     * called once for each case. It stays undecided if it takes {@link Multivector#log} or {@link Multivector#sqrt} of what may
     * be a negative scalar or the like, since numbers have a value there that no formula gives.
     */
    public Verdict prove(Function<Given, Multivector> difference) {
        return proveAll(given -> List.of(difference.apply(given)));
    }

    /** The same for several formulas, all of which must be zero. */
    public Verdict proveAll(Function<Given, List<Multivector>> differences) {
        List<Variables> cases = new ArrayList<>();
        return new Inquiry(limit)
                .decide(
                        variables -> {
                            cases.add(variables);
                            return differences.apply(new Given(variables));
                        },
                        () -> Optional.of(
                                        "the formula is zero wherever each log and sqrt has its principal value, but one may have another, as at a negative scalar or the rotor -1")
                                .filter(unused -> cases.stream().anyMatch(Variables::mayHaveMetCut)));
    }
}
