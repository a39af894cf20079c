package org.rotorkin.robots.internal.xml;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.input.BadInputException;
import org.rotorkin.robots.input.Numbers;

/** An XML element, or a run of text among its siblings. Attributes keep their order. */
public record Element(String tag, Place place, Map<String, String> attributes, List<Element> children) {
    private static final String TEXT = "#text";
    private static final String FAULT = "#fault";

    public static Element text(String text, Place place) {
        return new Element(TEXT, place, Map.of(TEXT, text), List.of());
    }

    /** Stands for an element that could not be worked out, which matters only if it is needed. */
    public static Element fault(String lostTag, Place place, String cause) {
        return new Element(FAULT, place, Map.of(FAULT, lostTag, TEXT, cause), List.of());
    }

    public boolean isText() {
        return tag.equals(TEXT);
    }

    public boolean isFault() {
        return tag.equals(FAULT);
    }

    /** That of a run of text, or the cause of a fault. */
    public String text() {
        return attributes.getOrDefault(TEXT, "");
    }

    public String lostTag() {
        return attributes.getOrDefault(FAULT, "");
    }

    public Optional<String> attribute(String name) {
        return Optional.ofNullable(attributes.get(name));
    }

    public String required(String attribute) {
        String value = attribute(attribute).orElse("").strip();
        if (value.isEmpty()) {
            throw problem("<" + tag + "> has no '" + attribute + "'");
        }
        return value;
    }

    /**
     * The finite numbers of an attribute, if it is there.
     *
     * @param subject what has the attribute, for the message
     */
    public Optional<double[]> numbers(String attribute, int fewest, int most, String subject) {
        return attribute(attribute).map(String::strip).map(text -> {
            double[] numbers = Arrays.stream(text.split("[\\s\\h]+", most + 1))
                    .mapToDouble(word -> Numbers.decimal(word).orElse(Double.NaN))
                    .toArray();
            if (numbers.length < fewest
                    || numbers.length > most
                    || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
                throw problem(subject + " has " + attribute + "=" + BadInputException.quote(text) + ", which is not "
                        + (most == 1 ? "a finite number" : (fewest < most ? "up to " : "") + most + " finite numbers")
                        + (text.contains(",") ? "; write decimal points, and spaces between numbers" : ""));
            }
            return numbers;
        });
    }

    public Optional<Vec3> vector(String attribute, String subject) {
        return numbers(attribute, 3, 3, subject).map(xyz -> new Vec3(xyz[0], xyz[1], xyz[2]));
    }

    public OptionalDouble number(String attribute, String subject) {
        return numbers(attribute, 1, 1, subject).stream()
                .mapToDouble(one -> one[0])
                .findFirst();
    }

    public List<Element> children(String childTag) {
        return children.stream().filter(child -> child.tag.equals(childTag)).toList();
    }

    /** The first of its kind, as urdfdom takes it. */
    public Optional<Element> child(String childTag) {
        return children.stream().filter(child -> child.tag.equals(childTag)).findFirst();
    }

    public Element withChildren(List<Element> others) {
        return new Element(tag, place, attributes, others);
    }

    /** Whether this or anything inside it passes a test. */
    public boolean holds(Predicate<Element> test) {
        return test.test(this) || children.stream().anyMatch(child -> child.holds(test));
    }

    public BadInputException problem(String cause) {
        return place.problem(cause);
    }
}
