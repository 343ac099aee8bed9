package potency.editing.canvas;

import potency.drawing.Drawing.Link;

/**
 * Something that can be selected. It is known by names, so that it outlives an edit.
 *
 * @param kind what it is
 * @param name its name, or that of the node where an edge starts
 * @param other the node where an edge ends; else empty
 */
public record Part(Kind kind, String name, String other) {
  /** The kinds of part. */
  public enum Kind {
    /** A variable or a latent. */
    NODE,
    /** A {@code ->} edge, or the arrow from a latent to one child. */
    ARROW,
    /** A {@code <->} edge. */
    ARC,
    /** A candidate or a pool. */
    CARD
  }

  /** A variable or a latent. */
  public static Part node(String name) {
    return new Part(Kind.NODE, name, "");
  }

  /** A candidate or a pool. */
  public static Part card(String name) {
    return new Part(Kind.CARD, name, "");
  }

  /** The edge that a link draws. The ends of an arc come in the order of their names. */
  public static Part of(Link link) {
    String from = link.from().label();
    String to = link.to().label();
    if (!link.twoHeaded()) {
      return new Part(Kind.ARROW, from, to);
    }
    return from.compareTo(to) < 0 ? new Part(Kind.ARC, from, to) : new Part(Kind.ARC, to, from);
  }

  @Override
  public String toString() {
    return switch (kind) {
      case NODE, CARD -> name;
      case ARROW -> name + " → " + other;
      case ARC -> name + " ↔ " + other;
    };
  }
}
