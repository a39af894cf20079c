package org.rotorkin.ga.trace;

/**
 * One recorded operation on earlier nodes a, b and c, which are known by their index (-1 where unused).
 *
 * @param ka the factor of a in a sum, a selection or the argument of a function
 * @param kb the factor of b
 * @param kc the factor of c
 */
record Node(Kind kind, int a, int b, int c, double ka, double kb, double kc) {
    enum Kind {
        /** The constant 1; every constant is a multiple of it. */
        ONE,
        /** Input number {@code ka}. */
        INPUT,
        SUM,
        PRODUCT,
        QUOTIENT,
        ABS,
        SQRT,
        SIN,
        COS,
        EXP,
        LOG,
        ATAN2,
        /** {@link Polynomials#fromVertical}, which an expanded atan2 keeps whole. */
        ARCTANGENT,
        SELECT
    }
}
