package org.rotorkin.proofs.internal.exact;

import java.util.List;

/** What a variable of a {@link Ring} stands for, if it is not free: a function of earlier ones that is no polynomial. */
record Atom(Kind kind, List<Exact> arguments) {
    enum Kind {
        PI,
        SQRT,
        COS,
        SIN,
        EXP,
        LOG,
        ATAN2
    }

    Atom(Kind kind, Exact... arguments) {
        this(kind, List.of(arguments));
    }

    boolean isPositive() {
        return kind == Kind.PI || kind == Kind.EXP;
    }

    /** The same function of other arguments. */
    Exact of(List<Exact> others) {
        Exact x = others.get(0);
        return switch (kind) {
            case PI -> x.ring().pi();
            case SQRT -> x.sqrt();
            case COS -> x.cos();
            case SIN -> x.sin();
            case EXP -> x.exp();
            case LOG -> x.log();
            case ATAN2 -> x.atan2(others.get(1));
        };
    }
}
