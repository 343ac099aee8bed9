package potency.drawing;

/** The colours of a picture, as {@code 0xRRGGBB}. */
public enum Palette {
  LIGHT(0xFFFFFF, 0x1C2126, 0x1E7A46, 0x1F66B3, 0xB8530A, 0x7A3FB8),
  DARK(0x1E1F22, 0xE3E5E8, 0x6CCB8F, 0x74B4F5, 0xF0A35E, 0xC6A0F2);

  private static final int DARK_FILL = 0x33373D;

  private final int paper;
  private final int ink;
  private final int green;
  private final int blue;
  private final int orange;
  private final int violet;

  Palette(int paper, int ink, int green, int blue, int orange, int violet) {
    this.paper = paper;
    this.ink = ink;
    this.green = green;
    this.blue = blue;
    this.orange = orange;
    this.violet = violet;
  }

  /** The background. */
  public int paper() {
    return paper;
  }

  /** Names. */
  public int ink() {
    return ink;
  }

  /** Edges and outlines. */
  public int line() {
    return faded(ink, 0.8);
  }

  /** What is selected, or being drawn. */
  public int accent() {
    return violet;
  }

  /** What is refused. */
  public int warning() {
    return orange;
  }

  int exposure() {
    return green;
  }

  int outcome() {
    return blue;
  }

  /** A colour mixed with the paper; a strength of 1 leaves it as it is. */
  public int faded(int colour, double strength) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      double channel = strength * channel(colour, shift) + (1 - strength) * channel(paper, shift);
      mixed |= (int) Math.round(channel) << shift;
    }
    return mixed;
  }

  /** The fill of a node. In the dark, a pale tint becomes a deep one of the same hue. */
  int fill(int tint) {
    if (this == LIGHT) {
      return tint;
    } else if (tint == Skeleton.WHITE || tint == Skeleton.GREY) {
      return tint == Skeleton.WHITE ? DARK_FILL : paper;
    }
    int brightest = Math.max(channel(tint, 0), Math.max(channel(tint, 8), channel(tint, 16)));
    int deep = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      deep |= Math.max(32, 96 - 5 * (brightest - channel(tint, shift)) / 4) << shift;
    }
    return deep;
  }

  private static int channel(int colour, int shift) {
    return (colour >> shift) & 0xFF;
  }
}
