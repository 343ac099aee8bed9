package potency.language.internal.meaning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.Map;
import potency.study.Table;

/** Keeps what recent data files held, also their faults, for as long as they stay unchanged. */
public final class CachedDataFiles implements DataFiles {
  private static final int CAPACITY = 32;

  private record Key(Request request, FileTime modified, long size) {}

  private final Map<Key, Content> recent = new LinkedHashMap<>(CAPACITY, 1, true);

  @Override
  public Content read(Request request, int line) {
    Key key;
    try {
      key = new Key(request, Files.getLastModifiedTime(request.file()), Files.size(request.file()));
    } catch (IOException missing) {
      return FRESH.read(request, line);
    }
    Content content = lookUp(key);
    if (content == null) {
      content = FRESH.read(request, line);
      keep(key, content);
    }
    return new Content(content.table().map(table -> movedTo(line, table)), content.messages());
  }

  private synchronized Content lookUp(Key key) {
    return recent.get(key);
  }

  private synchronized void keep(Key key, Content content) {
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
