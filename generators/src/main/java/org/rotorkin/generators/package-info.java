/** Random elements that hit the hard cases on purpose, and a check of laws on them that shrinks its counterexample. */
@NullMarked
package org.rotorkin.generators;

import org.jspecify.annotations.NullMarked;
