/** The commands that do the work, and what they have in common. */
@NullMarked
package org.rotorkin.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
