package org.rotorkin.robots.internal.python;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A function that an expression may call. */
@FunctionalInterface
public interface Callable {
    Object call(Arguments arguments);

    /** Those of one call. */
    record Arguments(List<Object> values, Map<String, Object> named) {
        public static Arguments of(Object... values) {
            return new Arguments(List.of(values), Map.of());
        }

        public Object get(int index) {
            if (index >= values.size()) {
                throw new ScriptError("a function lacks its argument " + (index + 1));
            }
            return values.get(index);
        }

        /** By its place or its name; None counts as absent. */
        public Optional<Object> optional(int index, String name) {
            return Optional.ofNullable(index < values.size() ? values.get(index) : named.get(name))
                    .filter(value -> value != Values.NONE);
        }

        /** Refuses more arguments than these, and names other than these. */
        public Arguments atMost(int count, String... names) {
            if (values.size() > count || !List.of(names).containsAll(named.keySet())) {
                throw new ScriptError("a function has been given an argument that it does not take");
            }
            return this;
        }

        public Object only() {
            return atMost(1).get(0);
        }
    }
}
