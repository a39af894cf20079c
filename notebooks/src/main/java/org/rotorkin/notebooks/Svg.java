package org.rotorkin.notebooks;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A drawing in pixels, with y downwards. */
final class Svg {
    /** The colours of Okabe and Ito, which most colour-blind readers can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999999");

    static final String INK = "#222222";
    static final String FAINT = "#dddddd";

    private final StringBuilder text = new StringBuilder();

    Svg(int width, int height) {
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\" font-family=\"sans-serif\" font-size=\"13\">"
                        + "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>",
                width, height);
    }

    static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    private void add(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values));
    }

    private static String points(double... xy) {
        return Arrays.stream(xy)
                .mapToObj(value -> String.format(Locale.ROOT, "%.1f", value))
                .collect(Collectors.joining(" "));
    }

    void line(String colour, double width, double... xy) {
        add(
                "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.1f\" stroke-linejoin=\"round\" stroke-linecap=\"round\"/>",
                points(xy), colour, width);
    }

    void patch(String colour, double... xy) {
        add(
                "<polygon points=\"%s\" fill=\"%s\" fill-opacity=\"0.12\" stroke=\"%2$s\" stroke-opacity=\"0.6\"/>",
                points(xy), colour);
    }

    /** Fills what is inside an odd number of some loops. */
    void region(String colour, List<double[]> loops) {
        add(
                "<path d=\"%s\" fill=\"%s\" fill-rule=\"evenodd\"/>",
                loops.stream().map(loop -> "M" + points(loop) + "Z").collect(Collectors.joining()), colour);
    }

    void disc(String colour, double opacity, double x, double y, double radius) {
        add(
                "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"%s\" fill-opacity=\"%.2f\" stroke=\"%4$s\" stroke-opacity=\"0.6\"/>",
                x, y, radius, colour, opacity);
    }

    /** The anchor is start, middle or end. */
    void text(String words, double x, double y, String anchor) {
        add(
                "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"%s\">%s</text>",
                x, y, anchor, INK, Markup.escape(words));
    }

    void uprightText(String words, double x, double y) {
        add(
                "<text transform=\"translate(%.1f %.1f) rotate(-90)\" text-anchor=\"middle\" fill=\"%s\">%s</text>",
                x, y, INK, Markup.escape(words));
    }

    void legend(int row, double x, String colour, String label) {
        line(colour, 3, x, 40 + 20 * row, x + 18, 40 + 20 * row);
        text(label, x + 25, 44 + 20 * row, "start");
    }

    /** A grid of colours as 0xRRGGBB, by column and by row from the bottom. */
    void raster(int columns, int rows, IntBinaryOperator colours, double x, double y, double width, double height) {
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, columns * rows)
                .forEach(i -> image.setRGB(
                        i % columns, rows - 1 - i / columns, colours.applyAsInt(i % columns, i / columns)));
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        add(
                "<image x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" preserveAspectRatio=\"none\" href=\"data:image/png;base64,%s\"/>",
                x, y, width, height, Base64.getEncoder().encodeToString(png.toByteArray()));
    }

    String finish() {
        return text + "</svg>";
    }
}
