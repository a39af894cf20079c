/** The Python expressions of xacro files. Values are numbers, text, lists and dicts, and reach no Java object. */
@NullMarked
package org.rotorkin.robots.internal.python;

import org.jspecify.annotations.NullMarked;
