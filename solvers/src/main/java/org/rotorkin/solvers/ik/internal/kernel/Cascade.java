package org.rotorkin.solvers.ik.internal.kernel;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An arm's kernels, in the order in which they are tried: one may settle a pose that those before it leave in doubt. The
 * first is compiled at once, and each other when a pose first gets that far. Thread-safe.
 */
public final class Cascade {
    /** No kernel. */
    public static final Cascade NONE = new Cascade(null, null);

    private final @Nullable CompiledForm kernel;
    private final @Nullable Iterator<Formulas> others;
    private volatile @Nullable Cascade rest;

    private Cascade(@Nullable CompiledForm kernel, @Nullable Iterator<Formulas> others) {
        this.kernel = kernel;
        this.others = others;
    }

    /** Takes from the iterator only what is needed. */
    public static Cascade of(Iterator<Formulas> all) {
        return all.hasNext() ? new Cascade(new CompiledForm(all.next()), all) : NONE;
    }

    /** One kernel alone. */
    public static Cascade of(CompiledForm kernel) {
        return new Cascade(kernel, null);
    }

    /** The first kernel, if there is any. */
    public @Nullable CompiledForm first() {
        return kernel;
    }

    /** Every kernel, in order. */
    public List<CompiledForm> all() {
        List<CompiledForm> all = new ArrayList<>();
        for (Cascade left = this; left.kernel != null; left = left.rest()) {
            all.add(left.kernel);
        }
        return all;
    }

    /** The kernels after it. */
    public Cascade rest() {
        Cascade known = rest;
        return known != null ? known : compileRest();
    }

    private synchronized Cascade compileRest() {
        Cascade known = rest;
        if (known == null) {
            known = others == null ? NONE : of(others);
            rest = known;
        }
        return known;
    }
}
