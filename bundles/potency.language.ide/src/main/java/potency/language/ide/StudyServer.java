package potency.language.ide;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import potency.language.ide.internal.lsp.Lifecycle;
import potency.language.ide.internal.lsp.RequestOrder;

/** Serves the features of {@link LanguageService} by the Language Server Protocol. */
public final class StudyServer {
  private StudyServer() {}

  /**
   * Talks to one client until it says {@code exit} or closes its stream.
   *
   * @return the exit code that the protocol asks for: 0 after a {@code shutdown}, else 1
   */
  public static int serve(InputStream in, OutputStream out) {
    ExecutorService threads = Executors.newCachedThreadPool(Lifecycle::daemon);
    Lifecycle server = new Lifecycle();
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(threads)
            .wrapMessages(new RequestOrder())
            .setExceptionHandler(RequestOrder::error)
            .create();
    server.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    threads.execute(
        () -> {
          try {
            listening.get();
          } catch (ExecutionException | InterruptedException ended) {
            // However the stream ended, the session is over.
          }
          server.exit();
        });
    int code = server.awaitExit();
    threads.shutdown();
    return code;
  }
}
