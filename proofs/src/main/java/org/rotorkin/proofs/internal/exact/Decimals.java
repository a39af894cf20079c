package org.rotorkin.proofs.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.hipparchus.fraction.BigFraction;

/** Decimal numbers as exact fractions. */
public final class Decimals {
    private static final int LARGEST_EXPONENT = 1000;

    private Decimals() {}

    static BigFraction fraction(String digits) {
        if (digits.length() > LARGEST_EXPONENT || !digits.matches("(?i)[^e]*(e[+-]?0*\\d{1,3})?")) {
            throw new IllegalArgumentException(
                    "an exact number may have at most " + LARGEST_EXPONENT + " digits, and an exponent under that");
        }
        return fraction(new BigDecimal(digits));
    }

    static BigFraction fraction(BigDecimal decimal) {
        BigInteger power = BigInteger.TEN.pow(Math.abs(decimal.scale()));
        return decimal.scale() < 0
                ? new BigFraction(decimal.unscaledValue().multiply(power))
                : new BigFraction(decimal.unscaledValue(), power);
    }

    /** The decimal with the fewest digits within an error of a double: what was typed before it was rounded. */
    public static BigFraction shortest(double value, double error) {
        int scale = 0;
        while (scale < 340
                && Math.abs(BigDecimal.valueOf(value)
                                        .setScale(scale, RoundingMode.HALF_EVEN)
                                        .doubleValue()
                                - value)
                        > error) {
            scale++;
        }
        return fraction(BigDecimal.valueOf(value).setScale(scale, RoundingMode.HALF_EVEN));
    }

    /** With no more than some digits. */
    public static BigFraction rounded(BigFraction value, MathContext digits) {
        return fraction(new BigDecimal(value.getNumerator()).divide(new BigDecimal(value.getDenominator()), digits));
    }

    /** A fraction as a decimal if that is short or the fraction is long, to 16 digits; otherwise as n/d. */
    public static String text(BigFraction value) {
        BigDecimal decimal = new BigDecimal(value.getNumerator())
                .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL64)
                .stripTrailingZeros();
        boolean isDecimal =
                fraction(decimal).equals(value) || value.getDenominator().bitLength() > 20;
        return isDecimal ? decimal.toPlainString() : value.getNumerator() + "/" + value.getDenominator();
    }
}
