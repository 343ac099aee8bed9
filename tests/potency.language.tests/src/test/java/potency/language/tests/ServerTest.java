package potency.language.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import potency.language.ide.StudyServer;

/** Talks to the server through pipes, with LSP4J's client. */
@Timeout(60)
class ServerTest {
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  @TempDir Path folder;
  private Pipe toServer;
  private Pipe toClient;
  private Future<Integer> exitCode;
  private LanguageServer server;
  private TextDocumentService texts;
  private TextDocumentIdentifier file;

  @BeforeEach
  void connect() throws Exception {
    toServer = Pipe.open();
    toClient = Pipe.open();
    exitCode =
        threads.submit(
            () ->
                StudyServer.serve(
                    Channels.newInputStream(toServer.source()),
                    Channels.newOutputStream(toClient.sink())));
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            new Editor(),
            Channels.newInputStream(toClient.source()),
            Channels.newOutputStream(toServer.sink()),
            threads,
            Function.identity());
    launcher.startListening();
    server = launcher.getRemoteProxy();
    texts = server.getTextDocumentService();
    file = new TextDocumentIdentifier(folder.resolve("my study.causal").toUri().toString());
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    assertTrue(server.initialize(params).get().getCapabilities().getHoverProvider().getLeft());
    server.initialized(new InitializedParams());
  }

  @AfterEach
  void disconnect() throws IOException {
    toServer.sink().close();
    toClient.sink().close();
    threads.shutdown();
  }

  private List<Diagnostic> open(String text) throws InterruptedException {
    texts.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(file.getUri(), "causal", 1, text)));
    return published.take().getDiagnostics();
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  @Test
  void verdictsFollowTheTypingAndHaveFixes() throws Exception {
    assertEquals(2, open(DiagnosticsTest.STUDY).size());
    texts.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(file.getUri(), 2),
            List.of(
                new TextDocumentContentChangeEvent(DiagnosticsTest.STUDY.replace("X <-> Y", "")))));
    PublishDiagnosticsParams after = published.take();
    Diagnostic good = after.getDiagnostics().get(0);
    assertEquals(2, after.getVersion());
    assertEquals("useless-in-any-set", good.getCode().getLeft());
    assertEquals(range(7, 11, 15), good.getRange());
    CodeActionParams ask =
        new CodeActionParams(file, good.getRange(), new CodeActionContext(List.of(good)));
    CodeAction action = texts.codeAction(ask).get().get(0).getRight();
    assertEquals(
        List.of(new TextEdit(new Range(new Position(7, 0), new Position(8, 0)), "")),
        action.getEdit().getChanges().get(file.getUri()));
    texts.didClose(new DidCloseTextDocumentParams(file));
    assertEquals(List.of(), published.take().getDiagnostics());
    server.shutdown().get();
    server.exit();
    assertEquals(0, exitCode.get());
  }

  @Test
  void everyRequestIsAnsweredInTheProtocolsPositions() throws Exception {
    assertEquals(List.of(), open("/* a\r\n😀 */ variable Größe,Y\r\nquery P(Größe = 1)\r\n"));
    Position mention = new Position(2, 10);
    assertEquals(
        range(1, 15, 20),
        texts.definition(new DefinitionParams(file, mention)).get().getLeft().get(0).getRange());
    assertTrue(
        texts
            .hover(new HoverParams(file, mention))
            .get()
            .getContents()
            .getRight()
            .getValue()
            .startsWith("variable Größe"));
    CompletionItem item =
        texts.completion(new CompletionParams(file, mention)).get().getLeft().get(0);
    assertEquals(new TextEdit(range(2, 8, 10), "Größe"), item.getTextEdit().getLeft());
    assertEquals(
        1,
        texts
            .references(new ReferenceParams(file, mention, new ReferenceContext(false)))
            .get()
            .size());
    assertEquals(
        range(2, 8, 13),
        texts.prepareRename(new PrepareRenameParams(file, mention)).get().getFirst());
    assertEquals(
        2,
        texts
            .rename(new RenameParams(file, mention, "G"))
            .get()
            .getChanges()
            .get(file.getUri())
            .size());
    Exception refused =
        assertThrows(
            ExecutionException.class, texts.rename(new RenameParams(file, mention, "Y"))::get);
    assertTrue(refused.getMessage().contains("twice"), refused.getMessage());
    assertEquals(
        "Variables",
        texts.documentSymbol(new DocumentSymbolParams(file)).get().get(0).getRight().getName());
    assertEquals(
        List.of(new TextEdit(range(1, 21, 21), " ")),
        texts.formatting(new DocumentFormattingParams(file, new FormattingOptions(2, true))).get());
    assertEquals(
        List.of(0, 0, 4, 7, 0, 1, 0, 5, 7, 0, 0, 6, 8, 0, 0),
        texts.semanticTokensFull(new SemanticTokensParams(file)).get().getData().subList(0, 15));
  }

  @Test
  void aChangedDataFileIsReadAgain() throws Exception {
    assertEquals(
        "data", open("variable X query P(X = 1) data \"t.csv\"").get(0).getCode().getLeft());
    Files.writeString(folder.resolve("t.csv"), "X\n0\n1\n");
    server.getWorkspaceService().didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of()));
    assertEquals(List.of(), published.take().getDiagnostics());
  }

  @Test
  void dataAreFoundUnderEveryFormOfUri() throws Exception {
    Path inner = Files.createDirectory(folder.resolve("a 100% b"));
    Files.writeString(inner.resolve("t.csv"), "X\n0\n1\n");
    String text = "variable X query P(X = 1) data \"t.csv\"";
    String escaped = inner.toUri().getRawPath();
    for (String start :
        List.of(
            "file://" + escaped,
            "file://localhost" + escaped,
            "file:" + escaped,
            "file://" + inner + "/")) {
      file = new TextDocumentIdentifier(start + "b.causal");
      assertEquals(List.of(), open(text), start);
    }
    file = new TextDocumentIdentifier("untitled:Untitled-1");
    assertTrue(open(text).get(0).getMessage().contains("has no folder"));
  }

  @Test
  void requestsOutOfTurnGetTheProtocolsErrors() throws Exception {
    assertEquals(-32601, code(server.getWorkspaceService().symbol(new WorkspaceSymbolParams("X"))));
    assertEquals(-32600, code(server.initialize(new InitializeParams())));
    server.shutdown().get();
    assertEquals(-32600, code(texts.documentSymbol(new DocumentSymbolParams(file))));
  }

  @Test
  void aRequestBeforeInitializeIsRefused() {
    String request = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"shutdown\"}";
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StudyServer.serve(
        new ByteArrayInputStream(
            ("Content-Length: " + request.length() + "\r\n\r\n" + request)
                .getBytes(StandardCharsets.UTF_8)),
        out);
    assertTrue(out.toString(StandardCharsets.UTF_8).contains("\"code\":-32002"));
  }

  private static int code(Future<?> answer) {
    return ((ResponseErrorException) assertThrows(ExecutionException.class, answer::get).getCause())
        .getResponseError()
        .getCode();
  }

  @Test
  void aClosedStreamEndsTheServer() throws Exception {
    toServer.sink().close();
    assertEquals(1, exitCode.get());
  }

  private final class Editor implements LanguageClient {
    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
      published.add(params);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(
        ShowMessageRequestParams request) {
      return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams message) {}
  }
}
