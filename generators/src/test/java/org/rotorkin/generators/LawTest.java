package org.rotorkin.generators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.rotorkin.cga.Circle;
import org.rotorkin.cga.Vec3;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.G6;
import org.rotorkin.ga.Pga;
import org.rotorkin.robots.Joint;
import org.rotorkin.robots.Robot;

class LawTest {
    @Test
    void aCounterexampleShrinksToOneBladeEach() {
        Law.Result result = Law.forAll(
                        Any.multivector(G3.ALGEBRA),
                        Any.multivector(G3.ALGEBRA),
                        (a, b) -> a.times(b).isCloseTo(b.times(a), 1e-9))
                .check();
        assertThat(result.counterexample())
                .hasSize(2)
                .allSatisfy(x -> assertThat(x.toString()).matches("-?e\\d+"));
    }

    @Test
    void aTrueLawHoldsAndAThrowIsAFailure() {
        assertThat(Law.forAll(Any.vector(Pga.ALGEBRA), v -> v.wedge(v).isZero()).check())
                .hasToString("held in 1000 tries");
        assertThat(Law.forAll(
                                Any.vector(Pga.ALGEBRA).filter(v -> !v.isZero()),
                                v -> v.inverse().isFinite())
                        .check()
                        .toString())
                .matches("(?s)fails for -?e0.*no inverse.*");
    }

    @Property(tries = 2, seed = "1")
    void aLawCanBeCheckedInsideAProperty(@ForAll long seed) {
        assertThat(Law.forAll(Any.number(), x -> x < 2).check(1000, seed).counterexample())
                .containsExactly(2.0);
    }

    private static boolean occurs(Law never) {
        return !never.check(300, 0).held();
    }

    @Test
    void theHardCasesOccur() {
        assertThat(occurs(Law.forAll(
                        Any.rotor(G6.ALGEBRA), r -> !r.multivector().grade(6).equals(r.multivector()))))
                .isTrue();
        assertThat(occurs(Law.forAll(
                        Any.rotor(Pga.ALGEBRA),
                        r -> r.multivector().get("1") != -1 || r.multivector().magnitude() < 1.1)))
                .isTrue();
        assertThat(occurs(Law.forAll(
                        Any.vector(Algebra.of(3, 1, 0)),
                        v -> v.magnitude() < 1 || v.norm().value() > 1e-7)))
                .isTrue();
        assertThat(occurs(Law.forAll(Any.number(), x -> x == 0 || Math.abs(x) > 1e-9)))
                .isTrue();
        assertThat(occurs(Law.forAll(Any.motor(), motor -> Math.abs(motor.angle() - Math.PI) > 1e-15)))
                .isTrue();
        assertThat(occurs(Law.forAll(Any.shape(), shape -> !(shape instanceof Circle))))
                .isTrue();
    }

    @Test
    void armsHaveTheirJointsAndConfigurationsKeepToLimits() {
        assertThat(Law.forAll(
                                Any.arm("RPR"),
                                arm -> arm.joints().stream()
                                        .map(Joint::isPrismatic)
                                        .toList()
                                        .equals(List.of(false, true, false)))
                        .check(50, 0)
                        .held())
                .isTrue();
        Robot limited = Robot.builder("limited")
                .joint(Joint.revolute("a", 0.5, 1), Vec3.Z)
                .joint(Joint.prismatic("b", 0, Double.POSITIVE_INFINITY), Vec3.X)
                .build();
        assertThat(Law.forAll(Any.configuration(limited), q -> q[0] >= 0.5 && q[0] <= 1 && q[1] >= 0)
                        .check()
                        .held())
                .isTrue();
        assertThat(occurs(Law.forAll(Any.configuration(limited), q -> q[0] != 1)))
                .isTrue();
    }
}
