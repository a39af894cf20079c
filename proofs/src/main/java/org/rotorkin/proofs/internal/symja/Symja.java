package org.rotorkin.proofs.internal.symja;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;
import org.matheclipse.parser.client.ParserConfig;

/** The one way into Symja. Expressions are built as trees: no text ever reaches its parser, which can name files and classes. */
public final class Symja {
    private static final Map<String, ISymbol> SYMBOLS = new ConcurrentHashMap<>();

    static {
        // Otherwise the threads of JAS keep the JVM from exiting.
        Config.JAS_NO_THREADS = true;
        Config.FILESYSTEM_ENABLED = false;
        ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS = false;
    }

    private Symja() {}

    /** Waits for Symja to start, then builds an expression and evaluates it. */
    public static IExpr evaluate(Supplier<IExpr> expression) throws InterruptedException {
        F.await();
        EvalEngine engine = EvalEngine.get();
        engine.setQuietMode(true);
        return engine.evaluate(expression.get());
    }

    /** A symbol that is no built-in one, whatever its name. For use inside {@link #evaluate}. */
    public static IExpr symbol(String name) {
        return SYMBOLS.computeIfAbsent(name, F::Dummy);
    }
}
