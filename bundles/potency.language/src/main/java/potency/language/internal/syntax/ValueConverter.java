package potency.language.internal.syntax;

import java.text.Normalizer;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import potency.language.Names;
import potency.study.text.Quoting;

/** Turns written names, numbers and paths into the values of the model, and back. */
public final class ValueConverter implements IValueConverterService {
  @Override
  public Object toValue(String written, String rule, INode node) {
    if (written == null) {
      return null;
    }
    return switch (simpleName(rule)) {
      case "STRING" -> written.substring(1, written.length() - 1);
      case "Signed", "Unsigned" -> Double.valueOf(digits(written));
      default -> word(written);
    };
  }

  @Override
  public String toString(Object value, String rule) {
    return switch (simpleName(rule)) {
      case "STRING" -> Names.text(value.toString());
      case "Code" -> Names.code(value.toString());
      case "LeadName" -> Names.hidden(value.toString());
      case "Signed", "Unsigned" -> Quoting.number((Double) value);
      case "Digits" -> value.toString();
      case "Value" -> Names.value(value.toString());
      case "PlainName" -> Names.resource(value.toString());
      default -> Names.quote(value.toString());
    };
  }

  private static String simpleName(String rule) {
    return rule.substring(rule.lastIndexOf('.') + 1);
  }

  /** A sign is a token of its own, so a space may follow it. */
  private static String digits(String written) {
    return written.replace(" ", "").replace('−', '-');
  }

  private static String word(String written) {
    if ("\"'“‘".indexOf(written.charAt(0)) >= 0) {
      return Normalizer.normalize(written.substring(1, written.length() - 1), Normalizer.Form.NFC);
    }
    return Names.unquote(written.startsWith("`") ? written : digits(written));
  }
}
