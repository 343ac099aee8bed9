package potency.readers.internal.spss;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A variable of an SPSS dictionary. Its texts stay bytes until the encoding is known. */
final class Variable {
  /** A value label, whose value is eight bytes of a number, or a text. */
  record Label(ByteBuffer value, ByteBuffer text) {}

  /** Its first element of eight bytes in a case. */
  final int element;

  /** The bytes of its text; 0 for a number. */
  final int width;

  /** The later parts of a string of more than 255 bytes. */
  final List<Variable> segments = new ArrayList<>();

  final List<Label> labels = new ArrayList<>();
  final List<ByteBuffer> missing = new ArrayList<>();

  /** Its name, with a character for each byte. */
  String name;

  ByteBuffer description = ByteBuffer.allocate(0);
  double missingFrom = Double.NaN;
  double missingTo = Double.NaN;

  Variable(String name, int element, int width) {
    this.name = name;
    this.element = element;
    this.width = width;
  }

  boolean isDeclaredMissing(double value) {
    for (int i = 0; i < missing.size(); i++) {
      if (missing.get(i).getDouble(0) == value) {
        return true;
      }
    }
    return value >= missingFrom && value <= missingTo;
  }
}
