package org.rotorkin.cli.internal.help;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.rotorkin.robots.input.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Explains a command or an option that does not exist. The parser's own complaint is often about a consequence: a
 * required option is missing, or a value is left over.
 */
public final class Typos {
    /** Dashes of any kind, since a word processor makes one long dash of two, and then a name. */
    private static final Pattern OPTION = Pattern.compile("\\p{Pd}+\\p{L}[\\p{L}\\d_-]*");

    private static final Map<String, String> SYNONYMS =
            Map.of("forward", "fk", "inverse", "ik", "list", "robots", "version", "--version");

    private Typos() {}

    /** What is wrong with the first unknown command or option among the arguments. */
    public static Optional<String> find(CommandSpec root, List<String> args) {
        CommandSpec command = root;
        boolean isValue = false;
        for (String arg : args) {
            if (arg.equals("--")) {
                break;
            }
            String name = arg.split("=", 2)[0];
            OptionSpec option = command.optionsMap().get(name);
            if (option != null || isValue) {
                isValue = option != null && option.arity().min() > 0 && name.equals(arg);
            } else if (OPTION.matcher(name).matches()) {
                // An expression may start with a minus sign.
                if (!command.parser().unmatchedOptionsArePositionalParams()
                        || (name.startsWith("--") && name.length() > 4)) {
                    return Optional.of(unknownOption(command, name));
                }
            } else if (command.parent() == null) {
                CommandLine chosen = root.subcommands().get(arg);
                if (chosen == null) {
                    return Optional.of(unknownCommand(root, arg));
                }
                command = chosen.getCommandSpec();
            }
        }
        return Optional.empty();
    }

    static String unknownCommand(CommandSpec root, String word) {
        String synonym = SYNONYMS.get(word.toLowerCase(Locale.ROOT));
        List<String> near = synonym != null
                ? List.of(synonym)
                : Suggestions.nearest(word, root.subcommands().keySet());
        return "Unknown command: " + BadInputException.quote(word) + advice(near, root);
    }

    private static String unknownOption(CommandSpec command, String word) {
        String start = "Unknown option: " + BadInputException.quote(word);
        List<String> owners = command.root().subcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .filter(other -> names(other).contains(word))
                .map(CommandSpec::name)
                .toList();
        if (!owners.isEmpty() && command.parent() == null) {
            return start + "; it goes after the command";
        }
        List<String> near = Suggestions.nearest(word, names(command));
        return start
                + (near.isEmpty() && !owners.isEmpty() ? "; it goes with " + Suggestions.either(owners) : "")
                + advice(near, command);
    }

    private static List<String> names(CommandSpec command) {
        return command.options().stream()
                .filter(option -> !option.hidden())
                .map(OptionSpec::longestName)
                .toList();
    }

    private static String advice(List<String> near, CommandSpec command) {
        return near.isEmpty() ? "; see '" + command.qualifiedName() + " --help'" : Suggestions.question(near);
    }
}
