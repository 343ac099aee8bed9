package potency.solver.ortools.internal;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import potency.program.SolverException;

/** Loads OR-Tools' libraries from a folder that stays; its own loader unpacks at every start. */
public final class Natives {
  /** Names the cache folder, so it must change with the dependency. A test compares the two. */
  public static final String VERSION = "9.15.6755";

  private static final String OS = System.getProperty("os.name").toLowerCase(Locale.ROOT);
  private static final boolean WINDOWS = OS.startsWith("windows");
  private static final boolean MAC = OS.startsWith("mac");
  private static final String ENTRY_POINT = System.mapLibraryName("jniortools");

  /** Windows does not look beside a library for those that it needs. */
  private static final List<String> WINDOWS_ORDER =
      List.of(
          "zlib1 bz2 abseil_dll re2 libutf8_validity libprotobuf highs libscip ortools".split(" "));

  private static volatile boolean loaded;

  private Natives() {}

  public static void load() {
    if (!loaded) {
      loadOnce();
    }
  }

  private static synchronized void loadOnce() {
    if (loaded) {
      return;
    }
    if (WINDOWS) {
      VisualRuntime.requireRecent(Path.of(System.getProperty("java.home")));
    }
    URL library = library();
    if (library == null || !library.getProtocol().equals("jar")) {
      loadInstalled();
    } else {
      try {
        loadCached(cache().resolve(platform() + "-" + VERSION).toAbsolutePath());
      } catch (IOException | UnsatisfiedLinkError unusableCache) {
        loadTemporary(unusableCache);
      }
    }
    loaded = true;
  }

  /** Under OSGi the libraries are already on disk, and must bind to OR-Tools' own class loader. */
  private static void loadInstalled() {
    try {
      Loader.loadNativeLibraries();
      MPSolver.infinity();
    } catch (RuntimeException | LinkageError failure) {
      throw new SolverException(
          "The embedded solver has no libraries for this system (%s). Use the download for this system, or the one for all."
              .formatted(platform()),
          failure);
    }
  }

  private static void loadCached(Path folder) throws IOException {
    try (LibraryCache cache = new LibraryCache(archive(), platform(), folder)) {
      cache.mend();
      try {
        link(folder);
      } catch (UnsatisfiedLinkError damaged) {
        cache.replaceAll();
        link(folder);
      }
    }
  }

  private static void loadTemporary(Throwable cacheFailure) {
    try {
      Path folder = Files.createTempDirectory("potency-natives");
      folder.toFile().deleteOnExit();
      try (LibraryCache cache = new LibraryCache(archive(), platform(), folder)) {
        cache.mend();
      }
      try (Stream<Path> files = Files.list(folder)) {
        files.forEach(file -> file.toFile().deleteOnExit());
      }
      link(folder);
    } catch (IOException | UnsatisfiedLinkError failure) {
      failure.addSuppressed(cacheFailure);
      throw new SolverException(
          "The embedded solver could not be loaded (%s). Set POTENCY_CACHE to a folder that can be written and that programs may run from."
              .formatted(failure.getMessage()),
          failure);
    }
  }

  private static void link(Path folder) {
    if (WINDOWS) {
      WINDOWS_ORDER.forEach(name -> System.load(folder.resolve(name + ".dll").toString()));
    }
    System.load(folder.resolve(ENTRY_POINT).toString());
  }

  private static Path archive() throws IOException {
    try {
      return Path.of(((JarURLConnection) library().openConnection()).getJarFileURL().toURI());
    } catch (URISyntaxException | IllegalArgumentException fault) {
      throw new IOException(fault);
    }
  }

  private static URL library() {
    return Natives.class.getResource("/" + platform() + "/" + ENTRY_POINT);
  }

  private static String platform() {
    String architecture = System.getProperty("os.arch");
    String system = WINDOWS ? "win32" : MAC ? "darwin" : OS;
    boolean intel = architecture.equals("amd64") || architecture.equals("x86_64");
    return "ortools-" + system + "-" + (intel ? "x86-64" : architecture);
  }

  private static Path cache() {
    // As the launcher does, go by HOME: Java's own idea of it comes from the password file.
    Path home = setting("HOME", Path.of(System.getProperty("user.home")));
    Path caches =
        WINDOWS
            ? setting("LOCALAPPDATA", home.resolve("AppData/Local"))
            : setting("XDG_CACHE_HOME", home.resolve(MAC ? "Library/Caches" : ".cache"));
    return setting("POTENCY_CACHE", caches.resolve("potency"));
  }

  private static Path setting(String variable, Path otherwise) {
    String value = System.getenv(variable);
    return value == null || value.isBlank() ? otherwise : Path.of(value);
  }
}
