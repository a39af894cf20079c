package org.rotorkin.ga.trace;

import java.util.function.IntFunction;
import org.rotorkin.ga.Scalar;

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
        SELECT,
        /** b where a is negative, and else c. It may be either for NaN, which makes it quicker than a selection. */
        SIDE,
        /** A list of arguments: those of a, if any, and then b. */
        ARGUMENTS,
        /** The trace's loop number {@code ka}, run on the arguments a. */
        LOOP,
        /** Number {@code ka} of the last state of the loop a. */
        RESULT
    }

    /** Does the operation, given the values of the earlier nodes and of the inputs. */
    Scalar apply(IntFunction<Scalar> value, IntFunction<Scalar> input) {
        Scalar x = a < 0 ? Scalar.ZERO : value.apply(a).times(ka);
        Scalar y = b < 0 ? Scalar.ZERO : value.apply(b).times(kb);
        return switch (kind) {
            case ONE -> Scalar.ONE;
            case INPUT -> input.apply((int) ka);
            case SUM -> x.plus(y);
            case PRODUCT -> x.times(y);
            case QUOTIENT -> x.dividedBy(y);
            case ABS -> x.abs();
            case SQRT -> x.sqrt();
            case SIN -> x.sin();
            case COS -> x.cos();
            case EXP -> x.exp();
            case LOG -> x.log();
            case ATAN2 -> x.atan2(y);
            case ARCTANGENT -> Polynomials.fromVertical(x);
            case SELECT -> x.select(y, value.apply(c).times(kc));
            case SIDE -> x.negate().select(y, value.apply(c).times(kc));
            case ARGUMENTS, LOOP, RESULT -> throw new IllegalStateException("a loop is replayed whole");
        };
    }
}
