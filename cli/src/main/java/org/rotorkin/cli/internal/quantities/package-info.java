/** Reads and writes numbers, configurations and poses in the user's units and formats. */
@NullMarked
package org.rotorkin.cli.internal.quantities;

import org.jspecify.annotations.NullMarked;
