package potency.ui.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import potency.builder.Choice;
import potency.builder.Preferences;
import potency.builder.Question;
import potency.builder.Request;
import potency.builder.SolverChoice;
import potency.engine.Criterion;
import potency.engine.Options;
import potency.engine.Strategy;
import potency.report.Prose;
import potency.study.Candidate;
import potency.study.Confidence;
import potency.study.Study;
import potency.ui.Icons;

/** Asks for the options of a run; it has only the fields that bear on its question. */
final class RunDialog extends TitleAreaDialog {
  private static final int MOST_SIZES = 3;

  private final Study study;
  private final Request offer;
  private final Question question;
  private final Options last;
  private final List<UnaryOperator<Options>> fields = new ArrayList<>();
  private Supplier<List<Candidate>> set = List::of;
  private Supplier<SolverChoice> solver;
  private Request request;

  RunDialog(Shell parent, Study study, Request offer) {
    super(parent);
    this.study = study;
    this.offer = offer;
    question = offer.question();
    last = offer.options();
    setHelpAvailable(false);
  }

  /** What the user asked for. */
  Request request() {
    return request;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    int width =
        Math.max(
            convertWidthInCharsToPixels(80),
            getDialogArea().computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    return new Point(width, getShell().computeSize(width, SWT.DEFAULT, true).y);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(question.title());
    setTitle(offer.title().replace("&", "&&"));
    setMessage(purpose());
    setTitleImage(Icons.BANNER.image());
    Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 8).spacing(10, 5).applyTo(area);
    if (question == Question.EVALUATE || question == Question.WHAT_IF) {
      Form form = group(area, "Candidates");
      GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(form.panel());
      set = new CandidatePicker(form, study, offer.set()).withSizes(form)::picked;
    }
    Form goal = group(area, "Goal");
    GridDataFactory.fillDefaults().span(1, 2).grab(true, false).applyTo(goal.panel());
    goal(goal);
    Form sampling = group(area, "Sampling error");
    sampling(sampling);
    Form solving = group(area, "Solving");
    solving(solving);
    alignLabels(List.of(sampling, solving));
    return area.getParent();
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Run", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    validate();
  }

  private void goal(Form form) {
    boolean designs = question == Question.DESIGN || question == Question.SENSITIVITY;
    if (designs) {
      fields.add(
          new BudgetFields(form, "&Budget", study.pricing(), study.pricing().budget())::applyTo);
    }
    if (question == Question.DESIGN) {
      number(
          form,
          "Target &width",
          last.targetWidth(),
          "none: the least affordable",
          Options::withTargetWidth);
    }
    if (question != Question.BOUNDS) {
      Supplier<Criterion> criterion =
          form.choice("&Criterion", List.of(Criterion.values()), last.criterion(), RunDialog::name);
      fields.add(options -> options.withCriterion(criterion.get()));
    }
    if (question != Question.SENSITIVITY) {
      number(form, "&Decision threshold", last.threshold(), "none", Options::withThreshold);
    }

    if (question == Question.DESIGN) {
      Button frontier = form.check("Find the &frontier: what each budget buys", last.frontier());
      Button whatIf = form.check("Show what each &outcome would leave", last.whatIf());
      fields.add(
          options ->
              options.withFrontier(frontier.getSelection()).withWhatIf(whatIf.getSelection()));
      if (!study.candidates().isEmpty()) {
        form.note(sizes());
      }
    }
  }

  private String sizes() {
    List<String> free =
        study.candidates().stream()
            .flatMap(
                it ->
                    it
                        .size()
                        .filter(size -> !size.isFixed())
                        .map(
                            size ->
                                "'%s' (%s to %s)"
                                    .formatted(
                                        it.name(),
                                        Prose.number(size.least()),
                                        Prose.number(size.most())))
                        .stream())
            .toList();
    if (!free.isEmpty()) {
      return "The units in each arm are chosen too, for " + Prose.list(free, MOST_SIZES) + ".";
    }
    return study.hasSizes()
        ? "The sizes are those in the study."
        : "No experiment has a size, so each counts as infinitely large. To plan real trials, end their lines with 'size 50 to 5000 each 40'.";
  }

