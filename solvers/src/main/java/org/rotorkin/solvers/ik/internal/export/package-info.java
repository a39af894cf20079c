/** A solver as traces alone, which need no JVM, and the source files that wrap them. */
@NullMarked
package org.rotorkin.solvers.ik.internal.export;

import org.jspecify.annotations.NullMarked;
