package org.rotorkin.ga.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One machine-level instruction. Its operands are earlier steps, known by their index.
 *
 * @param operands the steps that it reads
 * @param literal the value of a constant, or the number of an input, an output or a place of a loop
 * @param loop the one that the step runs, or whose place it uses
 */
record Step(
        Op op,
        List<Integer> operands,
        double literal,
        @Nullable Loop loop) {
    Step(Op op, List<Integer> operands, double literal) {
        this(op, operands, literal, null);
    }

    enum Op {
        CONSTANT(0),
        INPUT(0),
        OUTPUT(1),
        ADD(2),
        SUBTRACT(2),
        MULTIPLY(2),
        DIVIDE(2),
        /** a b + c, rounded once. */
        FMA(3),
        NEGATE(1),
        ABS(1),
        SQRT(1),
        EXP(1),
        LOG(1),
        /** See {@link Arctangents}. */
        ARCTANGENT(1),
        /** a > 0 ? b : c. */
        SELECT(3),
        /** a < 0 ? b : c, and either for NaN. */
        SIDE(3),
        /** Writes one of a loop's places: its given numbers, then its state. */
        STORE(1),
        /** Runs a loop on its places. */
        LOOP(0),
        /** Reads one of them. */
        FETCH(0);

        private final int arity;

        Op(int arity) {
            this.arity = arity;
        }

        int arity() {
            return arity;
        }
    }

    /** Constants and inputs are fetched wherever they are needed; they are never kept. */
    boolean isLeaf() {
        return op == Op.CONSTANT || op == Op.INPUT;
    }

    int operand(int index) {
        return operands.get(index);
    }
}
