package org.rotorkin.ga;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rotorkin.ga.internal.BladeNames;
import org.rotorkin.ga.internal.BladeProducts;
import org.rotorkin.ga.internal.Tolerances;

/**
 * A Clifford algebra, with a named basis. A basis blade is the wedge of some basis vectors, and is known by a bit mask,
 * with bit i for the i-th vector.
 *
 * <p>Make one from a {@linkplain #of(int, int, int) signature}, from {@linkplain #of(List, double[][]) any symmetric
 * metric}, or as {@linkplain #withBasis another basis} of one that you have. The same definition gives the same object.
 */
public final class Algebra {
    /** The largest number of basis vectors; a dense multivector then has 1024 coefficients. */
    public static final int MAX_DIMENSION = 10;

    /** An algebra holds its own key, so an entry lasts as long as the algebra is in use. */
    private static final Map<Basis, WeakReference<Algebra>> KNOWN = new WeakHashMap<>();

    private static final Map<List<Integer>, Algebra> BY_SIGNATURE = new ConcurrentHashMap<>();

    private static final Algebra CONFORMAL = conformalModel(of(4, 1, 0));

    private final Basis definition;
    private final double[][] metric;
    private final BladeNames names;
    private final @Nullable BladeProducts products;
    private final int[] allMasks;
    private final Map<Product, ProductTable> tables = new ConcurrentHashMap<>();
    private final boolean isDegenerate;
    private final int orientation;

    /** The size of the wedge of the basis vectors, in the parent's. */
    private final double volume;

    /** The parent's basis vectors in this basis. */
    private final List<Multivector> ofParent;

    private Algebra(Basis definition) {
        this.definition = definition;
        this.metric = definition.matrix();
        this.names = new BladeNames(definition.names());
        this.products = BladeProducts.of(metric);
        this.allMasks = IntStream.range(0, bladeCount()).toArray();
        if (definition.inParent().isEmpty()) {
            this.orientation = 1;
            this.volume = 1;
            this.ofParent = List.of();
        } else {
            LinearMap change = LinearMap.of(definition.inParent());
            this.orientation = change.determinant().value() < 0 ? -1 : 1;
            this.volume = Math.abs(change.determinant().value());
            this.ofParent = change.inverse().images().stream()
                    .map(this::withSameCoefficients)
                    .toList();
        }
        this.isDegenerate = products == null
                ? !span(bladeCount() - 1).radical().isEmpty()
                : products.partners(bladeCount() - 1) != bladeCount() - 1;
    }

    private static Algebra of(Basis definition) {
        synchronized (KNOWN) {
            WeakReference<Algebra> reference = KNOWN.get(definition);
            Algebra algebra = reference == null ? null : reference.get();
            if (algebra == null) {
                algebra = new Algebra(definition);
                KNOWN.remove(definition);
                KNOWN.put(definition, new WeakReference<>(algebra));
            }
            return algebra;
        }
    }

    /**
     * Cl(p,q,r): p basis vectors square to 1, q to -1 and r to 0. Positive vectors are e1, e2, ... and negative ones
     * follow. A single null vector is e0 and comes first; several are numbered last.
     */
    public static Algebra of(int p, int q, int r) {
        if (p < 0 || q < 0 || r < 0) {
            throw new IllegalArgumentException("Cl(" + p + "," + q + "," + r + ") has a negative count of vectors");
        }
        long dimension = (long) p + q + r;
        if (dimension > MAX_DIMENSION) {
            throw new IllegalArgumentException("Cl(" + p + "," + q + "," + r + ") has " + dimension
                    + " dimensions; at most " + MAX_DIMENSION + " are supported");
        }
        return BY_SIGNATURE.computeIfAbsent(List.of(p, q, r), unused -> of(Basis.numbered(p, q, r)));
    }

    /**
     * The algebra of named vectors with these dot products. Names such as g0 and g1 give blades such as {@code g01}, and
     * names without a common stem give blades such as {@code t^x}.
     *
     * @throws IllegalArgumentException if the metric is not symmetric, or a name could not stand in an expression
     */
    public static Algebra of(List<String> names, double[][] metric) {
        return of(Basis.of(names, metric, List.of()));
    }

