package potency.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import potency.graph.Admg;
import potency.graph.Edge;
import potency.graph.HiddenCause;
import potency.graph.Variable;
import potency.study.Event;
import potency.study.Outcome;
import potency.study.Pricing;
import potency.study.Quantities;
import potency.study.Quantity;
import potency.study.Setting;
import potency.study.Study;

class GraphExportTest {
  private static Study study(List<String> names) {
    List<Variable> all = new ArrayList<>();
    names.forEach(name -> all.add(new Variable(all.size(), name, List.of("0", "1"))));
    Admg graph =
        new Admg(
            all,
            List.of(new Edge(all.get(0), all.get(1))),
            List.of(
                new HiddenCause("", all.subList(0, 2)), new HiddenCause("U", all.subList(1, 4))));
    Outcome outcome = new Outcome(all.get(1), List.of(new Setting.Fixed(all.get(0), 1)));
    Quantity query = new Quantity.Probability(List.of(Event.is(outcome, 1)), List.of());
    Pricing free =
        new Pricing(List.of(Pricing.Resource.UNNAMED), Optional.empty(), List.of(), List.of());
    return new Study(graph, List.of(), List.of(), query, 0, List.of(), free);
  }

  @Property(tries = 200, seed = "5")
  void dagittyComesBackWhateverTheNames(@ForAll long seed) {
    Random random = new Random(seed);
    String letters = "ab1 \"\\<>&-{}[]`é;%+";
    List<String> names = new ArrayList<>();
    while (names.size() < 4) {
      StringBuilder name = new StringBuilder().append(names.size());
      random
          .ints(random.nextInt(6), 0, letters.length())
          .forEach(n -> name.append(letters.charAt(n)));
      names.add(name.toString());
    }
    Study study = study(names);
    ImportedGraph back = ImportedGraph.parse(GraphExport.dagitty(study));
    assertEquals(study.graph().variables(), back.graph().variables());
    assertEquals(study.graph().edges(), back.graph().edges());
    assertEquals(Set.copyOf(study.graph().hiddenCauses()), Set.copyOf(back.graph().hiddenCauses()));
    String query =
        "ATE(%s, %s)".formatted(Quantities.name(names.get(0)), Quantities.name(names.get(1)));
    assertTrue(back.studyText().contains(query));
  }

  @Test
  void dotQuotesNamesAndDashesWhatIsHidden() {
    assertEquals(
        """
        digraph {
          "<b>&\\"" [shape=box, label="<b>&amp;\\""]
          "Y\\\\" [peripheries=2]
          "U"
          "B"
          "<b>&\\"" -> "Y\\\\"
          "<b>&\\"" -> "Y\\\\" [dir=both, style=dashed, constraint=false]
          "U_" [style=dashed, latent=true]
          "U_" -> "Y\\\\" [style=dashed]
          "U_" -> "U" [style=dashed]
          "U_" -> "B" [style=dashed]
        }
        """,
        GraphExport.dot(study(List.of("<b>&\"", "Y\\", "U", "B"))));
  }
}
