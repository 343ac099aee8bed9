package potency.cli;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import potency.report.Prose;
import potency.study.Candidate;
import potency.study.Study;
import potency.study.StudyFault;

/** Reads the names after {@code --set}. */
final class CandidateSets {
  /** Commas part the names, except within backticks. */
  private static final Pattern NAME = Pattern.compile("\\s*(?:`([^`]*)`|([^,]+))");

  private static final int MOST_LISTED = 10;

  private CandidateSets() {}

  static List<Candidate> parse(String text, Study study) {
    Map<String, Candidate> byName = new LinkedHashMap<>();
    study.candidates().forEach(candidate -> byName.put(candidate.name(), candidate));
    String written = Normalizer.normalize(text, Normalizer.Form.NFC);
    if (byName.containsKey(written)) {
      return List.of(byName.get(written));
    }
    Set<Candidate> set = new LinkedHashSet<>();
    Matcher part = NAME.matcher(written);
    while (part.find()) {
      String name = part.group(1) != null ? part.group(1) : part.group(2).strip();
      if (byName.containsKey(name)) {
        set.add(byName.get(name));
      } else if (!name.isEmpty()) {
        throw new StudyFault(
            "The study has no candidate '" + name + "'. " + hint(study.candidates()), 0);
      }
    }
    if (set.isEmpty()) {
      throw new StudyFault("--set names no candidate. " + hint(study.candidates()), 0);
    }
    return List.copyOf(set);
  }

  private static String hint(List<Candidate> candidates) {
    if (candidates.size() > MOST_LISTED) {
      return "'potency prune' lists them all.";
    }
    return candidates.isEmpty() ? "It has none." : "It has " + Prose.quoted(candidates) + ".";
  }
}
