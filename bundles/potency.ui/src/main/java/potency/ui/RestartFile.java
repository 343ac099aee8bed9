package potency.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Only a native launcher is handed the arguments of a restart, so the script gets a file. */
final class RestartFile {
  private RestartFile() {}

  static void noteNextWorkspace() {
    String file = System.getProperty("potency.next", "");
    List<String> arguments = System.getProperty("eclipse.exitdata", "").lines().toList();
    int data = arguments.lastIndexOf("-data");
    if (!file.isEmpty() && data >= 0 && data + 1 < arguments.size()) {
      try {
        Files.writeString(Path.of(file), arguments.get(data + 1));
      } catch (IOException unwritable) {
        // Eclipse will ask for the workspace.
      }
    }
  }
}
