package org.rotorkin.cli.internal.options;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.G6;
import org.rotorkin.ga.Pga;
import org.rotorkin.robots.input.BadInputException;
import picocli.CommandLine.Option;

/** The {@code --algebra} option. */
public final class AlgebraOption {
    private static final Pattern SIGNATURE = Pattern.compile("(\\d{1,9}) ?, ?(\\d{1,9})(?: ?, ?(\\d{1,9}))?");

    @Option(
            names = "--algebra",
            paramLabel = "A",
            order = 1,
            description = "g3 (the default), g6, cga, pga, or a signature p,q,r.")
    private String name = "g3";

    /** The algebra that is named, or has the given signature. */
    public Algebra algebra() {
        Matcher signature = SIGNATURE.matcher(name.strip());
        if (signature.matches()) {
            return Algebra.of(
                    Integer.parseInt(signature.group(1)),
                    Integer.parseInt(signature.group(2)),
                    signature.group(3) == null ? 0 : Integer.parseInt(signature.group(3)));
        }
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "g3" -> G3.ALGEBRA;
            case "g6" -> G6.ALGEBRA;
            case "cga" -> Algebra.conformal();
            case "pga" -> Pga.ALGEBRA;
            default ->
                throw new IllegalArgumentException(
                        "--algebra is g3, g6, cga, pga or p,q,r, not " + BadInputException.quote(name));
        };
    }
}
