package org.rotorkin.ga;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.ga.internal.BladeNames;
import org.rotorkin.ga.internal.BladeProducts;
import org.rotorkin.ga.internal.Tolerances;

/**
 * An immutable element of a Clifford algebra. Only the blades that are present are stored and multiplied.
 *
 * <p>The coefficients may be any kind of {@link Scalar}, so a formula written on this class gives numbers,
 * derivatives, symbols or compiled code. Make multivectors with an {@link Algebra}.
 */
public final class Multivector {
    private final Algebra algebra;
    private final int[] masks;
    private final double[] numbers;
    private final Scalar @Nullable [] scalars;

    /** The masks ascend. The coefficients are {@code scalars} if given and {@code numbers} otherwise. */
    Multivector(Algebra algebra, int[] masks, double[] numbers, Scalar @Nullable [] scalars) {
        this.algebra = algebra;
        this.masks = masks;
        this.numbers = numbers;
        this.scalars = scalars;
    }

    /** The algebra that this belongs to. */
    public Algebra algebra() {
        return algebra;
    }

    /** The bit masks of the blades that are present, by grade and then by their indices. */
    public int[] masks() {
        return Arrays.stream(masks)
                .boxed()
                .sorted(BladeNames.READING_ORDER)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The coefficient of the basis blade with this bit mask. */
    public Scalar coefficient(int mask) {
        int index = Arrays.binarySearch(masks, mask);
        return index < 0 ? Scalar.ZERO : scalarAt(index);
    }

    /** The coefficient of a named basis blade; that of {@code e31} is minus that of {@code e13}. */
    public Scalar coefficient(String blade) {
        Multivector unit = algebra.blade(blade);
        if (unit.termCount() != 1 || Math.abs(unit.numberAt(0)) != 1) {
            throw new IllegalArgumentException(blade + " is not a blade of the basis that " + algebra + " is kept in");
        }
        return coefficient(unit.maskAt(0)).times(unit.numberAt(0));
    }

    /** The numeric coefficient of a named basis blade. */
    public double get(String blade) {
        return coefficient(blade).value();
    }

    /** The part of grade 0. */
    public Scalar scalarPart() {
        return coefficient(0);
    }

    /** Whether every coefficient is exactly zero. */
    public boolean isZero() {
        return masks.length == 0;
    }

    /** Whether the coefficients have numeric values, unlike symbols and traced values. */
    public boolean hasValue() {
        return scalars == null || Arrays.stream(scalars).allMatch(Scalar::hasValue);
    }

    /** Whether the coefficients are plain doubles. */
    public boolean isPlain() {
        return scalars == null;
    }

    /** The number of blades that are present. */
    public int termCount() {
        return masks.length;
    }

    /** The same in plain numbers, without derivatives or extra digits. */
    public Multivector value() {
        return isPlain() ? this : map(coefficient -> Scalar.of(coefficient.value()));
    }

    /**
     * This, unless a coefficient is infinite or NaN.
     *
     * @throws ArithmeticException saying that {@code what} is not finite
     */
    public Multivector requireFinite(String what) {
        if (!isFinite()) {
            throw new ArithmeticException(what + " is not finite: it overflows or divides by zero");
        }
        return this;
    }

    /** Whether no plain coefficient is infinite or NaN. */
    public boolean isFinite() {
        for (int i = 0; i < termCount(); i++) {
            if (scalarAt(i) instanceof Real real && !Double.isFinite(real.value())) {
                return false;
            }
        }
        return true;
    }

    static void requireValues(String what, Multivector a, Multivector b) {
        a.requireSameAlgebra(b);
        if (!a.hasValue() || !b.hasValue()) {
            throw new ArithmeticException(
                    what + " depends on numeric values; in general position it is the wedge or the regressive product");
        }
    }

    private Multivector requireValues(String what) {
        if (!hasValue()) {
            throw new ArithmeticException(what + " needs numeric values");
        }
        return this;
    }

    /** The bits of all the basis vectors that occur. */
    int support() {
        return Arrays.stream(masks).reduce(0, (a, b) -> a | b);
    }

    /** The relative rounding error of the coefficients' kind. */
    double precision() {
        return IntStream.range(0, termCount())
                .mapToDouble(i -> scalarAt(i).precision())
                .min()
                .orElse(Math.ulp(1.0));
    }

    /** 1, in the kind of the coefficients. */
    Scalar one() {
        for (int i = 0; scalars != null && i < scalars.length; i++) {
            if (!(scalars[i] instanceof Real)) {
                return scalars[i].constant(1);
            }
        }
        return Scalar.ONE;
    }

    /** The grades that are present, ascending. */
    public int[] grades() {
        return Arrays.stream(masks).map(Integer::bitCount).distinct().sorted().toArray();
    }

    /** The sum. */
    public Multivector plus(Multivector other) {
        requireSameAlgebra(other);
        Terms terms = new Terms(algebra, termCount() + other.termCount());
        for (int i = 0; i < termCount(); i++) {
            addTerm(terms, i, masks[i], 1);
        }
        for (int i = 0; i < other.termCount(); i++) {
            other.addTerm(terms, i, other.masks[i], 1);
        }
        return terms.sum();
    }

    /** The sum with a scalar. */
    public Multivector plus(Scalar other) {
        return plus(algebra.scalar(other));
    }

    /** The sum with a number. */
    public Multivector plus(double other) {
        return plus(algebra.scalar(other));
    }

    /** The difference. */
    public Multivector minus(Multivector other) {
        return plus(other.negate());
    }

    /** The opposite. */
    public Multivector negate() {
        return signed(mask -> -1);
    }

    /** The geometric product. */
    public Multivector times(Multivector other) {
        return Product.GEOMETRIC.of(this, other);
    }

    /** The product with a scalar. */
    public Multivector times(Scalar factor) {
        return map(coefficient -> coefficient.times(factor));
    }

    /** The product with a number. */
    public Multivector times(double factor) {
        return times(Scalar.of(factor));
    }

    /** The quotient by a scalar. */
    public Multivector dividedBy(Scalar divisor) {
        if (divisor.isZero() || (divisor.hasValue() && divisor.precision() == Math.ulp(1.0) && divisor.value() == 0)) {
            throw new UndefinedException("division by zero");
        }
        return map(coefficient -> coefficient.dividedBy(divisor));
    }

    /** The outer product, {@code a ^ b}: grade r + s of the product of an r-vector and an s-vector. */
    public Multivector wedge(Multivector other) {
        return Product.OUTER.of(this, other);
    }

    /** The inner product, {@code a | b}: grade |r - s| of the product. A scalar factor just multiplies. */
    public Multivector inner(Multivector other) {
        return Product.INNER.of(this, other);
    }

    /** The left contraction: grade s - r of the product. */
    public Multivector leftContraction(Multivector other) {
        return Product.LEFT_CONTRACTION.of(this, other);
    }

    /** The right contraction: grade r - s of the product. */
    public Multivector rightContraction(Multivector other) {
        return Product.RIGHT_CONTRACTION.of(this, other);
    }

    /** The scalar product: grade 0 of the product. For vectors it is the usual dot product. */
    public Scalar dot(Multivector other) {
        return Product.SCALAR.of(this, other).scalarPart();
    }

    /** The commutator product (a b - b a) / 2. */
    public Multivector commutator(Multivector other) {
        return Product.COMMUTATOR.of(this, other);
    }

    /** The regressive product, {@code a & b}: the outer product under complements, with {@code a & I = a}. */
    public Multivector regressive(Multivector other) {
        Multivector product = complement().wedge(other.complement()).uncomplement();
        // The complements are in the wedge of the basis vectors, which on an oblique basis is not of unit size.
        return algebra.hasUnitWedge()
                ? product
                : product.dividedBy(
                        algebra.pseudoscalar(product.one()).complement().scalarPart());
    }

    /** The sandwich {@code this x ~this}. A rotor or motor moves x this way. */
    public Multivector sandwich(Multivector x) {
        return times(x).times(reverse());
    }

    /**
     * The inverse, of any multivector that has one.
     *
     * @throws ArithmeticException for a zero divisor, such as 1 + e1 or a null vector
     */
    public Multivector inverse() {
        return Inverses.of(this);
    }

    /** This times the inverse of another, on the right. */
    public Multivector dividedBy(Multivector divisor) {
        requireSameAlgebra(divisor);
        return divisor.support() == 0 ? dividedBy(divisor.scalarPart()) : times(divisor.inverse());
    }

    /** A whole power, which may be negative. */
    public Multivector pow(int exponent) {
        Multivector result = algebra.scalar(1);
        Multivector power = exponent < 0 ? inverse() : this;
        for (long rest = Math.abs((long) exponent); rest > 0; rest >>= 1) {
            result = (rest & 1) == 0 ? result : result.times(power);
            power = rest > 1 ? power.times(power) : power;
        }
        return result;
    }

    /** The exponential. That of a bivector is a rotor. */
    public Multivector exp() {
        return Exponential.of(this);
    }

    /**
     * The logarithm. That of a rotor is a bivector, half turns and -1 included, and a positive factor adds a scalar. Anything
     * else gets the principal value. Symbols and fractions get only principal values, where a formula gives them.
     *
     * @throws ArithmeticException if there is none, as for 0 or e1, or none is found whose exponential is this to 1e-8
     */
    public Multivector log() {
        return Logarithm.of(this);
    }

    /**
     * The square root, exp(log / 2). That of a rotor is a rotor.
     *
     * @throws ArithmeticException if there is none, as for e1, or none is found whose square is this to 1e-8
     */
    public Multivector sqrt() {
        return Logarithm.sqrt(this);
    }

    /**
     * This bivector as a sum of orthogonal 2-blades, which commute, by falling size of their squares. A screw gives its
     * rotation and its translation. Where squares are equal, the blades are one choice among many.
     *
     * @throws ArithmeticException if no real ones are found, as for some bivectors of Cl(2,2)
     */
    public List<Multivector> invariantDecomposition() {
        return InvariantPlanes.decomposition(this);
    }

    /** Whether this is an outer product of vectors, to 1e-9 of its size. Scalars are, but 0 is not. It needs values. */
    public boolean isBlade() {
        return Subspaces.isBlade(requireValues("the test for a blade"));
    }

    /** Whether this is a geometric product of invertible vectors, to 1e-8 of its size. It needs values. */
    public boolean isVersor() {
        return Versors.isVersor(requireValues("the test for a versor"));
    }

    /**
     * Vectors whose geometric product this blade or versor is; the first carries its size. Those of a blade are
     * orthogonal, so it is their outer product too. A scalar is its own only factor.
     *
     * @throws ArithmeticException if this is neither
     */
    public List<Multivector> factors() {
        return Versors.factors(this);
    }

    /**
     * The nearest unit versor: x / sqrt(x ~x), where that root is a multivector. Unlike {@link #normalized}, it makes a true
     * rotor or motor of one that has drifted, or of a sum of several.
     *
     * @throws ArithmeticException if this has both even and odd parts, or no versor is nearest, as for 1 + e1234
     */
    public Multivector versor() {
        return Versors.nearest(this);
    }

    /** The blade of the smallest subspace that holds two blades: their wedge or, where that is 0, one of magnitude 1. */
    public Multivector join(Multivector other) {
        return Subspaces.join(this, other);
    }

    /** The blade of the largest subspace in two blades: their regressive product or, where that is 0, one of magnitude 1. */
    public Multivector meet(Multivector other) {
        return Subspaces.meet(this, other);
    }

    /** The part in a blade's subspace: (x . B) / B. In a degenerate algebra, a point can be put onto a plane too. */
    public Multivector projectOnto(Multivector blade) {
        Multivector inverse = blade.inverse();
        return byGrade(x -> (algebra.isDegenerate() ? x.inner(blade) : x.leftContraction(blade)).times(inverse));
    }

    /** The part orthogonal to a blade's subspace: (x ^ B) / B. For a vector it is the rest of the projection. */
    public Multivector rejectFrom(Multivector blade) {
        Multivector inverse = blade.inverse();
        return byGrade(x -> x.wedge(blade).times(inverse));
    }

    /** The mirror image in which a blade's own vectors change sign: -n x / n for vectors n and x (Zaplana, A.54). */
    public Multivector reflectAlong(Multivector blade) {
        Multivector inverse = blade.inverse();
        boolean isOdd = blade.involute().equals(blade.negate());
        return byGrade(x -> blade.times(isOdd ? x.involute() : x).times(inverse));
    }

    /** The mirror image in which a blade's own vectors stay, and those orthogonal to it change sign. */
    public Multivector reflectIn(Multivector blade) {
        return involute().reflectAlong(blade);
    }

    /** Applies a linear map that keeps grades, dropping what rounding or unsimplified terms leave in other grades. */
    Multivector byGrade(UnaryOperator<Multivector> map) {
        return Arrays.stream(grades())
                .mapToObj(k -> map.apply(grade(k)).grade(k))
                .reduce(algebra.zero(), Multivector::plus);
    }

    /** The part of one grade. */
    public Multivector grade(int grade) {
        return signed(mask -> Integer.bitCount(mask) == grade ? 1 : 0);
    }

    /** The part on the basis blades whose bit masks pass the test. */
    public Multivector part(IntPredicate keep) {
        return signed(mask -> keep.test(mask) ? 1 : 0);
    }

    /** The reverse, {@code ~a}: the vectors of each blade in the opposite order. */
    public Multivector reverse() {
        return signed(mask -> Product.reversionSign(Integer.bitCount(mask)));
    }

    /** The grade involution: odd grades change sign. */
    public Multivector involute() {
        return signed(mask -> Integer.bitCount(mask) % 2 == 0 ? 1 : -1);
    }

    /** The Clifford conjugate: the reverse of the involute. */
    public Multivector conjugate() {
        return involute().reverse();
    }

    /** The metric dual {@code a / I}, so that dual(e12) = e3 in G3. In a degenerate algebra, the complement. */
    public Multivector dual() {
        if (algebra.isDegenerate()) {
            return complement();
        }
        Multivector pseudoscalar = algebra.pseudoscalar(one());
        return times(pseudoscalar.dividedBy(pseudoscalar.dot(pseudoscalar)));
    }

    /** The inverse of {@link #dual}: {@code a I}. */
    public Multivector undual() {
        return algebra.isDegenerate() ? uncomplement() : times(algebra.pseudoscalar(one()));
    }

    /** The right complement, which needs no metric: {@code e ^ complement(e)} is I for each basis blade e, or on an oblique basis a positive multiple of it. */
    public Multivector complement() {
        return complemented(true);
    }

    /** The inverse of {@link #complement}, the left complement. */
    public Multivector uncomplement() {
        return complemented(false);
    }

    private Multivector complemented(boolean right) {
        Terms terms = new Terms(algebra, termCount());
        for (int i = termCount() - 1; i >= 0; i--) {
            int rest = masks[i] ^ (algebra.bladeCount() - 1);
            int sign =
                    right ? BladeProducts.reorderingSign(masks[i], rest) : BladeProducts.reorderingSign(rest, masks[i]);
            addTerm(terms, i, rest, sign * algebra.orientation());
        }
        return terms.sum();
    }

    /** The scalar part of {@code a ~a}. It can be negative or zero where the metric is not Euclidean. */
    public Scalar normSquared() {
        return dot(reverse());
    }

    /** The root of the absolute value of {@link #normSquared}. It does not overflow where only that would. */
    public Scalar norm() {
        Scalar square = normSquared();
        double size = square.hasValue() && square.precision() == Math.ulp(1.0) ? Math.abs(square.value()) : 1;
        if ((size > Tolerances.SMALLEST_SQUARE && size < Double.POSITIVE_INFINITY) || !hasValue()) {
            return square.abs().sqrt();
        }
        // Blades that add nothing to the norm must not set the scale.
        BladeProducts products = algebra.products();
        Multivector measured = products == null
                ? this
                : part(mask -> Integer.bitCount(products.partners(mask)) == Integer.bitCount(mask)
                        && !coefficient(products.partners(mask)).isZero());
        double scale = measured.scaleToUnit();
        return measured.times(scale).normSquared().abs().sqrt().dividedBy(Scalar.of(scale));
    }

    /** A power of two that brings the magnitude near 1. Multiplying by it is exact. */
    double scaleToUnit() {
        return isZero() ? 1 : Math.scalb(1.0, -Math.min(Math.getExponent(magnitude()), Double.MAX_EXPONENT - 1));
    }

    /** The Euclidean length of the numeric coefficients, whatever the metric: zero only for zero. */
    public double magnitude() {
        double largest = 0;
        for (int i = 0; i < termCount(); i++) {
            largest = Math.max(largest, Math.abs(scalarAt(i).value()));
        }
        if (largest == 0 || Double.isInfinite(largest)) {
            return largest;
        }
        double sum = 0;
        for (int i = 0; i < termCount(); i++) {
            double share = scalarAt(i).value() / largest;
            sum += share * share;
        }
        return largest * Math.sqrt(sum);
    }

    /** This divided by its {@link #norm}. */
    public Multivector normalized() {
        Scalar norm = norm();
        if (norm.isZero()) {
            throw new UndefinedException("a multivector of norm zero cannot be normalized");
        }
        return dividedBy(norm);
    }

    /** The same blades with a function applied to each coefficient that is present. */
    public Multivector map(UnaryOperator<Scalar> function) {
        Terms terms = new Terms(algebra, termCount());
        for (int i = 0; i < termCount(); i++) {
            terms.add(masks[i], function.apply(scalarAt(i)));
        }
        return terms.sum();
    }

    /** Whether the difference has a {@link #magnitude} of at most the tolerance. */
    public boolean isCloseTo(Multivector other, double tolerance) {
        return minus(other).magnitude() <= tolerance;
    }

    /** The b in a + e ^ b, where e is the basis vector with this bit, and neither a nor b has it. It needs no metric. */
    Multivector cofactor(int bit) {
        Terms terms = new Terms(algebra, termCount());
        for (int i = 0; i < termCount(); i++) {
            addTerm(
                    terms,
                    i,
                    masks[i] ^ bit,
                    (masks[i] & bit) == 0 ? 0 : BladeProducts.reorderingSign(bit, masks[i] ^ bit));
        }
        return terms.sum();
    }

    /** The values of the vector part. */
    double[] coordinates() {
        return IntStream.range(0, algebra.dimension())
                .mapToDouble(i -> coefficient(1 << i).value())
                .toArray();
    }

    /** The mask of the coefficient that is largest in size; the first in reading order of equal ones. */
    int largestMask() {
        return Arrays.stream(masks())
                .reduce((a, b) -> Math.abs(coefficient(b).value())
                                > Math.abs(coefficient(a).value())
                        ? b
                        : a)
                .orElse(0);
    }

    private Multivector signed(IntUnaryOperator signOfMask) {
        Terms terms = new Terms(algebra, termCount());
        for (int i = 0; i < termCount(); i++) {
            addTerm(terms, i, masks[i], signOfMask.applyAsInt(masks[i]));
        }
        return terms.sum();
    }

    private void addTerm(Terms terms, int index, int mask, int sign) {
        if (sign != 0 && scalars == null) {
            terms.add(mask, sign * numbers[index]);
        } else if (sign != 0) {
            terms.add(mask, sign > 0 ? scalarAt(index) : scalarAt(index).negate());
        }
    }

    int maskAt(int index) {
        return masks[index];
    }

    double numberAt(int index) {
        return numbers[index];
    }

    /** The plain number of every blade, by mask. It may be this object's own array, so it is only to be read. */
    double[] denseNumbers() {
        if (masks.length == algebra.bladeCount()) {
            return numbers;
        }
        double[] dense = new double[algebra.bladeCount()];
        for (int i = 0; i < masks.length; i++) {
            dense[masks[i]] = numbers[i];
        }
        return dense;
    }

    Scalar scalarAt(int index) {
        return scalars == null ? new Real(numbers[index]) : scalars[index];
    }

    void requireSameAlgebra(Multivector other) {
        if (algebra != other.algebra) {
            throw new IllegalArgumentException("elements of " + algebra + " and " + other.algebra + " do not combine");
        }
    }

    /** Exact equality of the algebra and of every coefficient. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Multivector other
                && algebra == other.algebra
                && Arrays.equals(masks, other.masks)
                && IntStream.range(0, termCount()).allMatch(i -> scalarAt(i).equals(other.scalarAt(i)));
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(masks)
                + IntStream.range(0, termCount())
                        .map(i -> scalarAt(i).hashCode())
                        .sum();
    }

    /** The terms as LaTeX, for math mode. */
    public String toLatex() {
        return Printer.latex(this);
    }

    /** The start of the text, for messages. */
    String abridged() {
        String text = toString();
        return text.length() > 80 ? text.substring(0, 80) + "..." : text;
    }

    /** The terms as text, such as {@code 0.5 - 2*e12}. Plain numbers parse back to the same value. */
    @Override
    public String toString() {
        return Printer.text(this);
    }
}
