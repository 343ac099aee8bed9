package potency.language.internal.syntax;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;

/** The keywords, as the grammar lists them. */
public final class Keywords {
  private static final Set<String> STATEMENTS = wordsOf("StatementWord", "LaterStatementWord");
  private static final Set<String> NOT_RESOURCES = wordsOf("StatementWord");
  private static final Set<String> NOT_CODES = wordsOf("CodeWord");

  private Keywords() {}

  /** The words that start statements. */
  public static Set<String> ofStatements() {
    return STATEMENTS;
  }

  /** The words that name a quantity or an assumption, before its bracket. */
  public static Set<String> ofFunctions() {
    return wordsOf("ProbabilityTerm", "MeanTerm", "EffectKind", "LocalEffectKind").stream()
        .filter(word -> Character.isLetter(word.charAt(0)))
        .collect(Collectors.toSet());
  }

  /** Whether a word can stand without backticks as the resource after an amount. */
  public static boolean canBeResource(String word) {
    return !NOT_RESOURCES.contains(word);
  }

  /** Whether a word can stand without backticks as a code of a data file. */
  public static boolean canBeCode(String word) {
    return !NOT_CODES.contains(word);
  }

  /** Every keyword that is spelt with letters. */
  public static Set<String> all() {
    return GrammarUtil.getAllKeywords(StrictParser.GRAMMAR.getGrammar()).stream()
        .filter(word -> Character.isLetter(word.charAt(0)))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Whether an element of the grammar is a keyword that stands there only as a name. */
  public static boolean isSoft(EObject element) {
    return element instanceof Keyword
        && GrammarUtil.containingRule(element).getName().endsWith("Word");
  }

  private static Set<String> wordsOf(String... rules) {
    Set<String> words = new LinkedHashSet<>();
    for (String rule : rules) {
      GrammarUtil.containedKeywords(
              GrammarUtil.findRuleForName(StrictParser.GRAMMAR.getGrammar(), rule))
          .forEach(keyword -> words.add(keyword.getValue()));
    }
    return Collections.unmodifiableSet(words);
  }
}
