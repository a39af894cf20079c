package org.rotorkin.ga;

import org.hipparchus.CalculusFieldElement;
import org.hipparchus.Field;
import org.hipparchus.dfp.Dfp;
import org.jspecify.annotations.Nullable;

/**
 * An element of a Hipparchus field as a {@link Scalar}: a {@code Gradient} for derivatives, a {@code Dfp} for digits.
 *
 * @param <T> the kind of element
 */
public final class FieldScalar<T extends CalculusFieldElement<T>> implements Scalar {
    private final T element;

    FieldScalar(T element) {
        this.element = element;
    }

    /** The element of a field that a scalar holds. A plain number, such as a constant result, is converted. */
    public static <T extends CalculusFieldElement<T>> T unwrap(Scalar scalar, Field<T> field) {
        if (scalar instanceof Real real) {
            return fromDouble(real.value(), field);
        }
        if (scalar instanceof FieldScalar<?> other && other.element.getField().equals(field)) {
            return field.getRuntimeClass().cast(other.element);
        }
        throw new IllegalArgumentException("the scalar " + scalar + " is not in the same field as " + field.getOne());
    }

    /** Most constants are signs and small whole numbers, which a Dfp takes without its slow conversion. */
    private static <T extends CalculusFieldElement<T>> T fromDouble(double value, Field<T> field) {
        return field.getOne() instanceof Dfp && value != 0 && value == (int) value
                ? field.getOne().multiply((int) value)
                : field.getZero().newInstance(value);
    }

    private T same(Scalar other) {
        return unwrap(other, element.getField());
    }

    @Override
    public Scalar constant(double value) {
        return new FieldScalar<>(fromDouble(value, element.getField()));
    }

    @Override
    public double value() {
        return toDouble(element);
    }

    /** A Dfp converts itself by powers and divisions in full precision. Reading its digits is far quicker. */
    private static double toDouble(CalculusFieldElement<?> element) {
        return element instanceof Dfp digits && !digits.isInfinite() && !digits.isNaN()
                ? Double.parseDouble(digits.toString())
                : element.getReal();
    }

    @Override
    public boolean hasValue() {
        return true;
    }

    @Override
    public double precision() {
        return Math.max(toDouble(element.getField().getOne().ulp()), Double.MIN_NORMAL);
    }

    @Override
    public boolean isZero() {
        return element.equals(element.getField().getZero());
    }

    @Override
    public Scalar plus(Scalar other) {
        return other instanceof Dual ? other.plus(this) : new FieldScalar<>(element.add(same(other)));
    }

    @Override
    public Scalar times(Scalar other) {
        return other instanceof Dual ? other.times(this) : new FieldScalar<>(element.multiply(same(other)));
    }

    @Override
    public Scalar dividedBy(Scalar other) {
        if (other instanceof Dual) {
            return other.constant(0).plus(this).dividedBy(other);
        }
        return new FieldScalar<>(element.divide(same(other)));
    }

    @Override
    public Scalar negate() {
        return new FieldScalar<>(element.negate());
    }

    @Override
    public Scalar abs() {
        return new FieldScalar<>(element.abs());
    }

    @Override
    public Scalar sqrt() {
        return isZero() ? this : new FieldScalar<>(element.sqrt());
    }

    @Override
    public Scalar sin() {
        return new FieldScalar<>(element.sin());
    }

    @Override
    public Scalar cos() {
        return new FieldScalar<>(element.cos());
    }

    @Override
    public Scalar exp() {
        return new FieldScalar<>(element.exp());
    }

    @Override
    public Scalar log() {
        return new FieldScalar<>(element.log());
    }

    @Override
    public Scalar atan2(Scalar x) {
        return x instanceof Dual ? x.constant(0).plus(this).atan2(x) : new FieldScalar<>(element.atan2(same(x)));
    }

    @Override
    public Scalar select(Scalar ifPositive, Scalar otherwise) {
        return value() > 0 ? ifPositive : otherwise;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldScalar<?> scalar && element.equals(scalar.element);
    }

    @Override
    public int hashCode() {
        return element.hashCode();
    }

    @Override
    public String toString() {
        // Hipparchus' derivative types have no text of their own.
        return element.toString().contains("@") ? value() + " with derivatives" : element.toString();
    }
}
