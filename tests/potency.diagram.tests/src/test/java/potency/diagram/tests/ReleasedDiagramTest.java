package potency.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/**
 * A saved diagram refers to its study and to the viewpoint. Each reference of a release must still
 * resolve.
 */
class ReleasedDiagramTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/1.0.0");
  private static final Path VIEWPOINT =
      Path.of("../../bundles/potency.diagram/src/main/resources/description/potency.odesign");

  @TempDir private Path folder;

  private static List<String> fragments(String file) throws IOException {
    List<String> fragments =
        Files.readAllLines(RELEASED.resolve("references.txt")).stream()
            .filter(line -> line.startsWith(file + "#"))
            .map(line -> line.substring(file.length() + 1))
            .toList();
    assertTrue(fragments.size() > 10);
    return fragments;
  }

  @Test
  void everyFigureFindsItsStatement() throws IOException {
    Desk desk = new Desk(folder, Files.readString(RELEASED.resolve("nhanes.causal")));
    for (String fragment : fragments("nhanes.causal")) {
      assertEquals(fragment, desk.resource.getURIFragment(desk.resource.getEObject(fragment)));
    }
  }

  @Test
  void everyFigureFindsItsMappingAndStyle() throws Exception {
    Document viewpoint =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(VIEWPOINT.toFile());
    for (String fragment : fragments("potency.odesign")) {
      String path =
          Pattern.compile("\\.([0-9]+)")
              .matcher(
                  fragment.replace("//@", "/*/").replace("/@", "/").replace("[name=", "[@name="))
              .replaceAll(index -> "[" + (Integer.parseInt(index.group(1)) + 1) + "]");
      assertEquals(
          "1",
          XPathFactory.newInstance().newXPath().evaluate("count(" + path + ")", viewpoint),
          fragment);
    }
  }
}
