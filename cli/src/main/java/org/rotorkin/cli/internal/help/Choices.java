package org.rotorkin.cli.internal.help;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rotorkin.robots.input.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Option values that are one of a few words, in any case. A mistyped one gets a suggestion. */
public final class Choices {
    private Choices() {}

    /** The word that an option's value stands for. */
    public static String oneOf(String option, String given, List<String> words) {
        return find(given, words)
                .orElseThrow(() -> new IllegalArgumentException(option + " is " + refusal(given, words)));
    }

    /** Has every option whose type is an enum read in this way. */
    public static void register(CommandLine root) {
        root.getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().options().stream())
                .<Class<?>>map(OptionSpec::type)
                .filter(Class::isEnum)
                .distinct()
                .forEach(type -> register(root, type));
    }

    private static <T> void register(CommandLine root, Class<T> type) {
        T[] constants = type.getEnumConstants();
        List<String> words =
                Arrays.stream(constants).map(each -> plain(each.toString())).toList();
        root.registerConverter(
                type,
                given -> constants[
                        words.indexOf(find(given, words)
                                .orElseThrow(() -> new TypeConversionException("it is " + refusal(given, words))))]);
    }

    private static Optional<String> find(String given, List<String> words) {
        return Optional.of(plain(given)).filter(words::contains);
    }

    private static String plain(String word) {
        return word.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String refusal(String given, List<String> words) {
        return "one of " + String.join(", ", words) + ", not " + BadInputException.quote(given)
                + Suggestions.question(Suggestions.nearest(given, words));
    }
}
