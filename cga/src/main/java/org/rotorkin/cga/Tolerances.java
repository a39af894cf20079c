package org.rotorkin.cga;

/** When two things count as one, and where a formula gives way to another. */
final class Tolerances {
    // Shapes. Each figure is relative to their extent: size plus distance from 0.

    /** A few dozen roundings. A length or a sine below this is zero. */
    static final double ROUNDING = 1e-14;

    /** Shapes this close coincide or are parallel; it leaves room for the rounding of a short construction. */
    static final double COINCIDENT = 1e-12;

    /** A meet whose squared radius is below this is a tangency. Rounding alone gives radii of 1e-8. */
    static final double TANGENT_SQUARED = 1e-13;

    /** A computed point this close to a shape lies on it. */
    static final double ON_SHAPE = 1e-10;

    /** How far a given multivector may be from a shape's blade, and two sizes from equal; enough for nine printed digits. */
    static final double GIVEN_SHAPE = 1e-8;

    // Motors and screws.

    /** How far a given multivector may be from a motor, for its size: room for the rounding of a long product. */
    static final double UNIT_MOTOR = 1e-9;

    /** How far a matrix may be from a rigid motion; entries typed with four digits stay within it. */
    static final double TYPED_MATRIX = 1e-3;

    /** A squared rate this close to 1 is that of a unit screw: two roundings, which normalising a direction leaves. */
    static final double UNIT_RATE = 5e-16;

    /** A pitch below this, in metres for each radian, is less than the rounding of a position a metre away. */
    static final double NO_PITCH = 1e-16;

    /** Below this angle cos a - sin a / a cancels, and three terms of its series are exact to rounding. */
    static final double SMALL_ANGLE = 1e-2;

    // Vectors.

    /** A sum of squares below this may have lost digits to underflow. */
    static final double SMALLEST_SQUARE = 1e-290;

    /** One above this is near overflow, or past it. */
    static final double LARGEST_SQUARE = 1e290;

    private Tolerances() {}
}
