package org.rotorkin.robots.internal.xml;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rotorkin.robots.input.BadInputException;

/**
 * A line of a file, and how the reader got there.
 *
 * @param line from 1; 0 stands for the whole file
 * @param via the include or the macro call that led here
 */
public record Place(String source, int line, @Nullable Via via) {
    /** So many steps are named at each end of a long way. */
    private static final int STEPS_NAMED = 3;

    /** A step, such as "included at", and where it was taken. */
    public record Via(String how, Place place) {}

    public Place via(@Nullable Via step) {
        return new Place(source, line, step);
    }

    public BadInputException problem(String cause) {
        List<String> steps = new ArrayList<>();
        for (Via step = via; step != null; step = step.place.via) {
            steps.add(step.how + " " + step.place.source + ", line " + step.place.line);
        }
        if (steps.size() > 2 * STEPS_NAMED + 1) {
            List<String> middle = steps.subList(STEPS_NAMED, steps.size() - STEPS_NAMED);
            String count = middle.size() + " more steps";
            middle.clear();
            middle.add(count);
        }
        return new BadInputException(
                source, line, steps.isEmpty() ? cause : cause + " (" + String.join("; ", steps) + ")");
    }
}
