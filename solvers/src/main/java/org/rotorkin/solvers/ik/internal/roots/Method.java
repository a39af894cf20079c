package org.rotorkin.solvers.ik.internal.roots;

import java.util.Iterator;
import java.util.Optional;
import org.rotorkin.solvers.ik.internal.closed.ClosedForm;
import org.rotorkin.solvers.ik.internal.kernel.Ordinary;
import org.rotorkin.solvers.internal.Iterators;

/** A way to solve one unit arm for one task. {@link MethodChoice} chooses it. */
public interface Method {
    /** Offers solutions of the goal to {@code roots}. Later rounds, from 1, search harder and offer others. */
    void solve(Roots roots, double[] seed, int round);

    /** How many rounds it has; one if it is complete. */
    default int rounds() {
        return 1;
    }

    /** Whether it finds every solution. */
    default boolean isComplete() {
        return rounds() == 1;
    }

    /** Whether, for a pose that is just out of reach, it surely offers a candidate that just misses. */
    default boolean offersNearMisses() {
        return false;
    }

    /** The closed form whose branches are the arm's solutions as they stand, if there is one. */
    default Optional<ClosedForm> exactForm() {
        return Optional.empty();
    }

    /** What can be compiled for the poses that are not special, in the order in which it is to be tried. */
    default Iterator<Ordinary> ordinaryCases() {
        return Iterators.none();
    }

    /** The same for an arm that is nearly of a simpler kind, and so may be ill-conditioned for this method. */
    default Iterator<Ordinary> casesOfNearlyIdealArm() {
        return ordinaryCases();
    }

    /** The kind of arm, in a few words. */
    String family();

    /** Why this applies and what it does. */
    String explanation();
}
