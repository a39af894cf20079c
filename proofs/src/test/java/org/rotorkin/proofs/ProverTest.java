package org.rotorkin.proofs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotorkin.cga.Cga;
import org.rotorkin.ga.Algebra;
import org.rotorkin.ga.G3;
import org.rotorkin.ga.Multivector;
import org.rotorkin.ga.Scalar;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.solvers.Task;

class ProverTest {
    private static final Prover PROVER = Prover.within(Prover.DEFAULT_LIMIT);
    private static final Map<String, String> VECTORS = Map.of("a", "vector", "b", "vector");

    @TestFactory
    Stream<DynamicTest> theoremsAreProvedAndMisprintsRefuted() {
        return Theorem.catalog().stream()
                .map(theorem -> DynamicTest.dynamicTest(
                        theorem.source() + ": " + theorem.statement(),
                        () -> assertThat(theorem.check(PROVER))
                                .isInstanceOf(theorem.holds() ? Verdict.Proved.class : Verdict.Refuted.class)));
    }

    @Test
    void provesUnderSideConditions() {
        assertThat(PROVER.prove("a*b == a|b + a^b", G3.ALGEBRA, VECTORS)).isInstanceOf(Verdict.Proved.class);
        assertThat(PROVER.prove("(R*a*~R)|(R*a*~R) == a|a", G3.ALGEBRA, Map.of("R", "rotor", "a", "vector")))
                .isInstanceOf(Verdict.Proved.class);
        assertThat(PROVER.prove("(R*a*~R)|(R*a*~R) == a|a", G3.ALGEBRA, Map.of("R", "even", "a", "vector")))
                .isInstanceOf(Verdict.Refuted.class);
        assertThat(PROVER.prove("0.1 + 0.2 == 0.3", G3.ALGEBRA, Map.of())).isInstanceOf(Verdict.Proved.class);
        assertThat(PROVER.prove(given -> {
                    Scalar x = given.scalar("x");
                    return G3.ALGEBRA.scalar(
                            x.times(2).sin().minus(x.sin().times(x.cos()).times(2)));
                }))
                .isInstanceOf(Verdict.Proved.class);
    }

    @Test
    void aCounterexampleIsOneInNumbers() {
        Verdict.Refuted refuted = (Verdict.Refuted) PROVER.prove("a*b == b*a", G3.ALGEBRA, VECTORS);
        Multivector a = refuted.counterexample().get("a");
        Multivector b = refuted.counterexample().get("b");
        assertThat(refuted.difference().magnitude()).isPositive();
        assertThat(a.times(b).minus(b.times(a)).isCloseTo(refuted.difference(), 1e-12))
                .isTrue();
    }

    @Test
    void refutesWhatIsOffByLessThanRounding() {
        Verdict verdict = PROVER.prove("a*b == a|b + 1.00000000000000000001*(a^b)", G3.ALGEBRA, VECTORS);
        assertThat(((Verdict.Refuted) verdict).difference().magnitude()).isBetween(1e-21, 1e-18);
    }

