/** The standard streams, and how a result is formatted and delivered. */
@NullMarked
package org.rotorkin.cli.internal.output;

import org.jspecify.annotations.NullMarked;
