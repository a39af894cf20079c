package org.rotorkin.robots.internal.xacro;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.internal.Encodings;
import org.rotorkin.robots.internal.python.Names;
import org.rotorkin.robots.internal.python.Script;
import org.rotorkin.robots.internal.python.ScriptError;
import org.rotorkin.robots.internal.python.Values;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** A YAML file as plain data, with the scalars of YAML 1.1 that xacro's parser reads, and xacro's tags for units. */
final class Yaml {
    static final int MAX_LENGTH = 1 << 20;

    private static final Map<String, Double> UNITS = Map.of(
            "!radians",
            1.0,
            "!degrees",
            Math.PI / 180,
            "!meters",
            1.0,
            "!millimeters",
            0.001,
            "!foot",
            0.3048,
            "!inches",
            0.0254);

    private final Path file;
    private final Values values;
    private final Names functions;

    /** An alias shares its anchor's value, so a file cannot multiply itself. */
    private final IdentityHashMap<Node, Object> built = new IdentityHashMap<>();

    private Yaml(Path file, Values values, Names functions) {
        this.file = file;
        this.values = values;
        this.functions = functions;
    }

    static Object load(Path file, byte[] bytes, Values values, Names functions) {
        if (bytes.length > MAX_LENGTH) {
            throw new ScriptError(file + ": a YAML file may have at most " + (MAX_LENGTH >> 20) + " MiB");
        }
        values.budget().spend(bytes.length / 2);
        LoadSettings settings = LoadSettings.builder()
                .setSchema(new FailsafeSchema())
                .setMaxAliasesForCollections(Integer.MAX_VALUE)
                .build();
        try {
            return new Composer(settings, new ParserImpl(settings, new StreamReader(settings, Encodings.decode(bytes))))
                    .getSingleNode()
                    .map(new Yaml(file, values, functions)::value)
                    .orElse(Values.NONE);
        } catch (MarkedYamlEngineException e) {
            throw new ScriptError(file
                    + e.getProblemMark()
                            .map(mark -> ", line " + (mark.getLine() + 1))
                            .orElse("") + ": " + e.getProblem());
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new ScriptError(file + ": " + e.getMessage());
        }
    }

    private Object value(Node node) {
        Object value = built.get(node);
        if (value == null) {
            if (node.isRecursive()) {
                throw problem(node, "an alias lies inside its own anchor");
            }
            value = values.budget()
                    .deeper(() -> node instanceof MappingNode mapping
                            ? dict(mapping)
                            : node instanceof SequenceNode sequence
                                    ? values.list(sequence.getValue().stream()
                                            .map(this::value)
                                            .toList())
                                    : scalar((ScalarNode) node));
            built.put(node, value);
        }
        return value;
    }

    private Object dict(MappingNode mapping) {
        Values.Dict dict = new Values.Dict();
        for (NodeTuple entry : mapping.getValue()) {
            if (entry.getKeyNode() instanceof ScalarNode key
                    && key.isPlain()
                    && key.getValue().equals("<<")) {
                Node merged = entry.getValueNode();
                (merged instanceof SequenceNode several ? several.getValue() : List.of(merged))
                        .forEach(source -> merge(dict, source));
            } else {
                dict.put(value(entry.getKeyNode()), value(entry.getValueNode()));
            }
        }
        return dict;
    }

    private void merge(Values.Dict dict, Node source) {
        if (!(value(source) instanceof Values.Dict other)) {
            throw problem(source, "only mappings can be merged");
        }
        values.budget().spend(other.size());
        dict.putAbsent(other);
    }

    private Object scalar(ScalarNode node) {
        String tag = node.getTag().getValue();
        String text = node.getValue();
        Double unit = UNITS.get(tag);
        if (unit != null) {
            try {
                return unit * Values.real(Script.evaluate(text, functions, values));
            } catch (ScriptError e) {
                throw problem(node, e.cause());
            }
        }
        if (!tag.matches("tag:yaml.org,2002:(str|int|float|bool|null)")) {
            throw problem(
                    node, "the tag " + BadInputException.quote(tag) + " is none of " + new TreeSet<>(UNITS.keySet()));
        }
        return node.getScalarStyle() == ScalarStyle.PLAIN || !tag.endsWith("str") ? plain(text) : text;
    }

    private static Object plain(String text) {
        if (text.matches("true|True|TRUE|yes|Yes|YES|on|On|ON|false|False|FALSE|no|No|NO|off|Off|OFF")) {
            return text.matches("(?i)true|yes|on");
        }
        if (text.matches("|~|null|Null|NULL")) {
            return Values.NONE;
        }
        if (text.matches("0x\\p{XDigit}{1,100}|0[0-7]{1,100}")) {
            return text.startsWith("0x") ? new BigInteger(text.substring(2), 16) : new BigInteger(text, 8);
        }
        return !text.matches("[+-]?[\\d.].*")
                ? text
                : Values.number(text.replace("_", "").replaceFirst("(?i)^([+-]?)\\.(inf|nan)$", "$1$2"))
                        .orElse(text);
    }

    private ScriptError problem(Node node, String cause) {
        return new ScriptError(file
                + node.getStartMark()
                        .map(mark -> ", line " + (mark.getLine() + 1))
                        .orElse("") + ": " + cause);
    }
}
