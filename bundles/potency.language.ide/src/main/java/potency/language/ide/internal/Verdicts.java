package potency.language.ide.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import potency.language.Range;
import potency.language.Reading;
import potency.language.ide.Diagnostic;
import potency.language.internal.Source;
import potency.language.internal.Statements;
import potency.model.PoolDecl;
import potency.study.Candidate;
import potency.study.Message;
import potency.study.Message.Severity;
import potency.study.Pruner;
import potency.study.Study;
import potency.study.StudyFault;
import potency.study.Verdict;

/** The pruning verdicts of a study, as an editor shows them. */
public final class Verdicts {
  private final Reading reading;
  private final Pruner.Pruning pruning;

  /** Prunes, if the study has no error. */
  public Verdicts(Reading reading) {
    this.reading = reading;
    this.pruning =
        reading
            .study()
            .filter(study -> !study.candidates().isEmpty())
            .map(Verdicts::prune)
            .orElse(new Pruner.Pruning(List.of(), List.of()));
  }

  private static Pruner.Pruning prune(Study study) {
    try {
      return Pruner.prune(study);
    } catch (StudyFault fault) {
      Message message = Message.warning(fault.getMessage(), fault.message().line());
      return new Pruner.Pruning(List.of(), List.of(message));
    }
  }

  public List<Verdict> all() {
    return pruning.verdicts();
  }

  Optional<Verdict> of(String name) {
    return all().stream().filter(each -> each.candidate().name().equals(name)).findFirst();
  }

  /** The verdicts on the experiments of a pool. */
  List<Verdict> of(PoolDecl pool) {
    return all().stream()
        .filter(each -> each.candidate().kind() == Candidate.Kind.POOLED)
        .filter(each -> reading.declarationOf(each.candidate().name()).orElseThrow().equals(pool))
        .toList();
  }

  /** One for each useless candidate, at most two for a pool, and the pruner's own notes. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Verdict verdict : all()) {
      if (verdict.useless() && verdict.candidate().kind() != Candidate.Kind.POOLED) {
        Severity severity = verdict.inert() ? Severity.WARNING : Severity.INFO;
        diagnostics.add(
            new Diagnostic(codeOf(verdict), severity, sentences(verdict), rangeOf(verdict)));
      }
    }
    Statements.of(reading.model(), PoolDecl.class).forEach(pool -> summarise(pool, diagnostics));
    Source source = new Source(reading.text());
    for (Message note : pruning.messages()) {
      Range range =
          note.line() > 0
              ? source.lineRange(note.line())
              : source.range(reading.queryRange().orElseThrow().offset(), "query".length());
      diagnostics.add(new Diagnostic(Diagnostic.PRUNING, note.severity(), note.text(), range));
    }
    return diagnostics;
  }

  private void summarise(PoolDecl pool, List<Diagnostic> diagnostics) {
    List<Verdict> made = of(pool);
    for (boolean inert : List.of(true, false)) {
      List<Verdict> useless = made.stream().filter(v -> v.useless() && v.inert() == inert).toList();
      if (!useless.isEmpty()) {
        Verdict first = useless.get(0);
        String text =
            "Useless %s: %s of the %s experiments of '%s', such as '%s'. %s"
                .formatted(
                    extent(first),
                    useless.size(),
                    made.size(),
                    pool.getName(),
                    first.candidate(),
                    first.explanation());
        diagnostics.add(new Diagnostic(codeOf(first), Severity.INFO, text, rangeOf(first)));
      }
    }
  }

  /** What to say of one candidate. */
  static String sentences(Verdict verdict) {
    if (!verdict.useless()) {
      return "The graph does not rule it out.";
    }
    return "'%s' is useless %s. %s%s"
        .formatted(
            verdict.candidate(),
            extent(verdict),
            verdict.explanation(),
            verdict.chained() ? " It may still help together with other candidates." : "");
  }

  private static String extent(Verdict verdict) {
    return verdict.inert() ? "in any set" : "alone";
  }

  private static String codeOf(Verdict verdict) {
    return verdict.inert() ? Diagnostic.USELESS_IN_ANY_SET : Diagnostic.USELESS_ALONE;
  }

  private Range rangeOf(Verdict verdict) {
    return reading.candidateRange(verdict.candidate().name()).orElseThrow();
  }

  /**
   * Whether no design can lose by the removal of a candidate. A verdict that rests on data that the
   * study does not have is not enough, and a member of a {@code together} may earn a discount.
   */
  boolean isSafeToRemove(String name) {
    return of(name)
        .filter(Verdict::droppable)
        .flatMap(verdict -> reading.study().filter(s -> !s.pricing().names(verdict.candidate())))
        .filter(study -> !study.tables().isEmpty() || !study.known().isEmpty())
        .isPresent();
  }
}
