package potency.ui.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.IWizardContainer2;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import potency.builder.Request;
import potency.engine.Options;
import potency.study.Candidate;
import potency.study.Confidence;
import potency.study.Cost;
import potency.study.Pricing;
import potency.study.Study;

/** The outcome of each ticked candidate, and the budget of the next round. */
final class OutcomePage extends WizardPage {
  private static final int SPARE_HEIGHT = 50;
  private static final int MOST_HEIGHT = 480;

  private final Study study;
  private final Request lastDesign;
  private final Supplier<List<Candidate>> picked;
  private final List<OutcomeFields> outcomes = new ArrayList<>();
  private List<Candidate> shown = List.of();
  private ScrolledComposite scroller;
  private BudgetFields budget;
  private ConfidenceFields confidence;
  private List<String> statements = List.of();
  private Request nextRound;

  OutcomePage(Study study, Request lastDesign, Supplier<List<Candidate>> picked) {
    super("outcome", "Record an outcome", null);
    this.study = study;
    this.lastDesign = lastDesign;
    this.picked = picked;
    setDescription("Finish adds the outcome to the study as evidence, and designs the next round.");
    setPageComplete(false);
  }

  List<String> statements() {
    return statements;
  }

  Request nextRound() {
    return nextRound;
  }

  @Override
  public void createControl(Composite parent) {
    scroller =
        new ScrolledComposite(parent, SWT.V_SCROLL) {
          /**
           * Tall enough for a few fields of another kind, and never too tall for a small screen.
           */
          @Override
          public Point computeSize(int width, int height, boolean changed) {
            Point wanted = super.computeSize(width, height, changed);
            return new Point(wanted.x, Math.min(wanted.y + SPARE_HEIGHT, MOST_HEIGHT));
          }
        };
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    setControl(scroller);
    fill(picked.get());
  }

  @Override
  public void setVisible(boolean visible) {
    if (visible) {
      if (!shown.equals(picked.get())) {
        scroller.getContent().dispose();
        fill(picked.get());
      }
      validate();
    }
    super.setVisible(visible);
    if (visible) {
      // The dialog was sized for the page before.
      ((IWizardContainer2) getContainer()).updateSize();
      scroller.setFocus();
    }
  }

  private void fill(List<Candidate> set) {
    shown = set;
    outcomes.clear();
    Composite panel = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(panel);
    for (Candidate candidate : set) {
      outcomes.add(
          new OutcomeFields(group(panel, candidate.name()), study, candidate, lastDesign.file()));
    }
    Form next = group(panel, "For the design that follows");
    budget = new BudgetFields(next, "Budget &left", study.pricing(), left(set));
    confidence =
        new ConfidenceFields(next, study, lastDesign.options(), Confidence.FOR_SIZES.inference());
    scroller.setContent(panel);
    fit();
  }

  private void fit() {
    outcomes.forEach(OutcomeFields::showChosen);
    Composite panel = (Composite) scroller.getContent();
    scroller.setMinHeight(panel.computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y);
    panel.layout(true, true);
  }

  private Form group(Composite parent, String title) {
    return Form.group(parent, title, this::validate);
  }

  /** The last round's budget less what the set cost. Time that was waited is gone, too. */
  private Optional<Cost> left(List<Candidate> set) {
    Pricing pricing = study.pricing();
    Cost spent = pricing.costOf(set);
    return lastDesign
        .options()
        .budget()
        .or(pricing::budget)
        .map(
            before -> {
              Map<String, Double> amounts = new LinkedHashMap<>();
              before
                  .amounts()
                  .forEach((name, limit) -> amounts.put(name, less(limit, spent.of(name))));
              return new Cost(amounts);
            });
  }

  private static double less(double limit, double spent) {
    return Math.max(0, Math.rint((limit - spent) * 1e9) / 1e9);
  }

  private void validate() {
    fit();
    try {
      statements = outcomes.stream().flatMap(fields -> fields.statements().stream()).toList();
      budget.offer(left(outcomes.stream().map(OutcomeFields::carriedOut).toList()));
      Options last = lastDesign.options();
      if (last.confidenceFor(study).isEmpty()) {
        boolean sampled = outcomes.stream().anyMatch(OutcomeFields::isSample);
        confidence.offer(
            sampled ? OptionalDouble.of(Confidence.FOR_SIZES.level()) : OptionalDouble.empty());
      }
      Options options =
          confidence
              .applyTo(Carried.threshold(last, Carried.goal(last)))
              .withBudget(budget.budget());
      setMessage(
          outcomes.stream().flatMap(fields -> fields.caution().stream()).findFirst().orElse(null),
          WARNING);
      nextRound =
          new Request(
              lastDesign.file(), lastDesign.question(), options, lastDesign.solver(), List.of());
      setErrorMessage(null);
      setPageComplete(outcomes.stream().noneMatch(fields -> fields.statements().isEmpty()));
    } catch (IllegalArgumentException refused) {
      setErrorMessage(refused.getMessage());
      setPageComplete(false);
    }
  }
}
