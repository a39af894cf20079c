package org.rotorkin.ga;

/**
 * Projective geometric algebra, Cl(3,0,1). Vectors are planes, bivectors lines and trivectors points. The wedge meets
 * them and the regressive product joins them.
 */
public final class Pga {
    /** The algebra. */
    public static final Algebra ALGEBRA = Algebra.of(3, 0, 1);

    /** The plane at infinity, which squares to 0. */
    public static final Multivector E0 = ALGEBRA.blade("e0");

    /** The plane x = 0. */
    public static final Multivector E1 = ALGEBRA.blade("e1");

    /** The plane y = 0. */
    public static final Multivector E2 = ALGEBRA.blade("e2");

    /** The plane z = 0. */
    public static final Multivector E3 = ALGEBRA.blade("e3");

    private Pga() {}

    /** The plane a x + b y + c z + d = 0. */
    public static Multivector plane(double a, double b, double c, double d) {
        return ALGEBRA.vector(d, a, b, c);
    }

    /** The point e123 + x e032 + y e013 + z e021. */
    public static Multivector point(double x, double y, double z) {
        return ALGEBRA.vector(1, x, y, z).dual();
    }

    /** The coordinates x, y, z of a point of any weight. */
    public static double[] coordinates(Multivector point) {
        Multivector vector = point.undual();
        Multivector unit = vector.dividedBy(vector.coefficient("e0"));
        return new double[] {unit.get("e1"), unit.get("e2"), unit.get("e3")};
    }

    /** The translation by (x, y, z). */
    public static Rotor translation(double x, double y, double z) {
        return Rotor.unchecked(ALGEBRA.vector(0, x, y, z).wedge(E0).times(0.5).plus(1));
    }
}
