package potency.language.internal.meaning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import potency.formats.DataRequest;
import potency.formats.DataTable;
import potency.study.Table;

/** Keeps what recent data files held, also their faults, for as long as they stay unchanged. */
public final class CachedDataFiles implements DataFiles {
  private static final int CAPACITY = 32;

  private record Version(FileTime modified, long size) {}

  private record Key(DataRequest request, List<Version> files) {}

  private final Map<Key, DataTable> recent = new LinkedHashMap<>(CAPACITY, 1, true);

  @Override
  public DataTable read(DataRequest request, int line) {
    List<Version> versions = new ArrayList<>();
    try {
      for (DataRequest.Source source : request.files()) {
        versions.add(
            new Version(Files.getLastModifiedTime(source.path()), Files.size(source.path())));
      }
    } catch (IOException missing) {
      return FRESH.read(request, line);
    }
    Key key = new Key(request, versions);
    DataTable content = lookUp(key);
    if (content == null) {
      content = FRESH.read(request, line);
      keep(key, content);
    }
    return new DataTable(content.table().map(table -> movedTo(line, table)), content.findings());
  }

  private synchronized DataTable lookUp(Key key) {
    return recent.get(key);
  }

  private synchronized void keep(Key key, DataTable content) {
    recent.put(key, content);
    if (recent.size() > CAPACITY) {
      recent.remove(recent.keySet().iterator().next());
    }
  }

  private static Table movedTo(int line, Table table) {
    return new Table(
        table.columns(),
        table.randomised(),
        table.given(),
        table.cells(),
        table.kind(),
        line,
        table.account());
  }
}
