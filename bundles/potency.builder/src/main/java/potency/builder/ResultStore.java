package potency.builder;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * Keeps results from one session to the next, each in a JSON file. The files mirror this build's
 * classes, and vouch for this build's engine, so those of any other build are dropped.
 */
final class ResultStore {
  private static final Bundle BUNDLE = FrameworkUtil.getBundle(ResultStore.class);

  private final Path folder = Platform.getStateLocation(BUNDLE).append("results").toFile().toPath();
  private final String suffix = "_" + BUNDLE.getVersion() + ".json";
  private final Gson gson = Conversions.gson();

  /** The stored results, in no order. */
  List<Result> load() throws IOException {
    List<Result> results = new ArrayList<>();
    for (Path file : files()) {
      if (file.toString().endsWith(suffix)) {
        try (Reader in = Files.newBufferedReader(file)) {
          Optional.ofNullable(gson.fromJson(in, Result.class)).ifPresent(results::add);
        } catch (JsonParseException cutOff) {
          // The session ended while it was written. The next save deletes it.
        }
      }
    }
    return results;
  }

  /** Makes the store hold just these. */
  void save(List<Result> results) throws IOException {
    Set<Path> others = new HashSet<>(files());
    for (Result result : results) {
      Path file = folder.resolve(result.time().toEpochMilli() + suffix);
      if (!others.remove(file)) {
        try (Writer out = Files.newBufferedWriter(file)) {
          gson.toJson(result.withoutAnswer(), out);
        }
      }
    }
    for (Path file : others) {
      Files.delete(file);
    }
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
      return files.toList();
    }
  }
}
