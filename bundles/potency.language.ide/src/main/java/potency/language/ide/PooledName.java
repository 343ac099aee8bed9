package potency.language.ide;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Follows renamings and deletions into the names that a pool makes, such as {@code p:A=1+X=0:M+Y},
 * which a {@code together} or a {@code never} may hold. See {@link potency.study.Pool}.
 */
public final class PooledName {
  private static final Pattern MARK = Pattern.compile("[,:+=%]");
  private static final Pattern STRAY_PERCENT = Pattern.compile("%(?![0-9A-F]{2})");

  private final List<String> parts;

  public PooledName(String name) {
    parts = STRAY_PERCENT.matcher(name).find() ? List.of(name) : List.of(name.split(":", -1));
  }

  public boolean isOfPool(String pool) {
    return parts.size() > 1 && parts.get(0).equals(escape(pool));
  }

  public boolean mentions(String variable) {
    return parts.stream()
        .skip(1)
        .flatMap(part -> Arrays.stream(part.split("\\+", -1)))
        .anyMatch(item -> variableOf(item).equals(variable));
  }

  public String inPool(String pool) {
    return escape(pool) + ":" + String.join(":", parts.subList(1, parts.size()));
  }

  public String withVariable(String from, String to) {
    StringBuilder name = new StringBuilder(parts.get(0));
    for (String part : parts.subList(1, parts.size())) {
      name.append(
          Arrays.stream(part.split("\\+", -1))
              .map(i -> variableOf(i).equals(from) ? escape(to) + i.replaceFirst("^[^=]*", "") : i)
              .sorted(Comparator.comparing(PooledName::variableOf))
              .collect(Collectors.joining("+", ":", "")));
    }
    return name.toString();
  }

  private static String variableOf(String item) {
    return URLDecoder.decode(item.split("=", -1)[0], UTF_8);
  }

  private static String escape(String word) {
    return MARK.matcher(word).replaceAll(mark -> "%%%02X".formatted((int) mark.group().charAt(0)));
  }
}
