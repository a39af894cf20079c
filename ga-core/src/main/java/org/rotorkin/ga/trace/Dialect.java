package org.rotorkin.ga.trace;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** How a language writes what {@link TextEmitter} needs. Everything else is the same in C and JavaScript. */
enum Dialect {
    C("const double", "int", "", "HUGE_VAL", "NAN", """
            #include <float.h>
            #include <math.h>

            // Rounding to whole numbers and the tests for NaN need the arithmetic as it is written.
            #if defined(__FAST_MATH__) || defined(_M_FP_FAST) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
            #error "compile this file without fast math: -fno-fast-math, or /fp:precise"
            #endif
            #if defined(FLT_EVAL_METHOD) && FLT_EVAL_METHOD == 2
            #error "compile this file for plain doubles: -msse2 -mfpmath=sse"
            #endif

            #ifndef ROTORKIN_FMA
            #ifdef FP_FAST_FMA
            #define ROTORKIN_FMA(a, b, c) fma(a, b, c)
            #else
            #define ROTORKIN_FMA(a, b, c) ((a) * (b) + (c))
            #endif
            #ifdef __GNUC__
            // Parts that are merged take far longer to compile.
            #define ROTORKIN_PART static __attribute__((noinline))
            // Compilers make a branch of test > 0 ? yes : no, which is mispredicted half the time. Lanes have none.
            typedef double RotorkinLanes __attribute__((vector_size(16)));
            static inline double RotorkinSelect(double test, double yes, double no) {
              const RotorkinLanes tests = {test, test}, zeros = {0, 0}, ifYes = {yes, yes}, ifNo = {no, no};
              typedef __typeof__(tests > zeros) Bits;
              const Bits mask = tests > zeros;
              return ((RotorkinLanes) ((mask & (Bits) ifYes) | (~mask & (Bits) ifNo)))[0];
            }
            #else
            #define ROTORKIN_PART static
            #define RotorkinSelect(test, yes, no) ((test) > 0 ? (yes) : (no))
            #endif
            #endif
            """) {
        @Override
        String head(Role role, String name, List<String> arrays) {
            String parameters = arrays.stream()
                    .map(array -> (array.equals(INPUTS) ? "const double *" : "double *") + array)
                    .collect(Collectors.joining(", "));
            String start = switch (role) {
                case EXPORTED -> "#ifdef __cplusplus\nextern \"C\"\n#endif\n";
                case INTERNAL -> "static inline ";
                case PART -> "ROTORKIN_PART ";
            };
            return start + "void " + name + "(" + (arrays.isEmpty() ? "void" : parameters) + ") {\n";
        }

        @Override
        String withScratch(String name, String head, int size) {
            return head + "  double s[" + size + "];\n";
        }

        @Override
        String slot(String index) {
            return "s[" + index + "]";
        }

        @Override
        String scratchFrom(int slot) {
            return slot == 0 ? "s" : "s + " + slot;
        }

        @Override
        String multiplyAdd(String a, String b, String c) {
            return "ROTORKIN_FMA(" + a + ", " + b + ", " + c + ")";
        }

        @Override
        String abs(String x) {
            return "fabs(" + x + ")";
        }

        @Override
        String select(String test, String yes, String no) {
            return "RotorkinSelect(" + test + ", " + yes + ", " + no + ")";
        }
    },

    JAVASCRIPT("const", "let", "Math.", "Infinity", "NaN", "") {
        @Override
        String head(Role role, String name, List<String> arrays) {
            String parameters = arrays.stream()
                    .map(array -> array.equals(SCRATCH) ? "s, at" : array)
                    .collect(Collectors.joining(", "));
            return (role == Role.EXPORTED ? "export " : "") + "function " + name + "(" + parameters + ") {\n";
        }

        @Override
        String withScratch(String name, String head, int size) {
            return "const " + name + "_scratch = new Float64Array(" + size + ");\n" + head + "  const s = " + name
                    + "_scratch, at = 0;\n";
        }

        @Override
        String slot(String index) {
            return "s[at + " + index + "]";
        }

        @Override
        String scratchFrom(int slot) {
            return slot == 0 ? "s, at" : "s, at + " + slot;
        }

        @Override
        String multiplyAdd(String a, String b, String c) {
            return a + " * " + b + " + " + c;
        }

        @Override
        String abs(String x) {
            return "Math.abs(" + x + ")";
        }
    };

    static final String INPUTS = "inputs";
    static final String OUTPUTS = "outputs";
    static final String SCRATCH = "s";

    /** What no function may be called in C, C++ or JavaScript: their keywords, and the common names of math.h. */
    static final Set<String> RESERVED = Set.of("""
            alignas alignof and arguments asm auto await bool break case catch char class const constexpr continue debugger decltype
            default delete do double else enum eval explicit export extends extern false finally float for friend function goto if
            implements import in inline instanceof int interface let long main mutable namespace new noexcept not null nullptr operator
            or package private protected public register requires restrict return short signed sizeof static std struct super switch
            template this throw true try typedef typeid typename typeof undefined union unsigned using var virtual void volatile while
            with xor yield Math Infinity NaN Float64Array NAN INFINITY HUGE_VAL abs acos acosh asin asinh atan atan2 atanh cbrt ceil
            copysign cos cosh erf exp exp2 fabs floor fma fmax fmin fmod gamma hypot j0 j1 jn lerp log log10 log2 nan pow remainder rint
            round sin sinh sqrt tan tanh trunc y0 y1 yn NULL index isfinite isinf isnan isnormal signbit fpclassify expm1 log1p logb ilogb
            frexp ldexp modf scalbn erfc lgamma tgamma lround lrint nearbyint nextafter fdim remquo finite drem significand M_E M_PI
            M_PI_2 M_PI_4 M_SQRT2 M_SQRT1_2 M_LN2 M_LN10\
            """.split("\\s+", -1));

    /** Who may call a function. */
    enum Role {
        EXPORTED,
        INTERNAL,
        PART
    }

    final String constant;
    final String counter;
    final String math;
    final String preamble;
    private final String infinity;
    private final String notANumber;

    Dialect(String constant, String counter, String math, String infinity, String notANumber, String preamble) {
        this.constant = constant;
        this.counter = counter;
        this.math = math;
        this.infinity = infinity;
        this.notANumber = notANumber;
        this.preamble = preamble;
    }

    /** A function up to its opening brace. */
    abstract String head(Role role, String name, List<String> arrays);

    /** The same with a scratch array of its own. */
    abstract String withScratch(String name, String head, int size);

    abstract String slot(String index);

    /** The arguments that pass the scratch array on, from a slot. */
    abstract String scratchFrom(int slot);

    abstract String multiplyAdd(String a, String b, String c);

    abstract String abs(String x);

    String select(String test, String yes, String no) {
        return test + " > 0 ? " + yes + " : " + no;
    }

    /** It reads back to the same double, and may follow any operator. */
    String number(double value) {
        if (Double.isNaN(value)) {
            return notANumber;
        }
        String size = Double.isInfinite(value) ? infinity : Double.toString(Math.abs(value));
        return Math.copySign(1, value) < 0 ? "(-" + size + ")" : size;
    }
}
