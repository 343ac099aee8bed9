package potency.cli;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The public and protected members of the promised packages, one a line. */
final class Signatures {
  private static final Pattern PROMISED =
      Pattern.compile("potency/(api|engine|study|graph|program|solver/\\w+)/[\\w$]+\\.class");

  private Signatures() {}

  /** Prints the listing of the class path, to be frozen at a release. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    list().forEach(System.out::println);
  }

  static Set<String> list() throws IOException, ClassNotFoundException {
    Set<String> lines = new TreeSet<>();
    for (String entry :
        Splitter.on(File.pathSeparatorChar).split(System.getProperty("java.class.path"))) {
      for (String file : filesIn(Path.of(entry))) {
        if (PROMISED.matcher(file).matches()) {
          String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
          describe(Class.forName(name, false, Signatures.class.getClassLoader()), lines);
        }
      }
    }
    return lines;
  }

  private static List<String> filesIn(Path entry) throws IOException {
    if (Files.isDirectory(entry)) {
      try (Stream<Path> files = Files.walk(entry)) {
        return files
            .map(file -> entry.relativize(file).toString().replace(File.separatorChar, '/'))
            .toList();
      }
    }
    if (!Files.exists(entry)) {
      return List.of();
    }
    try (ZipFile jar = new ZipFile(entry.toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }

  private static void describe(Class<?> type, Set<String> lines) {
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      if (!Modifier.isPublic(outer.getModifiers())) {
        return;
      }
    }
    lines.add((type.isInterface() ? "interface " : "class ") + type.getName());
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .forEach(parent -> lines.add(type.getName() + " is " + parent.getTypeName()));
    Stream.of(type.getDeclaredFields())
        .filter(Signatures::isOffered)
        .forEach(field -> lines.add(plain(field.toGenericString())));
    Stream.<Executable>concat(
            Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(Signatures::isOffered)
        .forEach(member -> lines.add(plain(member.toGenericString())));
    // A further abstract method would break each program that implements the interface.
    if (type.isInterface() && !type.isSealed()) {
      lines.add(
          type.getName()
              + " needs "
              + Stream.of(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(Member::getName)
                  .sorted()
                  .toList());
    }
  }

  private static boolean isOffered(Member member) {
    return !member.isSynthetic()
        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  private static String plain(String signature) {
    return signature.replaceAll(
        "\\b(public|final|abstract|default|synchronized) |java\\.(lang|util)\\.", "");
  }
}
