package org.rotorkin.robots.internal.xacro;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.internal.python.Names;
import org.rotorkin.robots.internal.python.ScriptError;
import org.rotorkin.robots.internal.xml.Element;

/** The properties, blocks and macros of a file, a namespace or a macro's call. A call sees those of its caller. */
final class Scope implements Names {
    /** A property that is worked out when it is first used. */
    static final class Lazy {
        private final Supplier<Object> formula;
        private boolean isRunning;

        Lazy(Supplier<Object> formula) {
            this.formula = formula;
        }
    }

    /** Elements to insert. A property's are still to be expanded, and an argument's have been. */
    record Block(List<Element> elements, boolean isExpanded) {}

    private final Names outer;

    /** Null unless this is the scope of a call. */
    private final @Nullable Scope caller;

    private final Map<String, Object> properties = new HashMap<>(4);
    private final Map<String, Block> blocks = new HashMap<>(0);
    private final Map<String, Macro> macros = new HashMap<>(0);

    Scope(Names outer, @Nullable Scope caller) {
        this.outer = outer;
        this.caller = caller;
    }

    Scope parent() {
        return caller != null ? caller : outer instanceof Scope includer ? includer : this;
    }

    Scope top() {
        return outwards().reduce((inner, next) -> next).orElse(this);
    }

    private Stream<Scope> outwards() {
        return Stream.iterate(this, Objects::nonNull, scope -> scope.outer instanceof Scope next ? next : null);
    }

    /** A value, a {@link Lazy} one, or the {@link Unavailable} that stands for one. */
    void put(String name, Object value) {
        properties.put(name, value);
    }

    boolean has(String name) {
        return nearest(scope -> scope.properties.get(name)).isPresent();
    }

    void remove(String name) {
        outwards().forEach(scope -> scope.properties.remove(name));
    }

    @Override
    public Optional<Object> find(String name) {
        Names names = this;
        while (names instanceof Scope scope) {
            Object value = scope.properties.get(name);
            if (value instanceof Unavailable missing) {
                throw missing;
            }
            if (value != null) {
                return Optional.of(value instanceof Lazy lazy ? scope.resolved(name, lazy) : value);
            }
            names = scope.outer;
        }
        return names.find(name);
    }

    private Object resolved(String name, Lazy lazy) {
        if (lazy.isRunning) {
            throw new ScriptError("the property '" + name
                    + "' is defined by itself; to build on its last value, add lazy_eval=\"false\"");
        }
        lazy.isRunning = true;
        try {
            Object value = lazy.formula.get();
            properties.put(name, value);
            return value;
        } finally {
            lazy.isRunning = false;
        }
    }

    void putBlock(String name, Block block) {
        blocks.put(name, block);
    }

    Optional<Block> block(String name) {
        return nearest(scope -> scope.blocks.get(name));
    }

    /** Older releases of xacro let a macro outlive the call that defines it, and files count on that. */
    void define(String name, Macro macro) {
        macros.put(name, macro);
        if (caller != null) {
            top().macros.putIfAbsent(name, macro);
        }
    }

    Optional<Macro> macro(String name) {
        return nearest(scope -> scope.macros.get(name));
    }

    private <T> Optional<T> nearest(Function<Scope, @Nullable T> lookUp) {
        for (Names names = this; names instanceof Scope scope; names = scope.outer) {
            T found = lookUp.apply(scope);
            if (found != null) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }
}
