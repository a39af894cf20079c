/** Help, completion, and suggestions for mistyped words. */
@NullMarked
package org.rotorkin.cli.internal.help;

import org.jspecify.annotations.NullMarked;
