package potency.readers.internal.sas;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import potency.formats.source.Sheet;
import potency.formats.source.TableSource;
import potency.readers.internal.BinaryInput;
import potency.readers.internal.Faults;

/** A SAS transport library, version 5 or 8: records of 80 bytes, and one or more members. */
public final class TransportFile implements TableSource {
  static final int RECORD = 80;
  static final String HEADER = "HEADER RECORD*******";

  private final FileChannel file;
  private final Map<String, Member> members = new LinkedHashMap<>();

  private TransportFile(FileChannel file) {
    this.file = file;
  }

  /** Opens a library. */
  public static TableSource open(Path file) throws IOException {
    return new TransportFile(FileChannel.open(file));
  }

  @Override
  public List<String> sheets() throws IOException {
    if (members.isEmpty()) {
      readMembers();
    }
    return List.copyOf(members.keySet());
  }

  private void readMembers() throws IOException {
    BinaryInput in = new BinaryInput(file, 0, ByteOrder.BIG_ENDIAN);
    if (!in.accept(HEADER)) {
      throw Faults.of("it was written by PROC CPORT, whose format is secret; use the XPORT engine");
    }
    if (file.size() % RECORD != 0) {
      throw Faults.cutOff();
    }
    in.skip(3 * RECORD - HEADER.length());
    in.expect(HEADER + "MEMB");
    Map<String, Member> found = new LinkedHashMap<>();
    do {
      Member member = new Member(file, in);
      found.put(member.name, member);
    } while (in.has(1));
    members.putAll(found);
  }

  @Override
  public Sheet sheet(String name, Predicate<String> wanted) throws IOException {
    Faults.require(sheets().contains(name), "a member is missing");
    return members.get(name);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
