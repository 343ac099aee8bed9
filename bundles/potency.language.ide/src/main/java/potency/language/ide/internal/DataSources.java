package potency.language.ide.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import potency.formats.DataRequest;
import potency.formats.TablePreview;
import potency.language.Names;
import potency.language.internal.meaning.DataFiles;
import potency.language.internal.syntax.Word;
import potency.model.DataStatement;
import potency.study.StudyFault;

/** The files that a {@code data} statement names. */
final class DataSources {
  /** A file, with the name that a join gives it. */
  record Named(DataRequest.Source source, Optional<String> alias) {
    /** The one column that a name means in this file, counted in so many rows. */
    Optional<TablePreview> preview(String column, long rows) {
      String own =
          alias
              .filter(name -> column.startsWith(name + "."))
              .map(name -> column.substring(name.length() + 1))
              .orElse(column);
      try {
        return TablePreview.columnsOf(source).stream()
                .noneMatch(each -> each.name().strip().equalsIgnoreCase(own))
            ? Optional.empty()
            : Optional.of(TablePreview.of(source, own::equalsIgnoreCase, rows))
                .filter(preview -> !preview.columns().isEmpty());
      } catch (StudyFault unreadable) {
        return Optional.empty();
      }
    }
  }

  private DataSources() {}

  static List<Named> of(DataStatement statement, Path folder) {
    return Stream.concat(
            named(statement.getFile(), statement.getSheet(), null, folder),
            statement.getJoins().stream()
                .flatMap(join -> named(join.getFile(), join.getSheet(), join.getAlias(), folder)))
        .toList();
  }

  /** The same from the words of a statement that is still being typed. */
  static List<Named> of(List<Word> words, Path folder) {
    List<Named> files = new ArrayList<>();
    for (int at = 1; at < words.size(); at++) {
      if (words.get(at).kind() == Word.Kind.STRING && words.get(at - 1).is("data", "join")) {
        List<Word> rest =
            words.subList(at + 1, words.size()).stream()
                .takeWhile(word -> !word.is("join", "on"))
                .toList();
        named(
                bare(words.get(at)),
                after("sheet", rest),
                words.get(at - 1).is("join") ? after("as", rest) : null,
                folder)
            .forEach(files::add);
      }
    }
    return files;
  }

  private static String after(String keyword, List<Word> words) {
    return words.stream()
        .dropWhile(word -> !word.is(keyword))
        .skip(1)
        .findFirst()
        .map(DataSources::bare)
        .orElse(null);
  }

  static String bare(Word word) {
    return word.kind() == Word.Kind.STRING
        ? word.text().substring(1, word.text().length() - 1)
        : Names.unquote(word.text());
  }

  private static Stream<Named> named(String file, String sheet, String alias, Path folder) {
    return Stream.ofNullable(file)
        .flatMap(written -> DataFiles.resolve(folder, written).stream())
        .map(
            path ->
                new Named(
                    new DataRequest.Source(path, Optional.ofNullable(sheet)),
                    Optional.ofNullable(alias)));
  }
}
