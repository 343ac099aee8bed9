package potency.readers.internal.spss;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import potency.readers.internal.BinaryInput;
import potency.readers.internal.Decoding;
import potency.readers.internal.Faults;

/** The records of an SPSS file that precede its cases. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here wraps a whole array.
final class Records {
  private static final int SEGMENT = 252;

  final List<Variable> variables = new ArrayList<>();
  int elements;
  int compression;
  long cases;
  double bias;
  Optional<Variable> weight;

  private final BinaryInput in;
  private final Map<Integer, Variable> byElement = new HashMap<>();
  private final Map<Integer, byte[]> extensions = new HashMap<>();
  private Optional<Charset> charset = Optional.empty();

  Records(BinaryInput in) throws IOException {
    this.in = in;
    if (!in.latin(64).startsWith("$FL")) {
      throw Faults.encrypted();
    }
    if (in.i32() >>> 8 != 0) {
      in.order(ByteOrder.BIG_ENDIAN);
    }
    in.skip(4);
    compression = in.i32();
    Faults.require(compression >= 0 && compression <= 2, "its compression is unknown");
    int weightElement = in.i32() - 1;
    cases = in.i32();
    bias = in.f64();
    in.skip(9 + 8 + 64 + 3);
    for (int type = in.i32(); type != 999; type = in.i32()) {
      switch (type) {
        case 2 -> readVariable();
        case 3 -> readLabels();
        case 6 -> in.skip(80L * in.i32());
        case 7 -> readExtension();
        default -> throw Faults.damaged("a record has an unknown type");
      }
    }
    in.skip(4);
    Faults.require(!variables.isEmpty(), "it has no variables");
    for (Variable variable : variables) {
      Faults.require(variable.element + (variable.width + 7) / 8 <= elements, "a string is short");
    }
    weight = Optional.ofNullable(byElement.get(weightElement));
    chooseCharset();
    joinSegments();
    Map<String, String> longNames = pairs(13);
    variables.forEach(
        variable -> variable.name = longNames.getOrDefault(variable.name, variable.name));
    readLongStringValues();
  }

  /** Text in the file's encoding, without its padding. */
  String decode(byte[] bytes, int from, int length) {
    int end = length;
    while (end > 0 && (bytes[from + end - 1] == ' ' || bytes[from + end - 1] == 0)) {
      end--;
    }
    return charset.isPresent()
        ? new String(bytes, from, end, charset.get())
        : Decoding.guess(bytes, from, end);
  }

  String decode(ByteBuffer bytes) {
    return decode(bytes.array(), 0, bytes.limit());
  }

  String nameOf(Variable variable) {
    return decode(ByteBuffer.wrap(variable.name.getBytes(ISO_8859_1)));
  }

  private static ByteBuffer piece(BinaryInput from, int length) throws IOException {
    return ByteBuffer.wrap(from.bytes(length)).order(from.order());
  }

  private void readVariable() throws IOException {
    int width = in.i32();
    boolean described = in.i32() != 0;
    int missing = in.i32();
    Faults.require(
        width >= -1 && width <= 255 && missing >= -3 && missing <= 3, "a variable is wrong");
    in.skip(8);
    Variable variable = new Variable(in.latin(8).stripTrailing(), elements++, width);
    Faults.require(elements <= BinaryInput.MAX_PIECE / 8, "a case is longer than 64 MB");
    if (described) {
      int length = in.i32();
      variable.description = piece(in, length);
      in.skip(-length & 3);
    }
    if (missing < -1) {
      variable.missingFrom = in.f64();
      variable.missingTo = in.f64();
    }
    for (int i = missing < -1 ? 2 : 0; i < Math.abs(missing); i++) {
      variable.missing.add(piece(in, 8));
    }
    // A width of -1 continues the string before it.
    if (width >= 0) {
      variables.add(variable);
      byElement.put(variable.element, variable);
      Faults.columns(variables.size());
    }
  }

  private void readLabels() throws IOException {
    List<Variable.Label> labels = new ArrayList<>();
    for (int left = in.i32(); left > 0; left--) {
      ByteBuffer value = piece(in, 8);
      int length = in.u8();
      labels.add(new Variable.Label(value, piece(in, length)));
      in.skip(-(length + 1) & 7);
    }
    Faults.require(in.i32() == 4, "value labels belong to no variable");
    for (int left = in.i32(); left > 0; left--) {
      Variable variable = byElement.get(in.i32() - 1);
      Faults.require(variable != null, "value labels belong to no variable");
      variable.labels.addAll(labels);
    }
  }

  private void readExtension() throws IOException {
    int subtype = in.i32();
    long length = (long) in.i32() * in.i32();
    switch (subtype) {
      case 3, 13, 14, 20, 21, 22 -> extensions.put(subtype, in.bytes(length));
      default -> in.skip(length);
    }
  }

  private BinaryInput extension(int subtype) {
    return new BinaryInput(
        new ByteArrayInputStream(extensions.getOrDefault(subtype, new byte[0])), in.order());
  }

  private String extensionText(int subtype) {
    return new String(extensions.getOrDefault(subtype, new byte[0]), ISO_8859_1);
  }

  private void chooseCharset() throws IOException {
    charset = Decoding.named(extensionText(20).trim());
    BinaryInput machine = extension(3);
    if (machine.has(32)) {
      machine.skip(16);
      if (machine.i32() > 1) {
        throw Faults.of("its numbers are those of a mainframe or a VAX; save it anew");
      }
      machine.skip(8);
      int codePage = machine.i32();
      charset = charset.or(() -> Decoding.named("windows-" + codePage));
    }
  }

  /** The pairs NAME=text of an extension. */
  private Map<String, String> pairs(int subtype) {
    Map<String, String> pairs = new HashMap<>();
    for (String pair : extensionText(subtype).split("[\\x00\\t]+", -1)) {
      int sign = pair.indexOf('=');
      if (sign > 0) {
        pairs.put(pair.substring(0, sign), pair.substring(sign + 1));
      }
    }
    return pairs;
  }

  private void joinSegments() {
    Map<String, String> lengths = pairs(14);
    for (int i = 0; i < variables.size(); i++) {
      Variable first = variables.get(i);
      int length = Integer.parseInt(lengths.getOrDefault(first.name, "1").trim());
      for (int left = (length - 1) / SEGMENT; left > 0; left--) {
        first.segments.add(variables.remove(i + 1));
      }
    }
  }

  /** The labels and missing values of strings that are longer than eight bytes. */
  private void readLongStringValues() throws IOException {
    for (BinaryInput record = extension(21); record.has(1); ) {
      Variable variable = named(record.latin(record.i32()));
      record.skip(4);
      for (int left = record.i32(); left > 0; left--) {
        ByteBuffer value = piece(record, record.i32());
        variable.labels.add(new Variable.Label(value, piece(record, record.i32())));
      }
    }
    for (BinaryInput record = extension(22); record.has(1); ) {
      Variable variable = named(record.latin(record.i32()));
      int count = record.u8();
      int length = record.i32();
      for (int i = 0; i < count; i++) {
        // Older programs repeat the length before each value.
        if (i > 0) {
          record.accept(in.order() == ByteOrder.BIG_ENDIAN ? "\0\0\0\b" : "\b\0\0\0");
        }
        variable.missing.add(piece(record, length));
      }
    }
  }

  private Variable named(String name) throws IOException {
    return variables.stream()
        .filter(variable -> variable.width > 0 && variable.name.equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> Faults.damaged("a record names no variable"));
  }
}