    /**
     * This algebra on another basis, whose vectors are given in this one. The new algebra has the same pseudoscalar and
     * still reads the first names, and {@link #convert} goes both ways.
     *
     * @throws IllegalArgumentException if the vectors are not a basis
     */
    public Algebra withBasis(List<String> names, List<Multivector> vectors) {
        if (vectors.size() != dimension()
                || names.size() != dimension()
                || !vectors.stream()
                        .allMatch(v ->
                                v.algebra() == this && v.isPlain() && v.grade(1).equals(v))) {
            throw new IllegalArgumentException("a basis of " + this + " needs " + dimension()
                    + " names, and as many of its vectors in plain numbers");
        }
        try {
            return of(
                    Basis.within(names, vectors.stream().map(parent()::convert).toList()));
        } catch (UndefinedException e) {
            throw new IllegalArgumentException("the vectors of a basis must be independent", e);
        }
    }

    /**
     * Cl(4,1) on the basis e1, e2, e3, eo, einf, with eo . einf = -1. In that basis points, flats and motors are sparse,
     * and a length and its square never share a coefficient, so no digits are lost to the choice of unit.
     */
    public static Algebra conformal() {
        return CONFORMAL;
    }

    private static Algebra conformalModel(Algebra space) {
        List<Multivector> e = space.basis();
        return space.withBasis(
                List.of("e1", "e2", "e3", "eo", "einf"),
                List.of(
                        e.get(0),
                        e.get(1),
                        e.get(2),
                        e.get(4).minus(e.get(3)).times(0.5),
                        e.get(4).plus(e.get(3))));
    }

    /** Every mask, ascending. Dense multivectors share this array, so it is only to be read. */
    int[] allMasks() {
        return allMasks;
    }

    /** The number of basis vectors. */
    public int dimension() {
        return metric.length;
    }

    /** The number of basis blades, 2 to the dimension. */
    public int bladeCount() {
        return 1 << dimension();
    }

    /** The dot products of the basis vectors. */
    public double[][] metric() {
        return definition.matrix();
    }

    /** Whether some vector is orthogonal to all vectors, so that the pseudoscalar has no inverse. */
    public boolean isDegenerate() {
        return isDegenerate;
    }

    /** The multivector 0. */
    public Multivector zero() {
        return scalar(0);
    }

    /** A number as a multivector. */
    public Multivector scalar(double value) {
        return blade(0, Scalar.of(value));
    }

    /** A scalar as a multivector. */
    public Multivector scalar(Scalar value) {
        return blade(0, value);
    }

    /** The vector with these coordinates, in the order of the basis. Those left out at the end are zero. */
    public Multivector vector(double... coordinates) {
        return vector(Arrays.stream(coordinates).mapToObj(Scalar::of).toList());
    }

    /** The vector with these coordinates, in the order of the basis. Those left out at the end are zero. */
    public Multivector vector(List<? extends Scalar> coordinates) {
        if (coordinates.size() > dimension()) {
            throw new IllegalArgumentException(
                    "a vector of " + this + " has " + dimension() + " coordinates, not " + coordinates.size());
        }
        Terms terms = new Terms(this, coordinates.size());
        for (int i = 0; i < coordinates.size(); i++) {
            terms.add(1 << i, coordinates.get(i));
        }
        return terms.sum();
    }

    /** The basis blade with this bit mask, times a coefficient. */
    public Multivector blade(int mask, Scalar coefficient) {
        return multivector(new int[] {mask}, List.of(coefficient));
    }

    /** The sum of the basis blades with these bit masks, each times its coefficient. */
    public Multivector multivector(int[] masks, List<? extends Scalar> coefficients) {
        if (masks.length != coefficients.size()) {
            throw new IllegalArgumentException(masks.length + " blades but " + coefficients.size() + " coefficients");
        }
        Terms terms = new Terms(this, masks.length);
        for (int i = 0; i < masks.length; i++) {
            if (masks[i] < 0 || masks[i] >= bladeCount()) {
                throw new IllegalArgumentException(this + " has no blade with the bit mask " + masks[i]);
            }
            terms.add(masks[i], coefficients.get(i));
        }
        return terms.sum();
    }

