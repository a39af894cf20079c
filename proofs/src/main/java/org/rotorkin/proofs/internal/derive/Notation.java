package org.rotorkin.proofs.internal.derive;

import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.rotorkin.ga.Scalar;

/**
 * The kind of scalar in which results are written.
 *
 * @param summed a formula with its products of sines and cosines written as functions of sums of angles
 * @param size how long a formula is to read
 */
public record Notation(
        Function<String, Scalar> symbol,
        Function<BigFraction, Scalar> number,
        UnaryOperator<Scalar> summed,
        ToLongFunction<Scalar> size) {}
