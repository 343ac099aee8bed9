package potency.engine.internal.reduced.relaxation;

import java.util.Optional;

/**
 * How much a block with several hidden causes may cost.
 *
 * @param edges the limit on each diagram
 * @param detail which of the independences to write
 */
public record Effort(int edges, Detail detail) {
  /** Which independences a block has. Each kind includes those before it. */
  public enum Detail {
    /** Those with a side that the data fix. */
    LINEAR,
    /** Those among the entries of one target; they give few products to branch on. */
    TARGETS,
    /** Those between whole response types. */
    TYPES
  }

  public static final Effort FIRST = new Effort(2_000, Detail.LINEAR);

  private static final int GROWTH = 4;
  private static final int MOST_EDGES = 32_000;

  /** What to try when a gap remains; empty after the last. */
  public Optional<Effort> next(boolean partial) {
    return switch (detail) {
      case TYPES -> Optional.empty();
      case TARGETS -> Optional.of(new Effort(edges, Detail.TYPES));
      case LINEAR ->
          Optional.of(
              partial && edges < MOST_EDGES
                  ? new Effort(edges * GROWTH, detail)
                  : new Effort(partial ? FIRST.edges : edges, Detail.TARGETS));
    };
  }
}
