package org.rotorkin.benchmarks.fleet;

import java.util.OptionalInt;
import org.rotorkin.solvers.ik.IkSolver;
import org.rotorkin.solvers.ik.IkSolverBuilder;

/** The kinds of work that the report tells apart, each with the most that it should take, in K. */
enum Kind {
    SPHERICAL("exact spherical wrist", 2),
    PARALLEL("three parallel axes (UR), with all turns", 3),
    NEARLY_IDEAL("nearly ideal six joints", 40),
    FEW_EXACT("under six joints, exact", 5),
    FEW_NEARLY("under six joints, nearly ideal", 40),
    GENERAL("general six joints", 75),
    REDUNDANT_EXACT("redundant, all families; exact when locked", 300),
    REDUNDANT_NEARLY("redundant, all families; nearly ideal when locked", 1000),
    REDUNDANT_GENERAL("redundant, all families; general when locked", 3000),
    OTHER("tied or degenerate axes", 0),
    FIRST_EXACT("redundant, first; exact when locked", 30),
    FIRST_OTHER("redundant, first; any other", 120),
    STRAIGHT_WRIST("an exactly straight wrist", 50);

    /** A value at which a spare joint makes no arm special. */
    private static final double HELD_AT = 0.7;

    private final String title;
    private final int bound;

    Kind(String title, int bound) {
        this.title = title;
        this.bound = bound;
    }

    /** The kind of an arm, by what the solver says of its method. */
    static Kind of(IkSolver solver) {
        if (!solver.heldJoints().isEmpty()) {
            IkSolverBuilder locked = IkSolver.builder(solver.robot());
            solver.heldJoints().forEach(joint -> locked.lock(joint, HELD_AT));
            return switch (ofSixJoints(locked.build())) {
                case SPHERICAL, PARALLEL -> REDUNDANT_EXACT;
                case NEARLY_IDEAL -> REDUNDANT_NEARLY;
                default -> REDUNDANT_GENERAL;
            };
        }
        if (solver.robot().jointCount() < 6) {
            return isNearlyIdeal(solver) ? FEW_NEARLY : FEW_EXACT;
        }
        return ofSixJoints(solver);
    }

    private static Kind ofSixJoints(IkSolver solver) {
        if (isNearlyIdeal(solver)) {
            return NEARLY_IDEAL;
        }
        String family = solver.family();
        if (family.contains("spherical")) {
            return SPHERICAL;
        }
        return family.contains("parallel") ? PARALLEL : family.equals("general") ? GENERAL : OTHER;
    }

    private static boolean isNearlyIdeal(IkSolver solver) {
        return solver.family().startsWith("nearly") || solver.explanation().contains("from an ideal one");
    }

    boolean isRedundant() {
        return this == REDUNDANT_EXACT || this == REDUNDANT_NEARLY || this == REDUNDANT_GENERAL;
    }

    /** Whether this is {@code solve} at random poses, which the geometric mean is taken over. */
    boolean isInMean() {
        return this != FIRST_EXACT && this != FIRST_OTHER && this != STRAIGHT_WRIST;
    }

    String title() {
        return title;
    }

    OptionalInt bound() {
        return bound == 0 ? OptionalInt.empty() : OptionalInt.of(bound);
    }
}
