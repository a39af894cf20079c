package org.rotorkin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** What is public is promised, so it must be documented and lean on nothing internal. */
class ApiTest {
    private static final Path ROOT = Path.of(System.getProperty("rotorkin.root"));
    private static final List<String> MODULES =
            List.of("ga-core", "cga", "robots", "generators", "solvers", "proofs", "notebooks");

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : MODULES) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src/main/java"))) {
                files.filter(file -> file.toString().endsWith(".java")
                                && !ROOT.relativize(file).toString().contains("internal"))
                        .forEach(sources::add);
            }
        }
        return sources;
    }

    @Test
    void allThatIsPublicHasJavadoc() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, null, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(sources()));
            List<TreePath> members = new ArrayList<>();
            for (CompilationUnitTree unit : task.parse()) {
                unit.getTypeDecls().forEach(type -> collectPublic(new TreePath(new TreePath(unit), type), members));
            }
            assertThat(members).hasSizeGreaterThan(500);
            assertThat(members.stream()
                            .filter(member -> Trees.instance(task).getDocComment(member) == null)
                            .map(member ->
                                    member.getCompilationUnit().getSourceFile().getName() + ": "
                                            + member.getLeaf()
                                                    .toString()
                                                    .strip()
                                                    .lines()
                                                    .findFirst()
                                                    .orElse("")))
                    .isEmpty();
        }
    }

    private static void collectPublic(TreePath path, List<TreePath> members) {
        Tree tree = path.getLeaf();
        ModifiersTree modifiers = tree instanceof ClassTree type
                ? type.getModifiers()
                : tree instanceof MethodTree method
                        ? method.getModifiers()
                        : tree instanceof VariableTree field ? field.getModifiers() : null;
        if (modifiers == null
                || modifiers.toString().contains("@Override")
                || modifiers.getFlags().contains(Modifier.PRIVATE)) {
            return;
        }
        if (modifiers.getFlags().contains(Modifier.PUBLIC)
                || path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE) {
            members.add(path);
            if (tree instanceof ClassTree type) {
                type.getMembers().forEach(member -> collectPublic(new TreePath(path, member), members));
            }
        }
    }

    @Test
    void noPublicSignatureNamesAnInternalClass() {
        List<JavaMember> members = ArchitectureTest.CLASSES.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC)
                        && !type.getPackageName().contains("internal"))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();
        assertThat(members)
                .isNotEmpty()
                .allSatisfy(member -> assertThat(member.getAllInvolvedRawTypes())
                        .as(member.getFullName())
                        .noneMatch(type -> type.getPackageName()
                                .matches("org\\.rotorkin.*\\.internal.*|org\\.matheclipse.*|edu\\.jas.*")));
    }

    /** JPype takes m(a) for m(a, empty varargs), so such a pair must mean the same, as PlainArraysTest shows. */
    @Test
    void noOtherOverloadIsHiddenByVarargs() {
        List<String> hidden = new ArrayList<>();
        for (JavaClass type : ArchitectureTest.CLASSES) {
            if (!type.getModifiers().contains(JavaModifier.PUBLIC)
                    || type.getPackageName().contains("internal")) {
                continue;
            }
            List<Method> methods = List.of(type.reflect().getMethods());
            for (Method spread : methods.stream().filter(Method::isVarArgs).toList()) {
                Class<?>[] leading = Arrays.copyOf(spread.getParameterTypes(), spread.getParameterCount() - 1);
                if (methods.stream()
                        .anyMatch(other -> other.getName().equals(spread.getName())
                                && Arrays.equals(other.getParameterTypes(), leading))) {
                    hidden.add(type.getSimpleName() + "." + spread.getName());
                }
            }
        }
        assertThat(hidden).containsExactly("IkSolver.solve");
    }
}
