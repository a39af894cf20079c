package org.rotorkin.proofs;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A logarithm or a root in a claim. Its formula gives the principal value, but plain numbers also give one to a negative
 * scalar and to some rotors. So a proof must show that the argument is never such a one.
 */
record Cut(String function, String argument) {
    private static final Pattern CALL = Pattern.compile("(?<![\\p{L}_])(log|sqrt)\\s*\\(");

    /** Those of a text that has been parsed, so that its brackets match. */
    static List<Cut> in(String text) {
        return CALL.matcher(text)
                .results()
                .map(call -> {
                    int end = call.end();
                    for (int depth = 1; depth > 0; end++) {
                        depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
                    }
                    return new Cut(
                            call.group(1), text.substring(call.end(), end - 1).strip());
                })
                .distinct()
                .toList();
    }

    String reason() {
        return "the sides agree wherever each log and sqrt has its principal value, but " + function + "(" + argument
                + ") may have another, as at a negative scalar or the rotor -1; exclude that, as by the hypothesis grade("
                + argument + ", 0) > 0";
    }
}
