package potency.readers.internal.stata;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import potency.readers.internal.BinaryInput;
import potency.readers.internal.Decoding;
import potency.readers.internal.Faults;

/** The header and the descriptors of a Stata file, up to its first row. */
final class Dictionary {
  int format;
  long rows;
  int rowWidth;
  Storage[] storages;
  int[] widths;
  int[] offsets;
  List<String> names;
  List<String> labelNames;
  List<String> descriptions;

  private final BinaryInput in;
  private int count;

  Dictionary(BinaryInput in) throws IOException {
    this.in = in;
    if (in.accept("<stata_dta>")) {
      readTaggedHeader();
    } else {
      readPlainHeader();
    }
    Faults.require(rows >= 0, "the number of rows is negative");
    if (count == 0) {
      throw Faults.of("it has no variables");
    }
    readTypes();
    names = texts("varnames", nameWidth());
    tag("<sortlist>");
    in.skip((count + 1L) * (format == 119 ? 4 : 2));
    tag("</sortlist>");
    texts("formats", format >= 118 ? 57 : format >= 114 ? 49 : 12);
    labelNames = texts("value_label_names", nameWidth());
    descriptions = texts("variable_labels", format >= 118 ? 321 : 81);
    skipCharacteristics();
    tag("<data>");
  }

  boolean tagged() {
    return format >= 117;
  }

  int nameWidth() {
    return format >= 118 ? 129 : 33;
  }

  private void readPlainHeader() throws IOException {
    format = in.u8();
    requireFormat(111, 115);
    in.order(in.u8() == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    in.skip(2);
    count = in.u16();
    rows = in.i32();
    in.skip(81 + 18);
  }

  private void readTaggedHeader() throws IOException {
    in.expect("<header><release>");
    format = Integer.parseInt(in.latin(3));
    requireFormat(117, 119);
    in.expect("</release><byteorder>");
    in.order(in.latin(3).equals("MSF") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    in.expect("</byteorder><K>");
    count = Faults.columns(format == 119 ? in.i32() : in.u16());
    in.expect("</K><N>");
    rows = format == 117 ? Integer.toUnsignedLong(in.i32()) : in.i64();
    in.expect("</N><label>");
    in.skip(format == 117 ? in.u8() : in.u16());
    in.expect("</label><timestamp>");
    in.skip(in.u8());
    // Some programs write a wrong map, so the sections are walked instead.
    in.expect("</timestamp></header><map>");
    in.skip(14 * 8);
    in.expect("</map>");
  }

  private void requireFormat(int first, int last) throws IOException {
    if (format < first || format > last) {
      throw Faults.of(
          "it has Stata's format " + format + ", and 111 to 119 are read; save it with 'saveold'");
    }
  }

  private void readTypes() throws IOException {
    storages = new Storage[count];
    widths = new int[count];
    offsets = new int[count];
    tag("<variable_types>");
    for (int i = 0; i < count; i++) {
      int type = tagged() ? in.u16() : in.u8();
      storages[i] = Storage.of(type, tagged());
      widths[i] = storages[i] == Storage.STRING ? type : storages[i].width;
      offsets[i] = rowWidth;
      rowWidth += widths[i];
    }
    tag("</variable_types>");
  }

  private List<String> texts(String section, int width) throws IOException {
    tag("<" + section + ">");
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      texts.add(Decoding.terminated(in, width));
    }
    tag("</" + section + ">");
    return texts;
  }

  private void skipCharacteristics() throws IOException {
    if (tagged()) {
      in.expect("<characteristics>");
      while (in.accept("<ch>")) {
        in.skip(in.i32());
        in.expect("</ch>");
      }
      in.expect("</characteristics>");
      return;
    }
    int type;
    do {
      type = in.u8();
      in.skip(in.i32());
    } while (type != 0);
  }

  private void tag(String tag) throws IOException {
    if (tagged()) {
      in.expect(tag);
    }
  }
}
