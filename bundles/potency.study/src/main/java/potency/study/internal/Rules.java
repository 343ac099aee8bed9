package potency.study.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import potency.graph.Admg;
import potency.study.Candidate;
import potency.study.Study;
import potency.study.Verdict;
import potency.study.Verdict.Finding;
import potency.study.Verdict.Reason;

/**
 * The four pruning rules under one shape of evidence.
 *
 * <p>The models that fit are a product over groups of tied districts. So a candidate that can vary
 * only outside the query's groups leaves every value of the query possible, whatever it shows.
 */
public final class Rules {
  private final Admg graph;
  private final Evidence evidence;
  private final Evidence fullTable;
  private final BitSet reachedByQuery;
  private final BitSet openForQuery;
  private final Sentences sentences;

  /**
   * The rules for a study's query.
   *
   * @param supposed whether the evidence is only supposed, as the sentences must then say
   */
  public Rules(Study study, Evidence evidence, boolean supposed) {
    this.graph = study.graph();
    this.evidence = evidence;
    fullTable = Evidence.fullTable(graph);
    Footprint query = new Footprint(graph, study.query());
    reachedByQuery = widen(query.districts(), evidence.ties());
    openForQuery = widen(evidence.openDistricts(query), evidence.ties());
    sentences = new Sentences(graph, query, openForQuery, supposed);
  }

  /** What the rules say of one candidate alone, and the districts in which it can vary. */
  public record Ruling(List<Finding> findings, BitSet open) {}

  /** Applies the rules to a candidate's footprint. */
  public Ruling rule(Footprint footprint) {
    BitSet open = evidence.openDistricts(footprint);
    return new Ruling(findings(footprint, open), open);
  }

  /** The verdict on each candidate, given with its ruling. Those beyond the last one are kept. */
  public List<Verdict> verdicts(List<Candidate> candidates, List<Ruling> rulings) {
    Set<BitSet> links = new HashSet<>(evidence.ties());
    rulings.forEach(ruling -> links.add(ruling.open()));
    BitSet chained = widen(openForQuery, links);
    if (rulings.size() < candidates.size()) {
      // A candidate that was not looked at may link any district to the query.
      chained.set(0, graph.districts().size());
    }
    Ruling kept = new Ruling(List.of(), new BitSet());
    List<Verdict> verdicts = new ArrayList<>();
    for (int place = 0; place < candidates.size(); place++) {
      Ruling own = place < rulings.size() ? rulings.get(place) : kept;
      verdicts.add(
          new Verdict(
              candidates.get(place),
              own.findings(),
              !own.findings().isEmpty() && own.open().intersects(chained)));
    }
    return verdicts;
  }

  /** Whether any reason holds; each of the others implies {@code disjoint}. */
  public boolean prunes(Footprint footprint) {
    return !evidence.openDistricts(footprint).intersects(openForQuery);
  }

  private List<Finding> findings(Footprint footprint, BitSet open) {
    if (open.intersects(openForQuery)) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>();
    if (open.isEmpty() && footprint.hasOneWorld() && fullTable.openDistricts(footprint).isEmpty()) {
      findings.add(new Finding(Reason.IDENTIFIABLE, sentences.identifiable(footprint)));
    }
    if (!footprint.districts().intersects(reachedByQuery)) {
      findings.add(new Finding(Reason.INTERCEPTED, sentences.intercepted(footprint)));
    }
    if (open.isEmpty()) {
      findings.add(new Finding(Reason.PINNED, sentences.pinned(footprint)));
    }
    findings.add(new Finding(Reason.DISJOINT, sentences.disjoint(footprint, open)));
    return findings;
  }

  /** Some districts, with all that a chain of overlapping groups links to them. */
  private BitSet widen(BitSet districts, Collection<BitSet> groups) {
    List<Integer> all = IntStream.range(0, graph.districts().size()).boxed().toList();
    UnionFind<Integer> linked = new UnionFind<>(new HashSet<>(all));
    for (BitSet group : groups) {
      group.stream().forEach(district -> linked.union(group.nextSetBit(0), district));
    }
    Set<Integer> roots = districts.stream().mapToObj(linked::find).collect(Collectors.toSet());
    BitSet widened = new BitSet();
    all.stream().filter(district -> roots.contains(linked.find(district))).forEach(widened::set);
    return widened;
  }
}