  private void sampling(Form form) {
    fields.add(new ConfidenceFields(form, study, last, Confidence.Inference.CONSERVATIVE)::applyTo);
    if (question != Question.SENSITIVITY) {
      OptionalInt before =
          last.bootstrap() > 0 ? OptionalInt.of(last.bootstrap()) : OptionalInt.empty();
      Supplier<OptionalInt> replicates =
          form.count("Bootstra&p replicates", before, "none, or such as 200");
      fields.add(options -> options.withBootstrap(replicates.get().orElse(0)));
    }
  }

  private void solving(Form form) {
    if (question == Question.DESIGN) {
      Supplier<Strategy> strategy =
          form.choice("Strate&gy", List.of(Strategy.values()), last.strategy(), RunDialog::name);
      fields.add(options -> options.withStrategy(strategy.get()));
    }
    solver =
        form.choice(
            "&Solver", List.of(SolverChoice.values()), Preferences.solver(), SolverChoice::label);
    double limit = Preferences.options().timeLimit();
    number(
        form,
        "&Time limit (seconds)",
        OptionalDouble.of(limit),
        "as in the preferences",
        Options::withTimeLimit);
  }

  private void number(
      Form form,
      String label,
      OptionalDouble value,
      String hint,
      BiFunction<Options, Double, Options> setter) {
    Supplier<OptionalDouble> field = form.number(label, value, hint);
    fields.add(
        options ->
            field.get().isEmpty() ? options : setter.apply(options, field.get().getAsDouble()));
  }

  private Form group(Composite parent, String title) {
    return Form.group(parent, title, this::validate);
  }

  private static void alignLabels(List<Form> forms) {
    List<Control> labels =
        forms.stream()
            .flatMap(form -> Arrays.stream(form.panel().getChildren()))
            .filter(Label.class::isInstance)
            .toList();
    int width =
        labels.stream().mapToInt(it -> it.computeSize(SWT.DEFAULT, SWT.DEFAULT).x).max().orElse(0);
    labels.forEach(GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT)::applyTo);
  }

  private void validate() {
    if (getButton(IDialogConstants.OK_ID) == null) {
      return;
    }
    String complaint = null;
    try {
      Options options = Preferences.options();
      for (UnaryOperator<Options> field : fields) {
        options = field.apply(options);
      }
      request =
          new Request(
              offer.file(),
              question,
              options,
              solver.get(),
              set.get().stream().map(Choice::of).toList());
    } catch (IllegalArgumentException refused) {
      complaint = refused.getMessage();
    }
    setErrorMessage(complaint);
    getButton(IDialogConstants.OK_ID)
        .setEnabled(
            complaint == null && (question != Question.WHAT_IF || !request.set().isEmpty()));
  }

  private String purpose() {
    return switch (question) {
      case BOUNDS -> "Find what the evidence says about the query now.";
      case EVALUATE ->
          "Tick candidates to evaluate them as one set, or none to evaluate each alone.";
      case DESIGN ->
          "Find the affordable set that narrows the bounds most, or the cheapest that reaches a target width.";
      case WHAT_IF ->
          "Tick candidates to see their possible outcomes, and the interval that each would leave.";
      case SENSITIVITY ->
          "Find which single further edge or hidden cause would change the bounds or the choice.";
    };
  }

  private static String name(Criterion criterion) {
    return switch (criterion) {
      case WORST -> "Worst outcome (a guarantee)";
      case EXPECTED -> "Expected outcome";
      case BEST -> "Best outcome";
    };
  }

  private static String name(Strategy strategy) {
    return switch (strategy) {
      case EXACT -> "Exact (proves the best set)";
      case ENUMERATE -> "Enumerate every affordable set";
      case GREEDY -> "Greedy (proves nothing)";
      case SINGLE -> "Best single candidate (proves nothing)";
      case RANDOM -> "Random (proves nothing)";
    };
  }
}
