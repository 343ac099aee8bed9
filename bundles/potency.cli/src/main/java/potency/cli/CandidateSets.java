package potency.cli;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import potency.report.Prose;
import potency.study.Candidate;
import potency.study.Study;
import potency.study.StudyFault;

/** Reads the names after {@code --set}. */
final class CandidateSets {
  /** Commas part the names, except within backticks. A size may follow a name. */
  private static final Pattern NAME = Pattern.compile("\\s*(?:`([^`]*)`([^,]*)|([^,]+))");

  private static final Pattern SIZED = Pattern.compile("(.*?)\\s*@\\s*([^@]*)");

  private static final int MOST_LISTED = 10;

  private CandidateSets() {}

  static List<Candidate> parse(String text, Study study) {
    Map<String, Candidate> byName = new LinkedHashMap<>();
    study.candidates().forEach(candidate -> byName.put(candidate.name(), candidate));
    String written = Normalizer.normalize(text, Normalizer.Form.NFC);
    if (byName.containsKey(written)) {
      return List.of(byName.get(written));
    }
    Map<String, Candidate> set = new LinkedHashMap<>();
    Matcher part = NAME.matcher(written);
    while (part.find()) {
      String name =
          part.group(1) != null ? part.group(1) + part.group(2).strip() : part.group(3).strip();
      if (!name.isEmpty()) {
        Candidate member = member(name, byName, study);
        if (!set.computeIfAbsent(member.name(), key -> member).equals(member)) {
          throw new StudyFault("--set gives '" + member.name() + "' two sizes. Keep one.", 0);
        }
      }
    }
    if (set.isEmpty()) {
      throw new StudyFault("--set names no candidate. " + hint(study.candidates()), 0);
    }
    return List.copyOf(set.values());
  }

  private static Candidate member(String name, Map<String, Candidate> byName, Study study) {
    if (byName.containsKey(name)) {
      return byName.get(name);
    }
    Matcher sized = SIZED.matcher(name);
    if (!sized.matches() || !byName.containsKey(sized.group(1))) {
      throw new StudyFault(
          "The study has no candidate '" + name + "'. " + hint(study.candidates()), 0);
    }
    if (!sized.group(2).matches("[1-9]\\d{0,8}")) {
      throw new StudyFault(
          "'%s' is not a size. Give the units in each arm as a whole number, as in %s@400."
              .formatted(sized.group(2), sized.group(1)),
          0);
    }
    try {
      return byName.get(sized.group(1)).withUnits(Integer.parseInt(sized.group(2)));
    } catch (IllegalArgumentException unsized) {
      throw new StudyFault(unsized.getMessage(), byName.get(sized.group(1)).line());
    }
  }

  private static String hint(List<Candidate> candidates) {
    if (candidates.size() > MOST_LISTED) {
      return "'potency prune' lists them all.";
    }
    return candidates.isEmpty() ? "It has none." : "It has " + Prose.quoted(candidates) + ".";
  }
}
