package org.rotorkin.proofs;

import java.util.Map;
import java.util.stream.Collectors;
import org.rotorkin.ga.Multivector;

/** What the {@link Prover} found. */
public sealed interface Verdict {
    /** The two sides are equal for all values at which both are defined and the hypotheses hold, and there are such values. */
    record Proved() implements Verdict {
        @Override
        public String toString() {
            return "proved";
        }
    }

    /**
     * They differ.
     *
     * @param counterexample a value for each variable
     * @param difference the left side minus the right side there
     */
    record Refuted(Map<String, Multivector> counterexample, Multivector difference) implements Verdict {
        @Override
        public String toString() {
            String example = counterexample.entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + entry.getValue())
                    .collect(Collectors.joining("; "));
            return "refuted" + (example.isEmpty() ? "" : "\ncounterexample: " + example) + "\nleft minus right: "
                    + difference;
        }
    }

    /**
     * Neither could be shown.
     *
     * @param reason why not
     */
    record Undecided(String reason) implements Verdict {
        @Override
        public String toString() {
            return "undecided: " + reason;
        }
    }
}
