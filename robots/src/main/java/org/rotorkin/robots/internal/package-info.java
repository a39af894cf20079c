/** Helpers that the other modules share. Not part of the API. */
@NullMarked
package org.rotorkin.robots.internal;

import org.jspecify.annotations.NullMarked;
