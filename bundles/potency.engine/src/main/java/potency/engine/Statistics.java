package potency.engine;

import java.util.List;

/**
 * Where the time of a run went. The names of phases and treatments may change between releases.
 *
 * @param phases the phases, in the order in which they began
 * @param districts the districts that were solved
 * @param programs the programs handed to the solver
 * @param nodes the nodes of spatial branching
 * @param starts the starts of local search
 */
public record Statistics(
    List<Phase> phases, List<District> districts, long programs, long nodes, long starts) {
  /** No work. */
  public static final Statistics NONE = new Statistics(List.of(), List.of(), 0, 0, 0);

  public Statistics {
    phases = List.copyOf(phases);
    districts = List.copyOf(districts);
  }

  /** A phase, with the time on the clock that went into it and into no other. */
  public record Phase(String name, double seconds) {}

  /**
   * One district.
   *
   * @param variables the names of its members
   * @param hiddenCauses how many it has
   * @param columns the unknowns of its largest relaxation
   * @param treatment how it was solved, in a few words
   */
  public record District(List<String> variables, int hiddenCauses, int columns, String treatment) {
    public District {
      variables = List.copyOf(variables);
    }
  }
}
