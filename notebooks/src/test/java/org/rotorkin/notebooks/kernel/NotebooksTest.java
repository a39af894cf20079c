package org.rotorkin.notebooks.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every notebook's cells, and renders their values, without Jupyter. */
class NotebooksTest {
    private static final Path FOLDER = Path.of(System.getProperty("rotorkin.root"), "notebooks");

    @Test
    void everyNotebookIsAnExample() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".ipynb")))
                    .containsExactlyInAnyOrderElementsOf(Installation.EXAMPLES);
        }
    }

    static List<String> examples() {
        return Installation.EXAMPLES;
    }

    @ParameterizedTest
    @MethodSource("examples")
    @Tag("survey")
    void runs(String name) throws IOException {
        String text = Files.readString(FOLDER.resolve(name));
        assertThat(text.length()).isLessThan(100_000);
        JupyterKernel kernel = new JupyterKernel();
        kernel.onStartup();
        try {
            for (JsonElement element :
                    JsonParser.parseString(text).getAsJsonObject().getAsJsonArray("cells")) {
                JsonObject cell = element.getAsJsonObject();
                if (cell.get("cell_type").getAsString().equals("code")) {
                    DisplayData shown = kernel.eval(cell.getAsJsonArray("source").asList().stream()
                            .map(JsonElement::getAsString)
                            .collect(Collectors.joining()));
                    assertThat(shown != null)
                            .as("the saved outputs of %s match", cell.get("id"))
                            .isEqualTo(cell.get("outputs").toString().contains("execute_result"));
                }
            }
        } finally {
            kernel.onShutdown(false);
        }
    }
}
