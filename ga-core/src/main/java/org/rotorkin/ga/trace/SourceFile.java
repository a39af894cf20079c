package org.rotorkin.ga.trace;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rotorkin.ga.trace.Dialect.Role;

/**
 * Traced formulas as one file of C99 or JavaScript: the very instructions that the JVM runs. Each becomes a function {@code
 * name(inputs, outputs)} of two arrays that must not overlap. The C needs only libm, allocates nothing, is thread-safe and
 * compiles as C++ too. The JavaScript is an ES module. A builder, for one thread.
 */
public final class SourceFile {
    private static final Pattern IDENTIFIER =
            Pattern.compile("(?!ROTORKIN_|Rotorkin(?:Lanes|Select)$)[A-Za-z](?:_?[A-Za-z\\d]){0,62}");

    /** The names that a function's own parts may get. */
    private static final Pattern PART = Pattern.compile(".*_(?:(?:part|loop|arctangent)\\d+|scratch)");

    private final Dialect dialect;
    private final TextEmitter emitter;
    private final Set<String> names = new HashSet<>();

    private SourceFile(Dialect dialect) {
        this.dialect = dialect;
        this.emitter = new TextEmitter(dialect);
    }

    /** An empty file of C. */
    public static SourceFile c() {
        return new SourceFile(Dialect.C);
    }

    /** An empty ES module. */
    public static SourceFile javaScript() {
        return new SourceFile(Dialect.JAVASCRIPT);
    }

    /**
     * Adds a function that other files can call.
     *
     * @throws IllegalArgumentException if the name is taken, or is none in C and JavaScript
     */
    public SourceFile add(String name, Program program) {
        return add(
                Role.EXPORTED,
                name,
                program.inputCount() + " inputs and " + program.outputCount() + " outputs.",
                Lowering.of(program));
    }

    /** The same for a function of multivectors. A comment names the blade of each input and output. */
    public SourceFile add(String name, CompiledFunction function) {
        String arguments = function.arguments().stream().map(Layout::toString).collect(Collectors.joining(", then "));
        return add(
                Role.EXPORTED,
                name,
                "Inputs: " + arguments + ". Outputs: " + function.result() + ".",
                function.kernel().steps());
    }

    /** Adds a function that only this file sees, for code that you put after its {@link #text}. */
    public SourceFile addPrivate(String name, Program program) {
        return add(Role.INTERNAL, name, "", Lowering.of(program));
    }

    private SourceFile add(Role role, String name, String description, List<Step> steps) {
        if (!IDENTIFIER.matcher(name).matches()
                || Dialect.RESERVED.contains(name)
                || PART.matcher(name).matches()
                || !names.add(name)) {
            throw new IllegalArgumentException("a function cannot be named '" + printable(name)
                    + "': it needs a name of letters, digits and single underscores that is not taken");
        }
        emitter.function(role, name, comment(description), steps);
        return this;
    }

    /** The source. */
    public String text() {
        return dialect.preamble + emitter.text();
    }

    /**
     * Lines of comment for either language. Whatever could end one early, continue it or close a page's script is written
     * as its code point, so any text stays inside.
     */
    public static String comment(String text) {
        return text.isEmpty()
                ? ""
                : Pattern.compile("\n")
                        .splitAsStream(text)
                        .map(line -> ("// " + printable(line)).stripTrailing() + "\n")
                        .collect(Collectors.joining());
    }

    private static String printable(String line) {
        return Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}\\\\]|(?<=\\?)\\?|<(?=[/!])")
                .matcher(line)
                .replaceAll(found ->
                        String.format(Locale.ROOT, "(U+%04X)", found.group().codePointAt(0)));
    }
}