    @Test
    void theTimeLimitLeavesNothingRunning() {
        Map<String, String> kinds = Map.of("a", "multivector", "b", "multivector", "c", "multivector");
        assertThat(Prover.within(Duration.ofMillis(100)).prove("a*b*c*a*b*c*a == c", Cga.ALGEBRA, kinds))
                .isInstanceOf(Verdict.Undecided.class);
        SymbolicArm general =
                SymbolicArm.of(RandomArms.general("RRRRRRR", new Random(1)).robot());
        assertThatThrownBy(() -> general.singularSet(Task.POSE, Duration.ofMillis(300)))
                .isInstanceOf(TimeLimitException.class)
                .hasMessageContaining("0.3 s");
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("rotorkin"));
    }

    @Test
    void claimsReachNeitherFilesNorClasses(@TempDir Path folder) {
        Path file = folder.resolve("written");
        for (String claim : List.of(
                "Put(1, \"" + file + "\") == 1",
                "JavaNew(\"java.lang.Object\") == 1",
                "Import(a) == 1",
                "Get(a) == a")) {
            assertThatThrownBy(() -> PROVER.prove(claim, G3.ALGEBRA, VECTORS))
                    .isInstanceOf(IllegalArgumentException.class);
        }
        assertThat(file).doesNotExist();
        // Names that mean something to Symja are plain symbols.
        for (String name : List.of("I", "E", "Pi", "Quit")) {
            Symbolic symbol = Symbolic.symbol(name);
            assertThat(symbol.times(symbol).evaluate(Map.of(name, Scalar.of(3))).value())
                    .isEqualTo(9);
        }
    }

    private static Verdict verdict(String signature, String claim, String variables, String given) {
        int[] pqr = Arrays.stream(signature.split(",", -1))
                .mapToInt(count -> count.equals("cga") ? 0 : Integer.parseInt(count))
                .toArray();
        Map<String, String> kinds = Arrays.stream(variables.split(" ", -1))
                .filter(variable -> !variable.isEmpty())
                .collect(Collectors.toMap(
                        variable -> variable.split(":", -1)[0], variable -> variable.split(":", -1)[1]));
        return PROVER.prove(
                claim,
                pqr.length == 1 ? Cga.ALGEBRA : Algebra.of(pqr[0], pqr[1], pqr[2]),
                kinds,
                given == null ? List.of() : List.of(given.split(" and ", -1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            3,0,0; exp(s*e12)*exp(t*e12) == exp((s+t)*e12); s:scalar t:scalar;
            3,0,0; exp(s)*exp(t) == exp(s+t); s:scalar t:scalar;
            3,0,0; exp(s*B)*exp(t*B) == exp((s+t)*B); s:scalar t:scalar B:bivector;
            2,1,0; exp(s*B)*exp(t*B) == exp((s+t)*B); s:scalar t:scalar B:bivector;
            3,0,0; norm(R*a*~R) == norm(a); R:rotor a:vector;
            4,0,0; norm(R*a*~R) == norm(a); R:rotor a:vector;
            3,0,0; norm(a-b)*norm(a-b) == (a-b)*(a-b); a:vector b:vector;
            3,0,0; norm((a-b)*(a+c)) == norm(a-b)*norm(a+c); a:vector b:vector c:vector;
            3,0,0; exp(t*I*n) == cos(t)+sin(t)*I*n; t:scalar n:unit;
            3,0,0; exp(t*normalize(B)) == cos(t)+sin(t)*normalize(B); t:scalar B:bivector;
            3,0,0; sandwich(normalize(1+b*a),a) == b; a:unit b:unit;
            3,0,0; exp(t*n) == cosh(t) + sinh(t)*n; t:scalar n:unit;
            3,0,0; tanh(s+t) == (tanh(s)+tanh(t))/(1+tanh(s)*tanh(t)); s:scalar t:scalar;
            3,0,0; sqrt(1-cos(t)*cos(t)) == norm(sin(t)); t:scalar;
            3,0,0; sqrt(R)*sqrt(R) == R; R:rotor; R != -1
            3,0,0; sqrt(~R) == ~sqrt(R); R:rotor; grade(R,0) > 0
            3,0,0; sqrt(s+a)*sqrt(s+a) == s+a; s:scalar a:vector; s > 0
            3,0,0; log(exp(t)) == t; t:scalar;
            3,0,0; exp(log(t)) == t; t:scalar; t > 0
            3,0,0; log(s*t) == log(s) + log(t); s:scalar t:scalar; s > 0 and t > 0
            3,0,0; log(s*s) == 2*log(norm(s)); s:scalar;
            4,0,0; exp(s*e12+t*e34) == exp(s*e12)*exp(t*e34); s:scalar t:scalar;
            4,0,0; exp(s*(e12+e13)+t*I*(e12+e13)) == exp(s*(e12+e13))*exp(t*I*(e12+e13)); s:scalar t:scalar;
            4,0,0; exp(t*(e12+e13+e24-e34)) == exp(t*(e12+e13))*exp(t*(e24-e34)); t:scalar;
            3,0,1; exp(s*e12+t*e03) == exp(s*e12)*exp(t*e03); s:scalar t:scalar;
            4,0,0; B^B == 0; B:blade2;
            4,0,0; X*~X == grade(X*~X, 0); X:blade;
            3,1,0; grade(V*a*inv(V), 1) == V*a*inv(V); V:versor a:vector;
            3,0,1; P*P == -1; P:point;
            3,0,1; norm(sandwich(M,P) & sandwich(M,Q)) == norm(P & Q); M:motor P:point Q:point;
            cga; sandwich(M,P)|einf == -1; M:motor P:point;
            3,0,0; a*b == -b*a; a:vector b:vector; a|b == 0
            3,0,0; (a*b)*(a*b) == -1; a:unit b:unit; a|b == 0
            3,0,0; exp(t*a*b) == cos(t) + sin(t)*a*b; a:unit b:unit t:scalar; a|b == 0
            3,0,0; a*b*c == a^b^c; a:vector b:vector c:vector; a|b == 0 and a|c == 0 and b|c == 0
            3,0,0; inv(a)*b*a == -b; a:vector b:vector; a|b == 0
            3,0,0; a*b == b*a; a:vector b:vector; a^b == 0
            3,0,0; exp(A)*exp(B) == exp(A+B); A:bivector B:bivector; commutator(A,B) == 0
            4,0,0; B*B == dot(B,B); B:bivector; B^B == 0
            3,0,0; a*a == 1; a:vector; norm(a) == 1
            3,0,0; (a+b)|(a-b) == 0; a:vector b:vector; norm(a) == norm(b)
            3,0,0; a == 0; a:vector; a*a == 0
            3,0,0; sqrt(s*s) == s; s:scalar; s > 1
            3,0,0; s == 0; s:scalar a:vector; s*a == 0 and a != 0
            3,0,0; R*R == -1; R:rotor; grade(R,0) == 0
            3,0,0; sqrt(s*s) == s; s:scalar; s > 2.1 and s < 2.2
            3,0,0; sqrt(s*s) == s; s:scalar; s > 1000 and s < 1000.00000001
            0,0,2; V == ~V; V:versor;
            0,0,2; R*R == 1; R:rotor;
            3,0,0; sin(t) == 1; t:scalar; t == pi/2
            """)
    void proves(String signature, String claim, String variables, String given) {
        assertThat(verdict(signature, claim, variables, given)).isInstanceOf(Verdict.Proved.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            3,0,0; normalize(R+~R) == 1; R:rotor;
            4,0,0; norm(grade(R,0)) == grade(R,0); R:rotor;
            cga; norm(grade(M,0)) == grade(M,0); M:motor;
            1,3,0; norm(u|e1) == u|e1; u:unit;
            3,0,0; involute(V) == V; V:versor;
            3,0,0; sqrt(s*s) == s; s:scalar;
            2,1,0; grade(exp(B),0) == cos(norm(B)); B:bivector;
            3,0,0; exp((s+norm(s))*e12) == cos(s+norm(s)) + (sin(s+norm(s))+s-norm(s))*e12; s:scalar;
            4,0,0; s == 0; s:scalar R:rotor; s*grade(R,0) == 0
            3,0,0; b == 0; a:vector b:vector; a*b == 0
            3,0,0; s == 1; s:scalar; s*s == 1
            3,0,0; sqrt(s*s) == s; s:scalar; s > -0.05
            """)
    void refutes(String signature, String claim, String variables, String given) {
        assertThat(verdict(signature, claim, variables, given)).isInstanceOf(Verdict.Refuted.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0,3,0; u*u == 1; u:unit;
            3,0,0; s == 1; s:scalar; s == 1 and s == 1.00000000000000000001
            3,0,0; a == a; a:vector; a*a == -1
            3,0,0; a == a; a:unit; a*a == 2
            3,0,0; sqrt(1+t*e1)*sqrt(1+t*e1) == 1+t*e1 + (t*t-1)/(1+sqrt(t*t-1)); t:scalar; t > 1
            3,0,0; exp(log(s+e1)) == s+e1; s:scalar; s < -1
            3,0,0; s == s; s:scalar; s > 0 and s < 0
            3,0,0; s == s; s:scalar; cos(s) == 1 + 1E-70
            3,0,0; sqrt(-1-s*s) == sqrt(-1-s*s); s:scalar;
            """)
    void nothingIsProvedOfNothing(String signature, String claim, String variables, String given) {
        assertThat(verdict(signature, claim, variables, given)).isInstanceOf(Verdict.Undecided.class);
    }

    /** Each fails in plain numbers, at a negative scalar or rotor. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            3,0,0; log(s*s) == 2*log(s); s:scalar;
            3,0,0; log(s*s) == 2*log(s); s:scalar; s < 0
            3,0,0; log(s*t) == log(s) + log(t); s:scalar t:scalar;
            3,0,0; log(s*t) == log(s) + log(t); s:scalar t:scalar; s*t > 0
            3,0,0; grade(log(s),2) == 0; s:scalar;
            3,0,0; sqrt(s) == ~sqrt(s); s:scalar;
            3,0,0; sqrt(~R) == ~sqrt(R); R:rotor;
            3,0,0; sqrt(s+a) == ~sqrt(s+a); s:scalar a:vector;
            3,0,1; grade(log(s+e01),2) == e01/s; s:scalar;
            3,0,0; t == ~t + 0*s + grade(sqrt(s),2); s:scalar t:scalar; sqrt(s)*sqrt(s) == s
            """)
    void nothingIsProvedBeyondPrincipalValues(String signature, String claim, String variables, String given) {
        assertThat(verdict(signature, claim, variables, given))
                .isInstanceOfSatisfying(
                        Verdict.Undecided.class,
                        undecided -> assertThat(undecided.reason()).contains("principal value"));
    }

    @Test
    void norIsAFormulaInJava() {
        assertThat(PROVER.prove(
                        given -> given.element("s", G3.ALGEBRA, "scalar").log().grade(2)))
                .isInstanceOf(Verdict.Undecided.class);
        assertThat(PROVER.prove(given -> {
                    Multivector rotor = given.element("R", G3.ALGEBRA, "rotor");
                    return rotor.reverse().sqrt().minus(rotor.sqrt().reverse());
                }))
                .isInstanceOf(Verdict.Undecided.class);
        assertThat(PROVER.prove(given ->
                        G3.ALGEBRA.scalar(given.scalar("s").exp()).log().grade(2)))
                .isInstanceOf(Verdict.Proved.class);
        // A bare Scalar has no root below zero.
        assertThat(PROVER.prove(given -> {
                    Scalar s = given.scalar("s");
                    return G3.ALGEBRA.scalar(s.sqrt().squared().minus(s));
                }))
                .isInstanceOf(Verdict.Proved.class);
    }

    @Test
    void aPowerIsNotRounded() {
        assertThatThrownBy(() -> verdict("3,0,0", "pow(s, 2.00000000000000000001) == s*s", "s:scalar", null))
                .hasMessageContaining("whole number");
    }

    @Test
    void theHostsLoggingIsLeftAlone() {
        assertThat(Symbolic.symbol("x").times(2)).hasToString("2*x");
        assertThat(System.getProperties().stringPropertyNames()).noneMatch(name -> name.contains("log4j"));
    }
}
