package potency.study.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import potency.graph.Admg;

/** Tells the user why a candidate is useless, in the names of the study's variables. */
public final class Sentences {
  private static final int MAX_NAMED = 5;

  private final Admg graph;
  private final String data;
  private final String queryReach;
  private final String queryOpen;

  Sentences(Admg graph, Footprint query, BitSet openForQuery, boolean supposed) {
    data = supposed ? "a table of all the variables would" : "the data already";
    this.graph = graph;
    queryReach = names(query.reached());
    queryOpen = openForQuery.isEmpty() ? "" : names(among(query.reached(), openForQuery));
  }

  String identifiable(Footprint candidate) {
    String measured = names(candidate.measured());
    if (candidate.set().isEmpty()) {
      return theData() + " give the distribution of " + measured + ".";
    }
    return theData() + " give the effect of " + names(candidate.set()) + " on " + measured + ".";
  }

  String intercepted(Footprint candidate) {
    String start = candidate.set().isEmpty() ? "It" : "With " + names(candidate.set()) + " set, it";
    return start
        + " depends only on "
        + names(candidate.reached())
        + ". The query depends on "
        + queryReach
        + ", and no hidden cause links the two.";
  }

  String pinned(Footprint candidate) {
    return theData() + " fix all that it needs of " + names(candidate.reached()) + ".";
  }

  String disjoint(Footprint candidate, BitSet open) {
    if (open.isEmpty()) {
      return "It can tell nothing new about " + names(candidate.measured()) + ".";
    }
    String news = "It can tell something new only about " + names(among(candidate.reached(), open));
    if (queryOpen.isEmpty()) {
      return news + ", and " + data + " fix the query.";
    }
    return news
        + ". The query is uncertain only through "
        + queryOpen
        + ", and no hidden cause links the two.";
  }

  private String theData() {
    return Character.toUpperCase(data.charAt(0)) + data.substring(1);
  }

  private BitSet among(BitSet variables, BitSet districts) {
    BitSet kept = new BitSet();
    variables.stream()
        .filter(index -> districts.get(graph.districtOf(graph.variables().get(index))))
        .forEach(kept::set);
    return kept;
  }

  private String names(BitSet variables) {
    List<String> first = new ArrayList<>();
    int index = variables.nextSetBit(0);
    for (; index >= 0 && first.size() < MAX_NAMED; index = variables.nextSetBit(index + 1)) {
      first.add(graph.variables().get(index).name());
    }
    return first.isEmpty() ? "constants" : list(first, variables.cardinality());
  }

  /** Lists the first few of so many names: "A, B and C", or "A, B, C, D, E and 7 more". */
  public static String list(List<String> names, int count) {
    int shown = Math.min(names.size(), MAX_NAMED);
    if (count > shown) {
      return String.join(", ", names.subList(0, shown)) + " and " + (count - shown) + " more";
    }
    String last = names.get(shown - 1);
    return shown == 1 ? last : String.join(", ", names.subList(0, shown - 1)) + " and " + last;
  }
}
