package potency.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static potency.study.Fixture.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation") // The released door to the same code.
class DominanceTest {
  private final Fixture chain = new Fixture("ZXY", "ZX XY", "XY");

  private boolean revealsNoMore(String less, String more) {
    return Dominance.revealsNoMore(
        chain.graph, experiment("less", 1, chain.p(less)), experiment("more", 1, chain.p(more)));
  }

  @Test
  void aTableGivesItsMarginsArmsAndConditionals() {
    assertTrue(revealsNoMore("YZ1=1 | XZ1=0", "XZ? YZ?"));
    assertTrue(revealsNoMore("YX1Z0", "YX1=0"), "Z cannot act once X is set");
    assertFalse(revealsNoMore("YZ?", "YZ1"));
    assertFalse(revealsNoMore("YZ1", "XZ1=1 YZ1=1"));
    assertFalse(revealsNoMore("YX1 YX0", "YX?"), "two arms do not give their joint");
  }

  @Test
  void aCheaperOrNamedCandidateStays() {
    Candidate both = experiment("both", 2, chain.p("XZ1 YZ1"));
    Candidate same = experiment("same", 2, chain.p("YZ1"));
    List<Candidate> all = List.of(same, both, experiment("cheap", 1, chain.p("XZ1")));
    Study study = chain.study(chain.p("YX1=1"), all);
    assertEquals(Map.of(same, both), Dominance.substitutes(study, all));
    for (String named : List.of("same", "both")) {
      Pricing never = Fixture.pricing(List.of(), List.of(List.of(named, "cheap")));
      Study bound = new Study(chain.graph, List.of(), List.of(), study.query(), 0, all, never);
      assertEquals(Map.of(), Dominance.substitutes(bound, all));
    }
  }

  @Property(tries = 100, seed = "4")
  void aSubstituteFixesAllThatItReplaces(@ForAll long seed) {
    Random random = new Random(seed);
    Fixture fixture = RandomStudies.graph(random, 3, 1);
    PlainModel model = new PlainModel(fixture.graph, random, false);
    List<Candidate> all = new ArrayList<>();
    while (all.size() < 30) {
      all.add(
          experiment(
              "c" + all.size(), random.nextInt(3), RandomStudies.quantity(random, fixture, true)));
    }
    Map<Candidate, Candidate> substitutes =
        Dominance.substitutes(fixture.study(fixture.p("A=1"), all), all);
    substitutes.forEach(
        (less, more) -> {
          Span span = model.span(Span.EMPTY, more.reveals());
          String what = Quantities.text(less) + " from " + Quantities.text(more);
          assertEquals(span.rank(), model.span(span, less.reveals()).rank(), what);
          assertTrue(more.cost().of("cost") <= less.cost().of("cost"), what);
          assertFalse(substitutes.containsKey(more), what);
        });
    Statistics.collect(substitutes.size() > 3);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 50));
  }
}
