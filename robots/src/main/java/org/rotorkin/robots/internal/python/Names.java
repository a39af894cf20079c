package org.rotorkin.robots.internal.python;

import java.util.Optional;

/** Gives names their values: a scope, or a module such as {@code math}. */
@FunctionalInterface
public interface Names {
    Optional<Object> find(String name);
}
