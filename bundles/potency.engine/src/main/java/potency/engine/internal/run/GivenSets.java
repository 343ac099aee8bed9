package potency.engine.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import potency.study.Candidate;
import potency.study.Size;
import potency.study.Study;
import potency.study.StudyFault;

/** Checks the sets that a caller gives against the study. */
final class GivenSets {
  private GivenSets() {}

  /**
   * The sets, with each member once.
   *
   * @throws StudyFault for a stranger, a size out of its range, or a member with two sizes
   */
  static List<List<Candidate>> checked(Study study, List<List<Candidate>> sets) {
    Map<String, Candidate> offered = new HashMap<>();
    study.candidates().forEach(candidate -> offered.put(candidate.name(), candidate));
    List<List<Candidate>> checked = new ArrayList<>();
    for (List<Candidate> set : sets) {
      Map<String, Candidate> members = new LinkedHashMap<>();
      for (Candidate member : set) {
        check(member, offered.get(member.name()));
        Candidate earlier = members.putIfAbsent(member.name(), member);
        if (earlier != null && !earlier.units().equals(member.units())) {
          throw new StudyFault(
              "'" + member.name() + "' is in one set with two sizes. Give it one.", member.line());
        }
      }
      checked.add(List.copyOf(members.values()));
    }
    return checked;
  }

  private static void check(Candidate member, Candidate declared) {
    if (member.equals(declared)) {
      return;
    }
    int units = member.units().orElse(1);
    if (declared == null
        || declared.size().isEmpty()
        || !member.equals(declared.withUnits(units))) {
      throw new StudyFault("There is no candidate '" + member.name() + "' in this study.", 0);
    }
    Size size = declared.size().get();
    if (units < size.least() || units > size.most()) {
      String allowed =
          size.isFixed()
              ? String.format(Locale.ROOT, "%,d", size.most())
              : String.format(Locale.ROOT, "%,d to %,d", size.least(), size.most());
      throw new StudyFault(
          String.format(
              Locale.ROOT,
              "'%s' cannot have %,d units in each arm: the study allows %s. Change the number, or its 'size'.",
              member.name(),
              units,
              allowed),
          member.line());
    }
  }
}
