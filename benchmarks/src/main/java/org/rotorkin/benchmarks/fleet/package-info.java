/** The call that users make, timed on real arms as their files have them. */
@NullMarked
package org.rotorkin.benchmarks.fleet;

import org.jspecify.annotations.NullMarked;
