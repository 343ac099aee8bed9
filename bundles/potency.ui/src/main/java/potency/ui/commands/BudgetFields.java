package potency.ui.commands;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Text;
import potency.engine.Options;
import potency.study.Cost;
import potency.study.Pricing;

/** One limit for each resource of a study. */
final class BudgetFields {
  private final Pricing pricing;
  private final Map<String, Supplier<OptionalDouble>> limits = new LinkedHashMap<>();
  private final Map<String, Suggestion> suggestions = new LinkedHashMap<>();

  BudgetFields(Form form, String label, Pricing pricing, Optional<Cost> budget) {
    this.pricing = pricing;
    for (Pricing.Resource resource : pricing.resources()) {
      String name = resource.name();

      String unit = name.replace("&", "&&") + (resource.parallel() ? ", in parallel" : "");
      String title = limits.isEmpty() ? label : label.replace("&", "");
      String whole = resource.equals(Pricing.Resource.UNNAMED) ? title : title + " (" + unit + ")";
      Text field = form.text(whole, written(budget, name), "no limit");
      limits.put(name, () -> Form.parse(whole, field.getText()));
      suggestions.put(name, new Suggestion(field));
    }
  }

  /** Changes the limits that the user has not typed over. */
  void offer(Optional<Cost> budget) {
    suggestions.forEach((name, field) -> field.offer(written(budget, name)));
  }

  private static String written(Optional<Cost> budget, String resource) {
    return budget
        .map(cost -> cost.amounts().get(resource))
        .map(limit -> Form.written(OptionalDouble.of(limit)))
        .orElse("");
  }

  /** Sets the budget only if it differs from the study's, so that a rerun follows an edit. */
  Options applyTo(Options options) {
    boolean own = budget().amounts().equals(pricing.budget().map(Cost::amounts).orElse(Map.of()));
    return own ? options : options.withBudget(budget());
  }

  Cost budget() {
    Map<String, Double> amounts = new LinkedHashMap<>();
    limits.forEach((name, field) -> field.get().ifPresent(limit -> amounts.put(name, limit)));
    return new Cost(amounts);
  }
}
