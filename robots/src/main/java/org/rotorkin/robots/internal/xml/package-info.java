/** XML as robot files have it: read leniently, with the place that each element came from. */
@NullMarked
package org.rotorkin.robots.internal.xml;

import org.jspecify.annotations.NullMarked;
