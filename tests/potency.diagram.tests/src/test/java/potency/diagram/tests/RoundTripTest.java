package potency.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import potency.editing.Draft;
import potency.editing.Elements;
import potency.editing.Objections;
import potency.editing.services.ToolServices;
import potency.language.Names;
import potency.language.Problem;
import potency.language.Range;
import potency.model.BidirectedEdge;
import potency.model.CandidateDecl;
import potency.model.Combination;
import potency.model.DirectedEdge;
import potency.model.Latent;
import potency.model.Link;
import potency.model.Query;
import potency.model.Statement;
import potency.model.StudyModel;
import potency.model.VariableDecl;

/** Random edits of untidy studies, each saved and read back. */
class RoundTripTest {
  private static final Pattern COMMENT = Pattern.compile("/\\* note \\d+ \\*/|// note \\d+");
  private static final Pattern REMARK = Pattern.compile("^(With it went|The (data|table) of line)");
  private static final List<String> NAMES =
      List.of("cost", "data", "P", "do", "weight", "a b", "é`", "Ω", "7", "{x}", "a:b+c", "query");

  private final ToolServices tools = new ToolServices();

  /**
   * One edit.
   *
   * @param subject what it may change, with whatever names that; null if it only adds
   * @param effect what must hold afterwards
   */
  private record Step(EObject subject, Runnable edit, BooleanSupplier effect) {}

  @Property(tries = 60, seed = "7", shrinking = ShrinkingMode.OFF)
  void editsChangeOnlyTheirOwnStatementsAndUndoRestoresEveryByte(@ForAll Random random)
      throws IOException {
    Path folder = Files.createTempDirectory("round-trip");
    Desk desk = new Desk(folder, untidyStudy(random));
    try {
      String original = desk.onDisk();
      assertEquals(List.of(), errors(desk.resource.draft()), original);
      List<ChangeDescription> history = new ArrayList<>();
      for (int edits = 0; edits < 12 && Elements.variables(desk.study()).size() > 1; edits++) {
        history.add(0, check(desk, step(desk, random)));
        assertEquals(comments(original), comments(desk.onDisk()));
      }
      history.forEach(ChangeDescription::apply);
      assertEquals(original, desk.saved());
      assertShowsItsFile(desk);
    } finally {
      Files.delete(desk.file());
      Files.delete(folder);
    }
  }

  private static ChangeDescription check(Desk desk, Step step) {
    Map<Statement, String> untouched = texts(desk);
    untouched.keySet().removeIf(statement -> concerns(statement, step.subject()));
    List<Statement> order = new ArrayList<>(desk.study().getStatements());
    order.retainAll(untouched.keySet());
    String before = desk.onDisk();

    ChangeRecorder recorder = new ChangeRecorder(desk.resource);
    step.edit().run();
    ChangeDescription change = recorder.endRecording();
    String story = before + "\n-- became --\n" + desk.saved();

    assertTrue(desk.told.stream().allMatch(REMARK.asPredicate()), desk.told + story);
    assertTrue(step.effect().getAsBoolean(), story);
    assertEquals(List.of(), errors(desk.resource.draft()), story);
    assertShowsItsFile(desk);
    // In the order of the text; objects that have no name may have traded places.
    List<String> after = desk.study().getStatements().stream().map(texts(desk)::get).toList();
    int place = 0;
    for (Statement statement : order) {
      int found = after.subList(place, after.size()).indexOf(untouched.get(statement));
      assertFalse(found < 0, untouched.get(statement) + " was changed or moved in\n" + story);
      place += found + 1;
    }
    return change;
  }

