package potency.ui.graph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import potency.builder.Studies;
import potency.builder.StudyFile;
import potency.drawing.Drawing;
import potency.editing.canvas.Captions;
import potency.editing.canvas.GraphEditor;
import potency.editing.canvas.Judgement;
import potency.editing.canvas.Part;
import potency.editing.canvas.Picture;
import potency.graph.Variable;
import potency.ui.Background;
import potency.ui.Editors;
import potency.ui.Selections;

/** The graph of the active editor's study. Drawing in it edits that editor's text. */
public final class GraphView extends ViewPart {
  /** The view's id. */
  public static final String ID = "potency.ui.graph";

  private static final String SOLVES = "solves";
  private static final int MOST_LETTERS = 300;

  private final IPartListener2 parts = new Parts();
  private final ISelectionListener selections = this::selected;
  private final Action solves =
      new Action("Show the Present Bounds", IAction.AS_CHECK_BOX) {
        @Override
        public void run() {
          followVisibility();
          render();
        }
      };
  private LiveAnswer answer;
  private FollowedStudy study;
  private GraphEditor editor;
  private SashForm sash;
  private GraphCanvas canvas;
  private CardList cards;
  private NameField names;
  private GraphActions actions;
  private Label bounds;
  private Label caption;

  @Override
  public void init(IViewSite site, IMemento memento) throws PartInitException {
    super.init(site, memento);
    solves.setChecked(memento == null || !Boolean.FALSE.equals(memento.getBoolean(SOLVES)));
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putBoolean(SOLVES, solves.isChecked());
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 0, 4).spacing(0, 0).applyTo(parent);
    sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(sash);
    canvas = new GraphCanvas(sash, () -> editor);
    cards = new CardList(sash, this::choose);
    sash.setWeights(74, 26);
    caption = line(parent);
    bounds = line(parent);
    answer = new LiveAnswer(() -> Background.onUiThread(caption, this::render));
    names = new NameField(canvas, () -> editor, typing -> actions.yieldKeys(typing));
    MouseGestures mouse = new MouseGestures(canvas, () -> editor, names);
    GraphCommands commands = new GraphCommands(canvas, () -> editor, names, this::showInText);
    actions =
        new GraphActions(getViewSite().getActionBars(), canvas, mouse, commands, this::operate);
    getViewSite().getActionBars().getMenuManager().add(solves);
    new KeyGestures(canvas, () -> editor, commands, this::escape);
    GraphMenu menu = new GraphMenu(canvas, () -> editor, commands);
    menu.addTo(canvas.control());
    menu.addTo(cards.control());
    // Not the canvas's own size, which changes with the length of the caption.
    parent.addListener(SWT.Resize, event -> Background.onUiThread(caption, this::refit));
    getSite().getPage().addPartListener(parts);
    getSite().getPage().addPostSelectionListener(selections);
    follow(Optional.empty(), Optional.empty());
    followEditor();
    answer.setSolving(solves.isChecked());
  }

  @Override
  public void setFocus() {
    canvas.control().setFocus();
  }

  @Override
  public void dispose() {
    if (study != null) {
      study.stop();
      answer.setSolving(false);
    }
    getSite().getPage().removePostSelectionListener(selections);
    getSite().getPage().removePartListener(parts);
    super.dispose();
  }

  private static Label line(Composite parent) {
    Label label = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(6, 3)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  private void followEditor() {
    IEditorPart active = getSite().getPage().getActiveEditor();
    Optional<StudyFile> file = Editors.studyOf(active);
    Optional<EditorText> text =
        file.map(unused -> Adapters.adapt(active, ITextEditor.class))
            .filter(it -> it.getDocumentProvider() != null && Editors.document(it) != null)
            .map(EditorText::new);
    if (!file.equals(study.file()) || !text.equals(study.editor())) {
      names.cancel();
      study.stop();
      follow(file, text);
    }
  }

  private void follow(Optional<StudyFile> file, Optional<EditorText> text) {
    study =
        new FollowedStudy(
            file, text, answer, made -> Background.onUiThread(caption, () -> show(made)));
    editor = new GraphEditor(study.picture(), study, this::render);
    actions.use(MouseGestures.Tool.MOVE);
    canvas.fit();
    study.start();
  }

  private void followVisibility() {
    answer.setSolving(solves.isChecked() && getSite().getPage().isPartVisible(this));
  }

  private void show(Picture made) {
    if (!study.isCurrent(made)) {
      return;
    }
    Drawing before = editor.picture().drawing();
    editor.show(made);
    Drawing drawing = made.drawing();
    if (before.nodes().isEmpty()) {
      canvas.fit();
    } else if (!drawing.equals(before)
        && (made.isAutomatic() || !canvas.viewport().shows(drawing, drawing.nodes()))) {
      refit();
    }
  }

  private void refit() {
    if (!canvas.viewport().isChosen()) {
      canvas.fit();
    }
  }

  private void operate(int operation) {
    study.editor().ifPresent(text -> text.operate(operation));
  }

  private void escape() {
    if (editor.connection().isEmpty()) {
      editor.select(List.of());
    }
    actions.use(MouseGestures.Tool.MOVE);
  }

  private void selected(IWorkbenchPart source, ISelection selection) {
    if (!equals(source)) {
      List<Part> chosen =
          study.file().flatMap(Studies.get()::latest).stream()
              .flatMap(snapshot -> Selections.candidates(selection, snapshot).stream())
              .map(candidate -> Part.card(candidate.name()))
              .limit(1)
              .toList();
      if (!chosen.isEmpty() || editor.sole(Part.Kind.CARD).isPresent()) {
        choose(chosen);
      }
    }
  }

  private void choose(List<Part> chosen) {
    editor.select(chosen);
    editor
        .marks()
        .candidate()
        .map(reach -> Stream.concat(reach.set().stream(), reach.measured().stream()))
        .ifPresent(variables -> canvas.reveal(variables.map(Variable::name).toList()));
  }

  private void showInText(Part part) {
    study
        .file()
        .ifPresent(
            file ->
                editor
                    .picture()
                    .rangeOf(part)
                    .ifPresent(range -> Editors.reveal(getSite().getPage(), file, range)));
  }

  private void render() {
    Picture picture = editor.picture();
    study.shown(picture);
    Optional<LiveAnswer.Found> found = answer.of(picture);
    Map<String, Judgement> judgements = found.map(LiveAnswer.Found::judgements).orElse(Map.of());
    cards.show(picture.cards(), judgements, editor.selection(), canvas.palette());
    sash.setMaximizedControl(picture.cards().isEmpty() ? canvas.control() : null);
    Optional<GraphEditor.Note> note = editor.note();
    boolean warning = note.map(GraphEditor.Note::refusal).orElse(picture.fault().isPresent());
    caption.setForeground(
        warning ? SwtPen.colour(canvas.palette().warning()) : bounds.getForeground());
    say(caption, note.map(GraphEditor.Note::text).orElseGet(() -> describe(picture, judgements)));
    boolean wanted = solves.isChecked() && picture.isRead() && picture.fault().isEmpty();
    say(bounds, wanted ? found.map(LiveAnswer.Found::sentence).orElse(LiveAnswer.WORKING) : "");
    canvas.control().redraw();
  }

  private String describe(Picture picture, Map<String, Judgement> judgements) {
    if (!picture.isRead()) {
      return study.file().isEmpty() ? "Open a study to see its graph." : "Drawing...";
    }
    String verdict =
        editor
            .sole(Part.Kind.CARD)
            .map(card -> judgements.get(card.name()))
            .map(judgement -> " " + judgement.sentence())
            .orElse("");
    return picture
        .fault()
        .or(() -> editor.sole(Part.Kind.values()).map(it -> Captions.of(picture, it) + verdict))
        .orElse(Captions.hint(picture));
  }

  /** The whole of a text that would crowd out the picture is in the tooltip. */
  private static void say(Label label, String text) {
    String escaped = text.replace("&", "&&");
    boolean whole = escaped.length() <= MOST_LETTERS;
    String shown = whole ? escaped : escaped.substring(0, MOST_LETTERS) + "…";
    label.setToolTipText(whole ? null : escaped);
    if (!shown.equals(label.getText())) {
      label.setText(shown);
      label.getParent().layout();
    }
  }

  private final class Parts implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
      followEditor();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      followEditor();
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
      followEditor();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
      Background.onUiThread(caption, GraphView.this::followEditor);
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
      Background.onUiThread(caption, GraphView.this::followVisibility);
    }

    @Override
    public void partHidden(IWorkbenchPartReference part) {
      Background.onUiThread(caption, GraphView.this::followVisibility);
    }
  }
}
