package org.rotorkin.ga;

import java.util.function.Function;
import java.util.function.IntFunction;

/** Writes multivectors for people, for the parser and for LaTeX. */
final class Printer {
    private Printer() {}

    static String text(Multivector x) {
        return terms(x, "*", x.algebra()::bladeName, Scalar::toString, "(", ")");
    }

    static String latex(Multivector x) {
        return terms(x, "\\,", x.algebra().names()::latex, Scalar::toLatex, "\\left(", "\\right)");
    }

    private static String terms(
            Multivector x,
            String times,
            IntFunction<String> blade,
            Function<Scalar, String> print,
            String open,
            String close) {
        StringBuilder text = new StringBuilder();
        for (int mask : x.masks()) {
            Scalar coefficient = x.coefficient(mask);
            boolean isNumber = coefficient instanceof Real || coefficient instanceof FractionScalar;
            boolean negative = isNumber && coefficient.value() < 0;
            String size = isNumber ? print.apply(coefficient.abs()) : open + print.apply(coefficient) + close;
            text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
            text.append(mask == 0 ? size : size.equals("1") ? blade.apply(mask) : size + times + blade.apply(mask));
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    /** Digits that read back to the same double. An exponent has its sign, so that it cannot be taken for a blade. */
    static String number(double value) {
        String digits = Double.toString(value + 0.0).replace(".0E", "E").replaceFirst("E(?=\\d)", "E+");
        return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
    }

    static String latexNumber(double value) {
        return number(value).replaceFirst("E\\+?(.*)", " \\\\times 10^{$1}");
    }
}
