package potency.editing;

import static potency.model.CausalPackage.Literals.NAMED__NAME;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import potency.language.Names;
import potency.language.ide.PooledName;
import potency.language.ide.Rename;
import potency.model.CandidateDecl;
import potency.model.Latent;
import potency.model.Named;
import potency.model.PoolDecl;
import potency.model.VariableDecl;

/** Renames a variable, latent, candidate or pool, in every place that names it. */
public final class Renaming {
  private Renaming() {}

  /**
   * Renames an element of the draft's own model, as the text editor would. The name has no
   * backticks.
   */
  public static Draft rename(Draft draft, Named element, String name) {
    if (name.equals(element.getName())) {
      return draft;
    }
    checkFree(declared(draft).stream().filter(it -> isNode(it) == isNode(element)).toList(), name);
    int offset = Syntax.last(element, NAMED__NAME).getOffset();
    Rename rename = draft.document().rename(offset, Names.quote(name));
    Objections.heed(rename.refusal());
    return draft.next(rename.edits(), List.of());
  }

  static void checkFree(List<Named> rivals, String name) {
    if (name.isBlank() || name.contains("\n") || name.contains("\r")) {
      throw new Refusal("A name cannot be empty, or have more than one line.");
    }
    if (rivals.stream().anyMatch(other -> name.equals(other.getName()))) {
      throw new Refusal("The name '%s' is taken.".formatted(name));
    }
  }

  /** Whether a member of a {@code together} or {@code never} holds the name of an element. */
  static boolean dependsOn(String member, Named element) {
    PooledName pooled = new PooledName(member);
    if (element instanceof VariableDecl) {
      return pooled.mentions(element.getName())
          && Elements.statements(element, PoolDecl.class).stream()
              .anyMatch(pool -> pooled.isOfPool(pool.getName()));
    }
    return element instanceof PoolDecl
        ? pooled.isOfPool(element.getName())
        : element instanceof CandidateDecl && member.equals(element.getName());
  }

  /** The stem with the lowest number that makes a name which nothing has. */
  public static String freeName(Draft draft, String stem) {
    return freeNames(draft, stem).findFirst().orElseThrow();
  }

  /** The stem with each number, without end, but for the names that something has. */
  static Stream<String> freeNames(Draft draft, String stem) {
    Set<String> taken = declared(draft).stream().map(Named::getName).collect(Collectors.toSet());
    return Stream.iterate(1, number -> number + 1)
        .map(number -> stem + number)
        .filter(name -> !taken.contains(name));
  }

  /** The name itself if nothing has it, and else a numbered one. */
  static String unlessTaken(Draft draft, String name) {
    boolean taken = declared(draft).stream().map(Named::getName).anyMatch(name::equals);
    return taken ? freeName(draft, name + "_") : name;
  }

  private static List<Named> declared(Draft draft) {
    List<Named> declared = new ArrayList<>(Elements.variables(draft.model()));
    declared.addAll(Elements.statements(draft.model(), Named.class));
    return declared;
  }

  private static boolean isNode(Named element) {
    return element instanceof VariableDecl || element instanceof Latent;
  }
}
