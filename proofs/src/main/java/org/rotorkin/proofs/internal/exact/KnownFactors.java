package org.rotorkin.proofs.internal.exact;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Factors the polynomials of one claim, alike in all its cases. Most are squares, or multiples of factors that were met before,
 * which is quick to see. One that takes long stays whole: a proof may then fail, but is never wrong.
 */
final class KnownFactors {
    private static final int MOST_TERMS = 500;

    /** The share of the claim's time that one polynomial may take. */
    private static final int PARTS_OF_TIME = 20;

    private final Map<Polynomial, List<Polynomial>> known = new HashMap<>();
    private final Set<Polynomial> met = new LinkedHashSet<>();
    private final Deadline deadline;

    private static final class TooSlow extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    KnownFactors(Deadline deadline) {
        this.deadline = deadline;
    }

    /** Monic factors, each as often as it divides. */
    List<Polynomial> of(Polynomial polynomial) {
        Monomial common = polynomial.common();
        Polynomial rest = polynomial.over(common).monic();
        if (!known.containsKey(rest)) {
            List<Polynomial> found = rest.size() == 1 ? List.of() : split(rest);
            known.put(rest, found);
            met.addAll(found);
        }
        return Stream.concat(
                        common.variables().mapToObj(Polynomial::variable),
                        Objects.requireNonNull(known.get(rest)).stream())
                .toList();
    }

    private List<Polynomial> split(Polynomial monic) {
        deadline.check();
        for (Polynomial factor : List.copyOf(met)) {
            Optional<Polynomial> quotient = monic.over(factor);
            if (quotient.isPresent()) {
                return Stream.concat(Stream.of(factor), of(quotient.get()).stream())
                        .toList();
            }
        }
        Optional<Polynomial> root = monic.rootOfMultiple();
        if (root.isPresent()) {
            return of(root.get()).stream()
                    .flatMap(factor -> Stream.of(factor, factor))
                    .toList();
        }
        if (monic.size() > MOST_TERMS || monic.terms().keySet().stream().allMatch(monomial -> monomial.degree() < 2)) {
            return List.of(monic);
        }
        try {
            return Factoring.factors(
                            monic, Deadline.after(deadline.limit().dividedBy(PARTS_OF_TIME), reason -> new TooSlow()))
                    .stream()
                    .map(Polynomial::monic)
                    .toList();
        } catch (TooSlow e) {
            return List.of(monic);
        }
    }
}
