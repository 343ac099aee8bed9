package potency.readers.internal.r;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import potency.formats.source.Sheet;
import potency.formats.source.TableSource;
import potency.readers.internal.BinaryInput;
import potency.readers.internal.Decoding;
import potency.readers.internal.Faults;

/** A file of {@code saveRDS} or {@code save}, and the data frames in it. */
public final class RFile implements TableSource {
  private final FileChannel file;
  private final Map<String, RObject> frames = new LinkedHashMap<>();
  private Elements elements;

  private RFile(FileChannel file) {
    this.file = file;
  }

  /** Unpacks a file. */
  public static TableSource open(Path file) throws IOException {
    return new RFile(Unpacking.open(file));
  }

  @Override
  public List<String> sheets() throws IOException {
    if (frames.isEmpty()) {
      read();
    }
    if (frames.isEmpty()) {
      throw Faults.of("it holds no data frame; save as.data.frame() of the table");
    }
    return List.copyOf(frames.keySet());
  }

  private void read() throws IOException {
    BinaryInput in = new BinaryInput(file, 0, ByteOrder.BIG_ENDIAN);
    boolean workspace = in.accept("RD");
    in.skip(workspace ? 3 : 0);
    if (in.accept("B\n")) {
      in.order(ByteOrder.LITTLE_ENDIAN);
    } else if (!in.accept("X\n")) {
      throw Faults.of(
          workspace
              ? "it was saved with ascii = TRUE; save it without"
              : "it is packed by bzip2 or xz, but is no binary R file; unpack it, or use gzip");
    }
    int version = in.i32();
    Faults.require(version == 2 || version == 3, "its version is unknown");
    in.skip(8);
    Optional<Charset> charset =
        version == 3 ? Decoding.named(in.latin(in.i32())) : Optional.empty();
    elements = new Elements(file, in.order(), charset.filter(set -> !set.equals(US_ASCII)));
    RObject root = new Unserialiser(in, elements).read();
    for (Map.Entry<String, RObject> object :
        (workspace ? root.named() : Map.of("", root)).entrySet()) {
      collect(object.getKey(), object.getValue());
    }
  }

  /** Takes a data frame, or those that a list holds by name. */
  private void collect(String name, RObject object) throws IOException {
    if (isFrame(object)) {
      frames.put(name, object);
    } else if (object.type() == RObject.LIST && object.attribute("class").length() == 0) {
      List<String> names = elements.texts(object.attribute("names"));
      for (int i = 0; i < Math.min(names.size(), object.items().size()); i++) {
        if (isFrame(object.items().get(i))) {
          frames.put(
              name.isEmpty() ? names.get(i) : name + "$" + names.get(i), object.items().get(i));
        }
      }
    }
  }

  private boolean isFrame(RObject object) throws IOException {
    return object.type() == RObject.LIST
        && elements.texts(object.attribute("class")).contains("data.frame");
  }

  @Override
  public Sheet sheet(String name, Predicate<String> wanted) throws IOException {
    Faults.require(sheets().contains(name), "an object is missing");
    return new Frame(frames.get(name), elements);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
