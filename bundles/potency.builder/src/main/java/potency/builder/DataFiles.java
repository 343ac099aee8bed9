package potency.builder;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;

/** The files that a study read or missed, as they were then. */
public final class DataFiles {
  private record Stamp(Path path, long modified, long size) {
    static Stamp of(Path path) {
      File file = path.toFile();
      return new Stamp(path, file.lastModified(), file.length());
    }
  }

  private final List<Stamp> stamps;

  /** A file that was written while it was read may have been read in part. */
  private final boolean writtenMeanwhile;

  DataFiles(Collection<Path> paths, long readingBegan) {
    stamps = paths.stream().map(Stamp::of).toList();
    long now = System.currentTimeMillis();
    writtenMeanwhile =
        stamps.stream()
            .anyMatch(stamp -> stamp.modified() > readingBegan && stamp.modified() <= now);
  }

  /** Where they lie. */
  public List<Path> paths() {
    return stamps.stream().map(Stamp::path).toList();
  }

  /** Whether one has since changed, come or gone. */
  public boolean changed() {
    return writtenMeanwhile
        || stamps.stream().anyMatch(stamp -> !stamp.equals(Stamp.of(stamp.path())));
  }

  /** The projects that hold them. */
  Stream<IProject> projects() {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    return paths().stream()
        .flatMap(path -> Arrays.stream(root.findFilesForLocationURI(path.normalize().toUri())))
        .map(IFile::getProject);
  }
}