    /**
     * The outer product of basis vectors that a name spells: {@code e12}, {@code e31}, {@code e1_10}, {@code e1inf}.
     * The conformal algebra also knows e4 = einf/2 - eo and e5 = einf/2 + eo, which square to 1 and -1.
     */
    public Multivector blade(String name) {
        Multivector blade = scalar(1);
        for (String vector : names.spelled(name)) {
            blade = blade.wedge(named(vector)
                    .orElseThrow(() -> new IllegalArgumentException(
                            this + " has no blade " + name + "; its vectors are " + names)));
        }
        return blade;
    }

    private Optional<Multivector> named(String vector) {
        int own = names.vectors().indexOf(vector);
        int inherited = parent().names.vectors().indexOf(vector);
        return own >= 0
                ? Optional.of(blade(1 << own, Scalar.ONE))
                : inherited >= 0 ? Optional.of(ofParent.get(inherited)) : Optional.empty();
    }

    /** The basis vectors, in order. */
    public List<Multivector> basis() {
        return IntStream.range(0, dimension())
                .mapToObj(i -> blade(1 << i, Scalar.ONE))
                .toList();
    }

    /** The bit masks of the basis blades of the given grades, by grade and then by their indices. */
    public int[] masksOfGrade(int... grades) {
        return IntStream.range(0, bladeCount())
                .filter(mask -> Arrays.stream(grades).anyMatch(grade -> grade == Integer.bitCount(mask)))
                .boxed()
                .sorted(BladeNames.READING_ORDER)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * The unit pseudoscalar I: the wedge of the basis vectors, divided by its norm if it has one. In the conformal algebra,
     * e12345 = -e123oinf.
     */
    public Multivector pseudoscalar() {
        return pseudoscalar(Scalar.ONE);
    }

    /** The same, with its norm worked out in the kind of a given 1. */
    Multivector pseudoscalar(Scalar one) {
        return hasUnitWedge() || isDegenerate
                ? blade(bladeCount() - 1, Scalar.of(isDegenerate ? orientation / volume : orientation))
                : blade(bladeCount() - 1, one.times(orientation)).normalized();
    }

    /** Whether the wedge of the basis vectors is the pseudoscalar, but for its sign. */
    boolean hasUnitWedge() {
        return isDegenerate ? volume == 1 : products != null;
    }

    /** The name of the basis blade with this bit mask; the scalar's is {@code 1}. */
    public String bladeName(int mask) {
        return names.name(mask);
    }

    /**
     * A multivector of another algebra as one of this. Between two bases of one algebra it is the same element. Otherwise
     * it goes by the names of its vectors: from G3 into G6 or the conformal algebra, and back.
     *
     * @throws IllegalArgumentException if a vector that it uses is missing here, or has other dot products
     */
    public Multivector convert(Multivector x) {
        Algebra source = x.algebra();
        if (source == this) {
            return x;
        }
        int[] used = IntStream.range(0, source.dimension())
                .filter(i -> (x.support() >> i & 1) != 0)
                .toArray();
        List<Multivector> images = new ArrayList<>(Collections.nCopies(source.dimension(), zero()));
        Arrays.stream(used).forEach(i -> images.set(i, image(source, i)));
        for (int i = 0; i < used.length && source.parent() != parent(); i++) {
            for (int j = i; j >= 0; j--) {
                requireSameDot(source, used[i], used[j], images);
            }
        }
        return LinearMap.outermorphism(this, images, x);
    }

    private Multivector image(Algebra source, int vector) {
        String name = source.names.vectors().get(vector);
        if (source.parent() != parent()
                && (source.ofParent.isEmpty() || named(name).isPresent())) {
            return blade(name);
        }
        if (source.ofParent.isEmpty()) {
            return ofParent.get(vector);
        }
        Multivector inParent = source.definition.inParent().get(vector);
        return Arrays.stream(inParent.masks())
                .mapToObj(bit -> (source.parent() == this
                                ? blade(bit, Scalar.ONE)
                                : image(source.parent(), Integer.numberOfTrailingZeros(bit)))
                        .times(inParent.coefficient(bit)))
                .reduce(zero(), Multivector::plus);
    }

    private void requireSameDot(Algebra source, int i, int j, List<Multivector> images) {
        double miss = images.get(i).dot(images.get(j)).value() - source.dot(i, j);
        if (Math.abs(miss) > Tolerances.NEGLIGIBLE * Inverses.termSizes(images.get(i), images.get(j))) {
            throw new IllegalArgumentException(source.bladeName(1 << i) + " has another "
                    + (i == j ? "square" : "dot product with " + source.bladeName(1 << j))
                    + " in " + this + " than in " + source);
        }
    }

    /** Orthogonal vectors that span the space, and square to 1, -1 or 0. In the conformal algebra, e1 to e5. */
    public List<Multivector> orthonormalBasis() {
        if (!ofParent.isEmpty()) {
            return parent().orthonormalBasis().stream().map(this::convert).toList();
        }
        return products != null && products.termCount() == 1
                ? basis()
                : span(bladeCount() - 1).basis();
    }

    /** The span of the basis vectors in a mask. */
    Span span(int mask) {
        return Span.of(
                IntStream.range(0, dimension())
                        .filter(i -> (mask >> i & 1) != 0)
                        .mapToObj(i -> blade(1 << i, Scalar.of(1 / lengthScale(i))))
                        .toList(),
                Tolerances.DEGENERATE);
    }

    /** A basis vector's length. For a null one, what brings its largest dot product with another to 1. */
    private double lengthScale(int i) {
        double largest = metric[i][i] != 0
                ? Math.sqrt(Math.abs(metric[i][i]))
                : IntStream.range(0, dimension())
                        .mapToDouble(j -> Math.abs(metric[i][j])
                                / Math.sqrt(Math.abs(metric[j][j] != 0 ? metric[j][j] : metric[i][j])))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
        return largest == 0 ? 1 : largest;
    }

    /** Whether all vectors in the span of a mask have positive squares, or all negative ones. */
    boolean isDefinite(int mask) {
        Span span = span(mask);
        return span.radical().isEmpty()
                && (span.unitsOfSign(1).isEmpty() || span.unitsOfSign(-1).isEmpty());
    }

    /** The element of this algebra with the coefficients of one of another, mask for mask. */
    Multivector withSameCoefficients(Multivector x) {
        return multivector(
                x.masks(), Arrays.stream(x.masks()).mapToObj(x::coefficient).toList());
    }

    /** The algebra that this is another basis of, or itself. */
    private Algebra parent() {
        return definition.inParent().isEmpty()
                ? this
                : definition.inParent().get(0).algebra();
    }

    double dot(int i, int j) {
        return metric[i][j];
    }

    /** The sign of the wedge of the basis vectors in the pseudoscalar. */
    int orientation() {
        return orientation;
    }

    /** Null if the basis is oblique: if its products need more than signs. */
    @Nullable
    BladeProducts products() {
        return products;
    }

    ProductTable table(Product product, BladeProducts signs) {
        return tables.computeIfAbsent(product, unused -> new ProductTable(product, signs, bladeCount()));
    }

    BladeNames names() {
        return names;
    }

    /** The signature, and the basis unless it is the usual one. */
    @Override
    public String toString() {
        if (this == CONFORMAL) {
            return "CGA";
        }
        Span span = span(bladeCount() - 1);
        int p = span.unitsOfSign(1).size();
        int q = span.unitsOfSign(-1).size();
        int r = span.radical().size();
        return "Cl(" + p + "," + q + "," + r + ")" + (definition.equals(Basis.numbered(p, q, r)) ? "" : " on " + names);
    }
}
