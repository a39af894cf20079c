package org.rotorkin.proofs.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;

/** The generic elements of one case of a claim, by name, and the hypotheses about them. */
public final class Variables {
    private final Ring ring;
    private final Map<String, Multivector> variables = new LinkedHashMap<>();
    private final List<Polynomial> equations = new ArrayList<>();
    private final Set<Integer> slacks = new HashSet<>();

    public Variables(Ring ring) {
        this.ring = ring;
    }

    public Map<String, Multivector> byName() {
        return variables;
    }

    public Scalar number(int value) {
        return ring.number(value);
    }

    public Scalar number(String digits) {
        return ring.number(Decimals.fraction(digits));
    }

    public Scalar pi() {
        return ring.pi();
    }

    public Scalar scalar(String name) {
        return element(name, G3.ALGEBRA, "scalar").scalarPart();
    }

    /** An element of one of the {@link Kinds}. */
    public Multivector element(String name, Algebra algebra, String kind) {
        return named(name, new Kinds(ring, algebra, null).element(kind));
    }

    /** The same for one that hypotheses will speak of. It is of its kind only after {@link #solve}. */
    public Multivector unknown(String name, Algebra algebra, String kind) {
        return named(name, new Kinds(ring, algebra, equations::add).element(kind));
    }

    private Multivector named(String name, Multivector value) {
        if (variables.put(name, value) != null) {
            throw new IllegalArgumentException("the variable " + name + " is given twice");
        }
        return value;
    }

    private List<Exact> coefficients(Multivector x) {
        return Arrays.stream(x.masks())
                .mapToObj(mask -> ring.number(0).lift(x.coefficient(mask)))
                .toList();
    }

    public void assumeZero(Multivector x) {
        coefficients(x).forEach(coefficient -> equations.add(coefficient.numerator()));
    }

    /** Each coefficient that could be the one that is not zero is a case. */
    public void assumeNotZero(Multivector x) {
        if (x.isZero()) {
            throw new Ring.EmptyCase();
        }
        Exact coefficient = coefficients(x).get(ring.choose(x.termCount()));
        if (coefficient.denominator().equals(Polynomial.ONE)) {
            ring.conditions().assume(coefficient, Conditions.Relation.NOT_ZERO);
        } else {
            // A formula such as sin r / r is 0 / 0 where what it stands for is 1.
            ring.conditions().restrict(coefficient, Conditions.Relation.NOT_ZERO);
        }
    }

    /** The value is set equal to a new variable, whose sign is known. */
    public void assumePositive(Scalar value, boolean mayBeZero) {
        Exact slack = ring.free();
        slacks.addAll(slack.numerator().variables());
        ring.conditions().assume(slack, Conditions.Relation.NOT_NEGATIVE);
        if (!mayBeZero) {
            ring.conditions().assume(slack, Conditions.Relation.NOT_ZERO);
        }
        equations.add(slack.plus(value.negate()).numerator());
    }

    /**
     * Narrows the case to where x may be a multiple of a rotor that has no principal logarithm, as -1 has none. Plain numbers
     * give it a logarithm and a root all the same, in a plane of their choice, and no formula follows them there.
     */
    public void assumeOnCut(Multivector x) {
        Exact scalar = ring.number(0).lift(x.scalarPart());
        // A rotor such as e1234 has neither a scalar nor a bivector part.
        boolean mayBeZero = Arrays.stream(x.grades()).anyMatch(grade -> grade > 2 && grade % 2 == 0);
        if (!mayBeZero && ring.conditions().knownSign(scalar) > 0) {
            throw new Ring.EmptyCase();
        }
        assumeZero(x.minus(x.involute()));
        assumePositive(scalar.negate(), mayBeZero);
        assumePositive(ring.number(0).lift(x.grade(2).times(x.grade(2)).scalarPart()), true);
    }

    /** Whether the root or logarithm of some multivector may have been taken where it has no principal one. */
    public boolean mayHaveMetCut() {
        return ring.conditions().mayHaveMetCut();
    }

    /** Makes the hypotheses hold. That replaces the variables, so they must be taken anew {@link #byName}. */
    public void solve() {
        Iterator<Multivector> solved = Elimination.solved(ring, equations, slacks, List.copyOf(variables.values()))
                .iterator();
        variables.replaceAll((name, old) -> solved.next());
        equations.clear();
    }
}
