package org.rotorkin.solvers.internal;

import java.util.Collections;
import java.util.Iterator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lazy sequences. A stream's iterator will not do: it makes all that a flatMap gives before it hands over the first. */
public final class Iterators {
    private Iterators() {}

    /** Nothing. */
    public static <T> Iterator<T> none() {
        return Collections.emptyIterator();
    }

    /** Each item, changed when it is taken. */
    public static <T, R> Iterator<R> map(Iterator<T> items, Function<T, R> change) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return items.hasNext();
            }

            @Override
            public R next() {
                return change.apply(items.next());
            }
        };
    }

    /** One item, and then others that are not looked for until they are needed. */
    public static <T> Iterator<T> of(T first, Supplier<Iterator<T>> others) {
        return new Iterator<>() {
            private boolean isAtFirst = true;
            private @Nullable Iterator<T> rest;

            private Iterator<T> rest() {
                if (rest == null) {
                    rest = others.get();
                }
                return rest;
            }

            @Override
            public boolean hasNext() {
                return isAtFirst || rest().hasNext();
            }

            @Override
            public T next() {
                T next = isAtFirst ? first : rest().next();
                isAtFirst = false;
                return next;
            }
        };
    }
}
