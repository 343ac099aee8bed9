package potency.report;

import java.util.Objects;

/** The version of Potency. */
public final class Version {
  private Version() {}

  /** The number in this bundle's manifest. */
  public static String number() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
