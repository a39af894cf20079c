package org.rotorkin.ga;

/** The algebra of Euclidean space, Cl(3,0,0), for static import. */
public final class G3 {
    /** The algebra. */
    public static final Algebra ALGEBRA = Algebra.of(3, 0, 0);

    /** The x direction. */
    public static final Multivector E1 = ALGEBRA.blade("e1");

    /** The y direction. */
    public static final Multivector E2 = ALGEBRA.blade("e2");

    /** The z direction. */
    public static final Multivector E3 = ALGEBRA.blade("e3");

    /** The plane of turns about z. */
    public static final Multivector E12 = ALGEBRA.blade("e12");

    /** The plane of turns about x. */
    public static final Multivector E23 = ALGEBRA.blade("e23");

    /** The plane of turns about y. */
    public static final Multivector E31 = ALGEBRA.blade("e31");

    /** The pseudoscalar. */
    public static final Multivector E123 = ALGEBRA.pseudoscalar();

    private G3() {}

    /** The vector with these coordinates. */
    public static Multivector vector(double x, double y, double z) {
        return ALGEBRA.vector(x, y, z);
    }

    /** The cross product: the dual of the wedge. */
    public static Multivector cross(Multivector a, Multivector b) {
        return a.wedge(b).dual();
    }
}
