package potency.language.ide.internal.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import potency.language.ide.LanguageService;

/** The start and the end of a session with an editor. */
public final class Lifecycle implements LanguageServer {
  private final OpenFiles files = new OpenFiles();
  private final TextDocumentService requests = new Requests(files);
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private volatile LanguageClient client;
  private volatile boolean clientWatches;
  private volatile boolean shutDown;

  /** A thread that does not keep the process alive. */
  public static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "potency-lsp");
    thread.setDaemon(true);
    return thread;
  }

  /** Names the editor, before any message is read. */
  public void connect(LanguageClient editor) {
    client = editor;
    files.connect(editor);
  }

  /** Waits for the end of the session. */
  public int awaitExit() {
    int code = exitCode.join();
    files.stop();
    return code;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    clientWatches =
        Optional.ofNullable(params.getCapabilities())
            .map(ClientCapabilities::getWorkspace)
            .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
            .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
            .orElse(false);
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    ServerCapabilities can = new ServerCapabilities();
    can.setTextDocumentSync(sync);
    can.setCompletionProvider(new CompletionOptions(false, List.of("(", "[", "`", "\"")));
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    can.setRenameProvider(new RenameOptions(true));
    can.setDocumentSymbolProvider(true);
    can.setDocumentFormattingProvider(true);
    can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Wire.legend(), true));
    return CompletableFuture.completedFuture(new InitializeResult(can, new ServerInfo("Potency")));
  }

  @Override
  public void initialized(InitializedParams params) {
    daemon(LanguageService::prepareCompletion).start();
    if (clientWatches) {
      FileSystemWatcher tables =
          new FileSystemWatcher(
              Either.forLeft(
                  "**/*.{csv,tsv,txt,CSV,gz,dta,sav,zsav,sas7bdat,xpt,XPT,xls,xlsx,rds,rda,RData,parquet}"));
      Registration watch =
          new Registration(
              "tables",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(List.of(tables)));
      // If the editor declines, changed data still show at the next edit or save.
      client
          .registerCapability(new RegistrationParams(List.of(watch)))
          .exceptionally(declined -> null);
    }
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    exitCode.complete(shutDown ? 0 : 1);
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // The server writes no trace.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return requests;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // The server has no settings.
      }

      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        files.rereadAll();
      }
    };
  }
}
