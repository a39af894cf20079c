package org.rotorkin.proofs;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.UndefinedException;
import org.rotorkin.proofs.internal.exact.Deadline;
import org.rotorkin.proofs.internal.exact.Ring;
import org.rotorkin.proofs.internal.exact.Sample;
import org.rotorkin.proofs.internal.exact.Variables;

/** Takes one claim through all its cases to a verdict. */
final class Inquiry {
    private final Deadline deadline;

    /** Whether values were found at which the hypotheses hold and the sides have values. Without any, all claims would hold. */
    private boolean hasWitness;

    /** Why a case has no values, if it divides by zero or the like. */
    private @Nullable IllegalArgumentException undefined;

    private boolean hasDefinedCase;

    Inquiry(Duration limit) {
        this.deadline = Deadline.after(limit, TimeLimitException::new);
    }

    /** @param gap is asked if all cases hold, and tells of any values of the sides that they leave out */
    Verdict decide(Function<Variables, List<Multivector>> differences, Supplier<Optional<String>> gap) {
        List<Verdict> verdicts;
        try {
            verdicts = Ring.everyCase(deadline, ring -> ofCase(ring, differences), Verdict.Refuted.class::isInstance);
            Optional<String> leftOut = hasDefinedCase && verdicts.stream().allMatch(Verdict.Proved.class::isInstance)
                    ? gap.get()
                    : Optional.empty();
            if (leftOut.isPresent()) {
                return new Verdict.Undecided(leftOut.get());
            }
        } catch (TimeLimitException e) {
            return new Verdict.Undecided(String.valueOf(e.getMessage()));
        }
        if (undefined != null && !hasDefinedCase) {
            throw undefined;
        }
        return verdicts.stream()
                .filter(Verdict.Refuted.class::isInstance)
                .findFirst()
                .or(() -> verdicts.stream()
                        .filter(Verdict.Undecided.class::isInstance)
                        .findFirst())
                .orElse(
                        hasWitness
                                ? new Verdict.Proved()
                                : new Verdict.Undecided(
                                        verdicts.isEmpty()
                                                ? "no elements are of these kinds and meet the hypotheses, so there is nothing to prove"
                                                : "no values were found that meet the hypotheses and give both sides a value"));
    }

    /** Whether it is shown that no values meet some assumptions. */
    boolean excludes(Consumer<Variables> assumptions) {
        Function<Ring, Boolean> isLeft = ring -> {
            try {
                Variables variables = new Variables(ring);
                assumptions.accept(variables);
                variables.solve();
                return true;
            } catch (IllegalArgumentException e) {
                return !(e.getCause() instanceof UndefinedException);
            } catch (UnsupportedOperationException | UndefinedException e) {
                return true;
            }
        };
        return !Ring.everyCase(deadline, isLeft, left -> left).contains(true);
    }

    private Verdict ofCase(Ring ring, Function<Variables, List<Multivector>> differences) {
        Variables variables = new Variables(ring);
        try {
            List<Multivector> left = differences.apply(variables).stream()
                    .filter(difference -> !difference.isZero())
                    .toList();
            hasDefinedCase = true;
            return left.isEmpty() ? confirmed(ring) : refuted(left, variables, ring);
        } catch (IllegalArgumentException e) {
            if (e.getCause() instanceof UndefinedException) {
                undefined = undefined == null ? e : undefined;
                // A claim says nothing where a side has no value.
                return new Verdict.Proved();
            }
            if (!(e.getCause() instanceof ArithmeticException)) {
                throw e;
            }
            return undecided(e);
        } catch (UnsupportedOperationException | UndefinedException e) {
            return undecided(e);
        }
    }

    private Verdict undecided(RuntimeException cause) {
        hasDefinedCase = true;
        return new Verdict.Undecided(String.valueOf(cause.getMessage()));
    }

    private Verdict confirmed(Ring ring) {
        if (!ring.conditions().areDivisorsRegular()) {
            return new Verdict.Undecided("a divisor may be zero on a whole region");
        }
        hasWitness = hasWitness || Sample.ofCase(ring).findAny().isPresent();
        return new Verdict.Proved();
    }

    private static Verdict refuted(List<Multivector> differences, Variables variables, Ring ring) {
        return Sample.ofCase(ring)
                .flatMap(sample -> differences.stream()
                        .flatMap(difference -> sample.of(difference).stream())
                        .filter(difference -> !difference.isZero())
                        .limit(1)
                        .flatMap(
                                difference -> example(variables, sample)
                                        .<Verdict>map(values -> new Verdict.Refuted(values, difference))
                                        .stream()))
                .findFirst()
                .orElse(new Verdict.Undecided(
                        "the sides expand differently, yet no point was found at which they differ"));
    }

    private static Optional<Map<String, Multivector>> example(Variables variables, Sample sample) {
        Map<String, Multivector> values = new LinkedHashMap<>();
        variables.byName().forEach((name, variable) -> sample.of(variable).ifPresent(value -> values.put(name, value)));
        return Optional.of(values)
                .filter(unused -> values.size() == variables.byName().size());
    }
}
