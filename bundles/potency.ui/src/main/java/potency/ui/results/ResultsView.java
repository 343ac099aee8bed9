package potency.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;
import potency.builder.Choice;
import potency.builder.Request;
import potency.builder.Result;
import potency.builder.Results;
import potency.builder.SolveJob;
import potency.builder.Studies;
import potency.builder.StudyFile;
import potency.builder.digest.Digest;
import potency.ui.Actions;
import potency.ui.Background;
import potency.ui.Editors;
import potency.ui.Icons;

/** Shows the latest result, or an earlier one from its menu. */
public final class ResultsView extends ViewPart {
  /** The view's id. */
  public static final String ID = "potency.ui.results";

  private static final int REFRESH_MILLIS = 200;

  private final Runnable tick = this::refresh;
  private final StackLayout stack = new StackLayout();
  private final SelectedCandidates selection = new SelectedCandidates();
  private final MenuManager popup = new MenuManager();
  private final Runnable changes = this::changed;
  private Optional<Result> newest = Optional.empty();
  private Optional<Result> shown = Optional.empty();
  private Banner banner;
  private Composite body;
  private RunPanel run;
  private Action again;
  private Action cancel;

  /** Starts a run, and brings the view to the front without taking the focus. */
  public static void run(IWorkbenchPage page, Request request) {
    Results.get().start(request);
    try {
      page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException failure) {
      StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
    }
  }

  /** The result on show. */
  public Optional<Result> shown() {
    return shown;
  }

  /** The set that the result on show is about. */
  public List<Choice> subject() {
    return shown.flatMap(it -> it.digest().subject()).map(Digest.Plan::members).orElse(List.of());
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    banner = new Banner(parent, this::take);
    Composite pages = new Composite(parent, SWT.NONE);
    pages.setLayout(stack);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
    body = new Composite(pages, SWT.NONE);
    body.setLayout(new FillLayout());
    run = new RunPanel(pages);
    addActions();
    getSite().setSelectionProvider(selection);
    Results.get().addListener(changes);
    refresh();
  }

  @Override
  public void setFocus() {
    body.setFocus();
  }

  @Override
  public void dispose() {
    Results.get().removeListener(changes);
    super.dispose();
  }

  private void addActions() {
    ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
    again = Actions.of("Run Again", Icons.AGAIN.descriptor(), () -> take(Banner.Offer.AGAIN));
    again.setActionDefinitionId(IWorkbenchCommandConstants.FILE_REFRESH);
    cancel =
        Actions.of(
            "Cancel the Run",
            images.getImageDescriptor(ISharedImages.IMG_ELCL_STOP),
            () -> take(Banner.Offer.CANCEL));
    Action copy =
        Actions.of("&Copy", images.getImageDescriptor(ISharedImages.IMG_TOOL_COPY), this::copy);
    copy.setActionDefinitionId(IWorkbenchCommandConstants.EDIT_COPY);
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.REFRESH.getId(), again);

    IToolBarManager bar = getViewSite().getActionBars().getToolBarManager();
    bar.add(again);
    bar.add(cancel);
    bar.add(new History(result -> shown.equals(Optional.of(result)), this::show));
    bar.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));

    popup.add(copy);
    popup.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    popup.createContextMenu(body);
    getSite().registerContextMenu(popup, selection);
  }

  private void changed() {
    Background.onUiThread(body, this::refresh);
  }

  private void take(Banner.Offer offer) {
    switch (offer) {
      case CANCEL -> Results.get().running().ifPresent(SolveJob::cancel);
      case AGAIN -> shown.ifPresent(result -> Results.get().start(result.request()));
      case LOOSEN -> shown.ifPresent(this::loosen);
    }
  }

  private void loosen(Result result) {
    List<String> lines = new ArrayList<>(result.digest().loosening());
    lines.add(0, "// Added because the evidence refuted the graph without them.");
    Editors.open(getSite().getPage(), result.request().file())
        .filter(editor -> Editors.append(editor, lines))
        .ifPresent(editor -> Results.get().start(result.request()));
  }

  private void refresh() {
    if (body.isDisposed()) {
      return;
    }
    Optional<Result> latest = Results.get().history().stream().findFirst();
    if (!latest.equals(newest)) {
      newest = latest;
      latest.ifPresent(this::show);
    }
    Optional<SolveJob> job = Results.get().running();
    if (job.isPresent()) {
      banner.show(job.get());
      run.show(job.get());
      body.getDisplay().timerExec(REFRESH_MILLIS, tick);
    } else {
      banner.show(shown);
    }
    // Under the title of a new run, old figures would be taken for its answer.
    stack.topControl = job.isPresent() ? run.control() : body;
    body.getParent().layout();
    cancel.setEnabled(job.isPresent());
    again.setEnabled(shown.isPresent());
  }

  private void show(Result result) {
    shown = Optional.of(result);
    for (Control old : body.getChildren()) {
      old.dispose();
    }
    ResultPanel.create(body, result, (grid, rows) -> wire(result.request().file(), grid, rows));
    body.layout();
    selection.setSelection(StructuredSelection.EMPTY);
    changed();
  }

  private void wire(StudyFile file, GridTable grid, Digest.Rows rows) {
    Table table = grid.table();
    table.setData(grid);
    // A control would dispose a menu that was set on it, and this one serves every result.
    table.addListener(SWT.MenuDetect, event -> popup.getMenu().setVisible(true));
    if (rows == Digest.Rows.CANDIDATES) {
      table.addListener(
          SWT.Selection, event -> selection.setSelection(new StructuredSelection(choices(grid))));
      table.addListener(
          SWT.DefaultSelection,
          event -> choices(grid).stream().findFirst().ifPresent(it -> reveal(file, it.name())));
    } else if (rows == Digest.Rows.MESSAGES) {
      table.addListener(
          SWT.DefaultSelection,
          event ->
              grid.selectedKeys().stream()
                  .filter(line -> !line.isEmpty())
                  .findFirst()
                  .ifPresent(
                      line ->
                          Editors.revealLine(getSite().getPage(), file, Integer.parseInt(line))));
    }
  }

  private static List<Choice> choices(GridTable grid) {
    return grid.selectedKeys().stream().map(Choice::parse).toList();
  }

  /** By name and in today's text, since lines may have moved since the run. */
  private void reveal(StudyFile file, String name) {
    Background.compute(
        "Finding " + name,
        () -> Studies.get().current(file).document().reading().candidateRange(name),
        body,
        range ->
            range.ifPresentOrElse(
                found -> Editors.reveal(getSite().getPage(), file, found),
                () ->
                    getViewSite()
                        .getActionBars()
                        .getStatusLineManager()
                        .setMessage("The study no longer has '" + name + "'.")));
  }

  private void copy() {
    Control focus = body.getDisplay().getFocusControl();
    if (focus instanceof StyledText text) {
      text.copy();
    } else if (focus != null && focus.getData() instanceof GridTable table) {
      Clipboard clipboard = new Clipboard(body.getDisplay());
      clipboard.setContents(
          new Object[] {table.asText()}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }
}