  private Step step(Desk desk, Random random) {
    StudyModel study = desk.study();
    List<VariableDecl> variables = new ArrayList<>(Elements.variables(study));
    Collections.shuffle(variables, random);
    VariableDecl a = variables.get(0);
    VariableDecl b = variables.get(1);
    int statements = study.getStatements().size();
    Statement any = study.getStatements().get(random.nextInt(statements));
    String name = NAMES.get(random.nextInt(NAMES.size()));
    String typed = Names.quote(name);
    int kind = random.nextInt(10);
    if (kind == 0 && Objections.toCause(a, b).isEmpty()) {
      return new Step(null, () -> tools.addCause(a, b), () -> has(DirectedEdge.class, a, b));
    } else if (kind == 1 && Objections.toConfounding(a, b).isEmpty()) {
      return new Step(
          null, () -> tools.addConfounding(a, b), () -> has(BidirectedEdge.class, a, b));
    } else if (kind == 2 && variables.stream().noneMatch(v -> v.getName().equals(name))) {
      return new Step(a, () -> tools.redeclare(a, typed), () -> a.getName().equals(name));
    } else if (kind == 3) {
      return new Step(a, () -> tools.delete(a), () -> a.eResource() == null);
    } else if (kind == 4) {
      List<Query> queries = Elements.statements(study, Query.class);
      return new Step(
          queries.isEmpty() ? null : queries.get(0),
          () -> tools.setQuery(a, b),
          () -> Elements.mentioned(desk.first(Query.class)).equals(List.of(a, b)));
    } else if (kind < 7 && (Elements.isCard(any) || any instanceof Link || any instanceof Latent)) {
      return new Step(any, () -> tools.delete(any), () -> any.eResource() == null);
    } else if (any instanceof Link link && tools.mayReconnect(link, link.getTarget(), a)) {
      return new Step(
          any, () -> tools.reconnect(link, link.getTarget(), a), () -> a.equals(link.getTarget()));
    } else if (any instanceof Latent latent && Objections.toCause(latent, a).isEmpty()) {
      return new Step(any, () -> tools.addCause(latent, a), () -> latent.getChildren().contains(a));
    } else if (any instanceof CandidateDecl card) {
      return new Step(
          any,
          () -> tools.changeCost(card, "4.5"),
          () -> card.getPrice().getAmounts().get(0).getValue() == 4.5);
    }
    List<Runnable> additions =
        List.of(
            () -> tools.addVariable(study),
            () -> tools.addLatent(a, b),
            () -> tools.addExperiment(a, b),
            () -> tools.addAssumption(a, b));
    return new Step(
        null,
        additions.get(random.nextInt(additions.size())),
        () -> study.getStatements().size() == statements + 1);
  }

  private static boolean has(Class<? extends Link> kind, VariableDecl from, VariableDecl to) {
    return Elements.statements(from, kind).stream()
        .anyMatch(link -> from.equals(link.getSource()) && to.equals(link.getTarget()));
  }

  private static boolean concerns(Statement statement, EObject subject) {
    return subject != null
        && (EcoreUtil.isAncestor(statement, subject)
            || Elements.mentioned(statement).stream().anyMatch(subject::equals)
            || (statement instanceof Combination && !(subject instanceof Link)));
  }

  private static void assertShowsItsFile(Desk desk) {
    StudyModel read = Draft.of(desk.onDisk(), desk.file()).model();
    assertTrue(EcoreUtil.equals(read.getStatements(), desk.study().getStatements()), desk.onDisk());
  }

  private static Map<Statement, String> texts(Desk desk) {
    Draft draft = desk.resource.draft();
    Map<Statement, String> texts = new IdentityHashMap<>();
    for (Statement statement : desk.study().getStatements()) {
      Range range = draft.rangeOf(statement).orElseThrow();
      texts.put(statement, draft.text().substring(range.offset(), range.end()));
    }
    return texts;
  }

  /** Deleting may take the query, and must cause no other error. */
  private static List<Problem> errors(Draft draft) {
    return draft.reading().problems().stream()
        .filter(problem -> problem.isError() && problem.code() != Problem.Code.MISSING_QUERY)
        .toList();
  }

  private static List<String> comments(String text) {
    return COMMENT.matcher(text).results().map(MatchResult::group).toList();
  }

  /** Every kind of statement, in any order, with comments and line breaks between any tokens. */
  private static String untidyStudy(Random random) {
    List<String> statements =
        new ArrayList<>(
            List.of(
                "variable A , B , C",
                "variable D",
                "variable max",
                "A -> B",
                "B -> C",
                "max -> D",
                "B <-> C",
                "latent U -> A , C , D",
                "data ( A , B ) { 0 , 0 : 10 0 , 1 : 20 1 , 0 : 30 1 , 1 : 40 }",
                "data ( max , D ) { 0 , 0 : 1 0 , 1 : 2 1 , 0 : 3 1 , 1 : 4 } do ( max )",
                "known P ( D = 1 ) <= 0.9",
                "query P ( C = 1 | do ( B = 1 ) )",
                "experiment one : P ( C , D | do ( A ) )",
                "assumption two : P ( C [ B = 0 ] = 1 ) = 0.5 cost 2",
                "pool p : do ( A cost 1 , B ) measure ( C , D ) max 1",
                "never one , `p:A=1:C+D`",
                "together one , two saves 1",
                "budget 3"));
    Collections.shuffle(statements, random);
    String lineEnd = random.nextBoolean() ? "\n" : "\r\n";
    StringBuilder text = new StringBuilder();
    for (String statement : statements) {
      String[] tokens = statement.split(" ", -1);
      for (int i = 0; i < tokens.length; i++) {
        text.append(tokens[i])
            .append(
                switch (random.nextInt(i == tokens.length - 1 ? 5 : 25)) {
                  case 0 -> " // note " + text.length() + lineEnd;
                  case 1 -> "/* note " + text.length() + " */";
                  case 2, 3 -> lineEnd;
                  default -> " ";
                });
      }
    }
    return random.nextBoolean() ? text.toString() : text.toString().strip();
  }
}
