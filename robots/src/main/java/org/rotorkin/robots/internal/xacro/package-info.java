/** ROS's macro language for XML. */
@NullMarked
package org.rotorkin.robots.internal.xacro;

import org.jspecify.annotations.NullMarked;
