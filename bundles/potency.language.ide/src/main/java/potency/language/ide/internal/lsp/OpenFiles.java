package potency.language.ide.internal.lsp;

import com.google.common.base.Suppliers;
import com.google.common.net.PercentEscaper;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import potency.language.ide.Diagnostic;
import potency.language.ide.Document;
import potency.language.ide.LanguageService;

/**
 * The texts that the editor has open. Each change publishes diagnostics, unless it is overtaken.
 */
final class OpenFiles {
  /**
   * In a folder that does not exist, so that no file of the server's own folder is read by mistake.
   */
  private static final Path UNSAVED = Path.of("/unsaved study/untitled.causal").toAbsolutePath();

  private static final PercentEscaper ESCAPER = new PercentEscaper("-._~!$&'()*+,;=:@/", false);

  private final LanguageService service = new LanguageService();
  private final Map<String, Version> versions = new ConcurrentHashMap<>();

  /** One thread, so that diagnostics arrive in the order of the changes. */
  private final ExecutorService checker = Executors.newSingleThreadExecutor(Lifecycle::daemon);

  private volatile LanguageClient client;

  /** One text of a file. It is read when it is first needed. */
  record Version(int number, String text, Wire wire, Supplier<Document> document) {}

  void connect(LanguageClient editor) {
    client = editor;
  }

  void put(String uri, int number, String text) {
    Supplier<Document> document = Suppliers.memoize(() -> service.open(text, pathOf(uri)));
    Version version = new Version(number, text, new Wire(text), document);
    versions.put(uri, version);
    checker.execute(() -> publish(uri, version));
  }

  void close(String uri) {
    versions.remove(uri);
    checker.execute(() -> client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
  }

  Optional<Version> get(String uri) {
    return Optional.ofNullable(versions.get(uri));
  }

  /** Checks every text again, since a data file may have changed. */
  void rereadAll() {
    Map.copyOf(versions).forEach((uri, version) -> put(uri, version.number(), version.text()));
  }

  void stop() {
    checker.shutdownNow();
  }

  private void publish(String uri, Version version) {
    if (version.equals(versions.get(uri))) {
      List<Diagnostic> found = version.document().get().diagnostics();
      client.publishDiagnostics(
          new PublishDiagnosticsParams(
              uri,
              found.stream().map(version.wire()::diagnostic).map(OpenFiles::withCure).toList(),
              version.number()));
    }
  }

  /** Editors leave spaces and accents unescaped, and RFC 8089 allows the host {@code localhost}. */
  private static Path pathOf(String uri) {
    String escaped = ESCAPER.escape(uri).replaceAll("%25(\\p{XDigit}{2})", "%$1");
    try {
      return Path.of(URI.create(escaped.replaceFirst("(?i)^file://localhost/", "file:///")));
    } catch (IllegalArgumentException | FileSystemNotFoundException notOnDisk) {
      return UNSAVED;
    }
  }

  private static org.eclipse.lsp4j.Diagnostic withCure(org.eclipse.lsp4j.Diagnostic sent) {
    if (sent.getMessage().contains(UNSAVED.getParent().toString())) {
      sent.setMessage(
          "This text has no folder, so its data file cannot be found. Save it, or give the file's full path.");
    }
    return sent;
  }
}
