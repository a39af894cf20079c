package org.rotorkin.cli.internal.quantities;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rotorkin.robots.PoseFormat;
import org.rotorkin.robots.input.BadInputException;

/**
 * A pose as it is typed or pasted into an option: a plain list, URScript's {@code p[0.4, ...]}, KRL's
 * {@code {X 400, Y 0, ...}}, RAPID's {@code [[400, 0, 300], [1, 0, 0, 0]]}, or a matrix with its rows set apart.
 *
 * @param items the numbers' texts, without labels
 * @param labels the label of each, or an empty text
 * @param isUrScript whether it was {@code p[...]}, which is in metres and radians though the pendant is not
 */
record PoseText(List<String> items, List<String> labels, boolean isUrScript) {
    private static final Pattern BETWEEN_GROUPS = Pattern.compile("[\\])]\\s*+,?\\s*+[\\[(]");
    private static final Pattern BETWEEN_ROWS = Pattern.compile(BETWEEN_GROUPS + "|\\s*+[;\\n]\\s*+[\\[(]?");
    private static final Pattern LABEL = Pattern.compile(
            "(?i)(?<![^\\s,])(?!pi\\b)([a-z]{1,5}+\\d{0,2}+)(?:\\s*+[:=]\\s*+|\\s++(?=[\\d.+π−-]|pi\\b))");

    /** A declaration before KRL's braces, as in {@code DECL E6POS XP1=}, and the type that may open them. */
    private static final Pattern KRL_START =
            Pattern.compile("(?i)^(?:[\\w\\s$]++=\\s*+)?\\{\\s*+(?:(?:E6POS|POS|FRAME)\\s*+:)?");

    /** KRL's status, turn and external axes. The first two may be bits, as in {@code S 'B110'}. */
    private static final Pattern KRL_EXTRA =
            Pattern.compile("(?i),\\s*+(S|T|E[1-6])[\\s:=]++(?:'[BH][\\dA-F]++'|[\\d.E+-]++)\\s*+(?=[,}]|$)");

    /** RAPID's robtarget, perhaps in its declaration: a position, a quaternion, confdata and six external axes. */
    private static final Pattern ROBTARGET = Pattern.compile("(?:[\\w\\s]++:=\\s*+)?\\[\\s*+(" + group(3) + ",\\s*+"
            + group(4) + "),\\s*+" + group(4) + ",\\s*+" + group(6) + "]\\s*+;?");

    private static String group(int count) {
        return "\\[[^\\[\\],]++(?:,[^\\[\\],]++){" + (count - 1) + "}]\\s*+";
    }

    /** Parts that say nothing of the pose are passed over with a note. */
    static PoseText of(String option, String text, PoseFormat format, Consumer<String> notes) {
        String list = poseAlone(option, text.strip(), format, notes);
        boolean isUrScript = list.startsWith("p[");
        if (isUrScript && format != PoseFormat.UR && format != PoseFormat.ROTVEC) {
            throw new IllegalArgumentException(option + ": p[...] is URScript's pose; give --pose-format ur");
        }
        String bare = list.substring(isUrScript ? 1 : 0).replaceAll("^[\\[({\\s]++|[\\])}]{1,2}$", "");
        List<String> items = Arrays.stream((format == PoseFormat.MATRIX ? BETWEEN_ROWS : BETWEEN_GROUPS).split(bare))
                .flatMap(group -> Quantities.items(LABEL.matcher(group).replaceAll("$1=")).stream())
                .toList();
        return new PoseText(
                items.stream().map(PoseText::withoutLabel).toList(),
                items.stream().map(PoseText::label).toList(),
                isUrScript);
    }

    private static String poseAlone(String option, String text, PoseFormat format, Consumer<String> notes) {
        Matcher robtarget = ROBTARGET.matcher(text);
        if (robtarget.matches()) {
            if (format != PoseFormat.ABB) {
                throw new IllegalArgumentException(option + ": this is RAPID's robtarget; give --pose-format abb");
            }
            notes.accept(option + ": the robtarget's confdata and external axes are passed over");
            return robtarget.group(1).strip();
        }
        List<String> extras = KRL_EXTRA
                .matcher(text)
                .results()
                .map(extra -> extra.group(1).toUpperCase(Locale.ROOT))
                .toList();
        if (!extras.isEmpty()) {
            if (format != PoseFormat.KUKA) {
                throw new IllegalArgumentException(
                        option + ": " + extras.get(0) + " belongs to KRL's pose; give --pose-format kuka");
            }
            notes.accept(option + ": the status, turn and external axes are passed over: " + String.join(", ", extras));
        }
        return KRL_START.matcher(KRL_EXTRA.matcher(text).replaceAll("")).replaceFirst("{");
    }

    private static String label(String item) {
        Matcher label = LABEL.matcher(item);
        return label.lookingAt() ? label.group(1) : "";
    }

    private static String withoutLabel(String item) {
        Matcher label = LABEL.matcher(item);
        return label.lookingAt() ? item.substring(label.end()) : item;
    }

    /** Whether a number has one of these labels. */
    boolean hasLabel(List<String> names) {
        return labels.stream().anyMatch(label -> names.contains(label.toLowerCase(Locale.ROOT)));
    }

    /** A label must be the format's own for its place, so that one maker's pose is not read as another's. */
    void requireLabels(String option, List<String> names, PoseFormat format) {
        for (int i = 0; i < Math.min(labels.size(), names.size()); i++) {
            if (!labels.get(i).isEmpty() && !labels.get(i).equalsIgnoreCase(names.get(i))) {
                throw new IllegalArgumentException(option + " has "
                        + BadInputException.quote(labels.get(i) + "=" + items.get(i)) + " where the format " + format
                        + " has " + names.get(i) + "; " + PoseColumns.choices());
            }
        }
    }
}
