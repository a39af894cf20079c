package org.rotorkin.proofs.internal.exact;

import java.util.ArrayList;
import java.util.List;

/** Walks a tree of cases. The work is done again for each leaf, and is told which way to go at each fork that it meets. */
final class Choices {
    private record Fork(int taken, int count) {}

    private final List<Fork> forks = new ArrayList<>();
    private int met;

    /** One of some ways, counted from 0. */
    int choose(int count) {
        if (met == forks.size()) {
            forks.add(new Fork(0, count));
        }
        return forks.get(met++).taken();
    }

    /** Goes on to the next leaf, if there is one. */
    boolean advance() {
        met = 0;
        while (!forks.isEmpty()) {
            Fork last = forks.remove(forks.size() - 1);
            if (last.taken() + 1 < last.count()) {
                return forks.add(new Fork(last.taken() + 1, last.count()));
            }
        }
        return false;
    }
}
