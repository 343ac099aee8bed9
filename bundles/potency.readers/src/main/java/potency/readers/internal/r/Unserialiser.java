package potency.readers.internal.r;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import potency.formats.source.Column;
import potency.formats.source.Reading;
import potency.readers.internal.BinaryInput;
import potency.readers.internal.Faults;

/** Walks R's serialised objects, and keeps only their shapes. Code is passed over. */
final class Unserialiser {
  private static final int MAX_DEPTH = 400;
  private static final int MAX_OBJECTS = 2_000_000;
  private static final int NULL = 254;
  private static final int BYTE_CODE = 21;
  private static final int SHARED_DEFINITION = 244;
  private static final int SHARED_REFERENCE = 243;
  private static final int CALL_WITH_ATTRIBUTES = 240;
  private static final int PAIRS_WITH_ATTRIBUTES = 239;
  private static final int HAS_ATTRIBUTES = 1 << 9;
  private static final int HAS_TAG = 1 << 10;

  private final BinaryInput in;
  private final Elements elements;
  private final List<RObject> references = new ArrayList<>();
  private int depth;
  private int objects;

  Unserialiser(BinaryInput in, Elements elements) {
    this.in = in;
    this.elements = elements;
  }

  RObject read() throws IOException {
    return read(in.i32());
  }

  private RObject read(int flags) throws IOException {
    descend();
    RObject object =
        switch (flags & 0xff) {
          case NULL, 241, 242, 250, 251, 252, 253 -> RObject.OTHER;
          case 255 -> references.get((flags >>> 8 == 0 ? in.i32() : flags >>> 8) - 1);
          case RObject.SYMBOL ->
              remember(RObject.symbol(Objects.toString(elements.string(in), "")));
          case 247, 248, 249 -> {
            in.skip(4);
            pass(in.i32());
            yield remember(RObject.OTHER);
          }
          case 4 -> environment();
          case 238 -> compact();
          default -> isPair(flags) ? pairs(flags) : withAttributes(flags);
        };
    depth--;
    return object;
  }

  private void descend() throws IOException {
    if (++depth > MAX_DEPTH) {
      throw tooIntricate("its objects are nested more than " + MAX_DEPTH + " deep");
    }
  }

  private static IOException tooIntricate(String excess) {
    return Faults.of(excess + "; save the data frame alone, with saveRDS");
  }

  private RObject keep(RObject object) throws IOException {
    if (++objects > MAX_OBJECTS) {
      throw tooIntricate("it has more than two million objects");
    }
    return object;
  }

  private RObject remember(RObject object) throws IOException {
    references.add(keep(object));
    return object;
  }

  private void pass(long count) throws IOException {
    for (long i = 0; i < count; i++) {
      read();
    }
  }

  private RObject environment() throws IOException {
    in.skip(4);
    remember(RObject.OTHER);
    pass(4);
    return RObject.OTHER;
  }

  /** Pair lists, closures, promises, calls and dots are all chains of cells. */
  private static boolean isPair(int flags) {
    int type = flags & 0xff;
    return type == RObject.PAIRS || type == 3 || type == 5 || type == 6 || type == 17;
  }

  private RObject pairs(int firstFlags) throws IOException {
    List<RObject> items = new ArrayList<>();
    Map<String, RObject> named = new LinkedHashMap<>();
    int flags = firstFlags;
    for (; isPair(flags); flags = in.i32()) {
      if ((flags & HAS_ATTRIBUTES) != 0) {
        read();
      }
      String tag = (flags & HAS_TAG) != 0 ? read().text() : "";
      RObject item = keep(read());
      items.add(item);
      named.put(tag, item);
    }
    read(flags);
    return (firstFlags & 0xff) == RObject.PAIRS
        ? RObject.of(RObject.PAIRS, items.size(), 0, items, named)
        : RObject.OTHER;
  }

  /** An alternative representation: a class, its state and the attributes. */
  private RObject compact() throws IOException {
    String kind = read().items().get(0).text();
    RObject state = read();
    Map<String, RObject> attributes = read().named();
    if (kind.equals("compact_intseq") || kind.equals("compact_realseq")) {
      List<String> parts = elements.texts(state);
      return new RObject(
          RObject.REAL,
          Long.parseLong(parts.get(0)),
          -1,
          Double.parseDouble(parts.get(1)),
          Double.parseDouble(parts.get(2)),
          List.of(),
          attributes,
          "");
    }
    // A deferred string holds the numbers that it would spell.
    boolean wraps = kind.startsWith("wrap_") || kind.equals("deferred_string");
    return wraps ? state.items().get(0).with(attributes) : RObject.OTHER;
  }

  private RObject withAttributes(int flags) throws IOException {
    int type = flags & 0xff;
    long length = 0;
    long position = 0;
    List<RObject> items = List.of();
    switch (type) {
      case 7, 8, RObject.CHARACTERS -> in.skip(Math.max(0, in.i32()));
      case 22, 23 -> {
        remember(RObject.OTHER);
        pass(type == 22 ? 2 : 0);
      }
      case 25 -> {
        // An S4 object has nothing but attributes.
      }
      case BYTE_CODE -> {
        in.skip(4);
        passByteCode();
      }
      default -> {
        length = length();
        position = in.position();
        items = vector(type, length);
      }
    }
    Map<String, RObject> attributes = (flags & HAS_ATTRIBUTES) != 0 ? read().named() : Map.of();
    return RObject.of(type, length, position, items, attributes);
  }

  private long length() throws IOException {
    long length = in.i32();
    if (length == -1) {
      length = ((long) in.i32() << 32) | Integer.toUnsignedLong(in.i32());
    }
    Faults.require(length >= 0 && length <= Reading.MAX_BYTES, "a vector's length is wrong");
    return length;
  }

  private List<RObject> vector(int type, long length) throws IOException {
    List<RObject> items = new ArrayList<>(0);
    switch (type) {
      case 24 -> in.skip(length);
      case RObject.LOGICAL, RObject.INTEGER -> in.skip(4 * length);
      case RObject.REAL -> in.skip(8 * length);
      case 15 -> in.skip(16 * length);
      case RObject.STRINGS, 20 -> pass(length);
      case RObject.LIST -> {
        for (long i = 0; i < length; i++) {
          RObject item = read();
          if (length <= Column.MAX_COLUMNS) {
            items.add(keep(item));
          }
        }
      }
      default -> throw Faults.damaged("an object has an unknown type");
    }
    return items;
  }

  private void passByteCode() throws IOException {
    descend();
    read();
    for (int left = in.i32(); left > 0; left--) {
      int type = in.i32();
      if (type == BYTE_CODE) {
        passByteCode();
      } else {
        passConstant(type);
      }
    }
    depth--;
  }

  private void passConstant(int firstType) throws IOException {
    descend();
    int type = firstType;
    while (isCall(type) || type == SHARED_DEFINITION) {
      if (type == SHARED_DEFINITION) {
        in.skip(4);
        type = in.i32();
      }
      pass(type == CALL_WITH_ATTRIBUTES || type == PAIRS_WITH_ATTRIBUTES ? 2 : 1);
      passConstant(in.i32());
      type = in.i32();
    }
    if (type == SHARED_REFERENCE) {
      in.skip(4);
    } else {
      read();
    }
    depth--;
  }

  private static boolean isCall(int type) {
    return type == RObject.PAIRS
        || type == 6
        || type == CALL_WITH_ATTRIBUTES
        || type == PAIRS_WITH_ATTRIBUTES;
  }
}
