package potency.formats.internal.clauses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import potency.formats.DataRequest;
import potency.formats.internal.FileFaults;
import potency.formats.internal.Remarks;
import potency.formats.internal.Spelling;
import potency.formats.internal.Vocabulary;
import potency.formats.internal.fields.Field;
import potency.formats.internal.fields.JoinedRows;
import potency.formats.internal.fields.NumberField;
import potency.formats.internal.fields.OpenTable;

/**
 * The files of a statement as one table: the first is streamed, and the others are looked up by
 * key.
 */
public final class JoinedTables implements AutoCloseable {
  /** A column of one of the files. */
  record Place(OpenTable table, int column) {
    String heading() {
      return table.headings().get(column);
    }

    Field field() {
      return table.field(column);
    }
  }

  private record Link(OpenTable table, List<Field> keys, List<Field> sought) {}

  private final DataRequest request;
  private final Remarks remarks;
  private final List<OpenTable> tables = new ArrayList<>();
  private final Map<String, OpenTable> aliases = new HashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final List<JoinedRows> joined = new ArrayList<>();

  /** The keys of joined files, which only repeat those of earlier ones. */
  private final Set<Place> repeatedKeys = new HashSet<>();

  private long[] unmatched = new long[0];

  /** Opens nothing yet. */
  public JoinedTables(DataRequest request, Remarks remarks) {
    this.request = request;
    this.remarks = remarks;
  }

  /** Opens the files, and finds their keys. */
  public void open() {
    Vocabulary vocabulary = Mentions.vocabulary(request);
    open(request.file(), vocabulary);
    for (DataRequest.Join join : request.joins()) {
      List<Field> sought = join.keys().stream().map(this::field).toList();
      OpenTable table = open(join.file(), vocabulary);
      List<Place> keys =
          join.keys().stream()
              .map(key -> only(key, placesIn(List.of(table), key), List.of(table)))
              .toList();
      repeatedKeys.addAll(keys);
      links.add(new Link(table, keys.stream().map(Place::field).toList(), sought));
      if (join.alias().isPresent() && aliases.put(join.alias().get(), table) != null) {
        throw remarks.fault(
            "joins two files as %s. Give each a name of its own.",
            Spelling.shown(join.alias().get()));
      }
    }
  }

  private OpenTable open(DataRequest.Source source, Vocabulary vocabulary) {
    OpenTable table = new OpenTable(source.path(), vocabulary, remarks);
    tables.add(table);
    table.choose(source.sheet());
    return table;
  }

  OpenTable first() {
    return tables.get(0);
  }

  List<OpenTable> tables() {
    return tables;
  }

  /** The field of a column that must exist. */
  Field field(String name) {
    return only(name, places(name), tables).field();
  }

  /** The columns of a name, or of an alias, a dot and a name. */
  List<Place> places(String name) {
    List<Place> places = placesIn(tables, name);
    int dot = name.indexOf('.');
    OpenTable named = dot < 0 ? null : aliases.get(name.substring(0, dot));
    return places.isEmpty() && named != null
        ? placesIn(List.of(named), name.substring(dot + 1))
        : places;
  }

  private List<Place> placesIn(List<OpenTable> some, String name) {
    List<Place> places = new ArrayList<>();
    some.forEach(
        table -> table.placesOf(name).forEach(column -> places.add(new Place(table, column))));
    places.removeAll(repeatedKeys);
    List<Place> exact = places.stream().filter(place -> place.heading().equals(name)).toList();
    places.retainAll(exact.isEmpty() ? places : exact);
    // A file that has a name is reached through it, wherever another has the same column.
    List<Place> unnamed =
        places.stream().filter(place -> !aliases.containsValue(place.table())).toList();
    return unnamed.isEmpty() ? places : unnamed;
  }

  Place only(String name, List<Place> places, List<OpenTable> searched) {
    if (places.isEmpty()) {
      List<String> headings =
          searched.stream().flatMap(table -> table.headings().stream()).toList();
      String near =
          headings.stream()
              .filter(
                  heading ->
                      Spelling.isNear(Spelling.foldHeading(heading), Spelling.foldHeading(name)))
              .findFirst()
              .map(heading -> "Did you mean " + Spelling.shown(heading) + "? ")
              .orElse("");
      throw searched
          .get(0)
          .remarks()
          .fault(
              "has no column '%s'%s. %sThe headings are %s.",
              name,
              searched.size() > 1 ? ", nor has a joined file" : "",
              near,
              Spelling.listed(headings));
    }
    if (places.size() == 1) {
      return places.get(0);
    }
    Place one = places.get(0);
    Place other = places.get(1);
    throw one.table().equals(other.table())
        ? one.table()
            .remarks()
            .fault(
                "has columns %d and %d both headed '%s'. Rename or remove one.",
                one.column() + 1, other.column() + 1, name)
        : one.table()
            .remarks()
            .fault(
                "and %s both have a column '%s'. Name the joined file, as in: join \"%s\" as b, and write b.%s for its column.",
                other.table().remarks().subject(),
                name,
                FileFaults.nameOf(other.table().path()),
                name);
  }

  /** Fills the fields that were asked for with each row in turn. */
  void forEachRow(Runnable action) {
    if (joined.isEmpty()) {
      links.forEach(link -> joined.add(new JoinedRows(link.table(), link.keys(), link.sought())));
    }
    unmatched = new long[joined.size()];
    first()
        .forEachRow(
            () -> {
              for (int join = 0; join < unmatched.length; join++) {
                unmatched[join] += joined.get(join).match() ? 0 : 1;
              }
              action.run();
              return true;
            });
  }

  /** Tells how many rows of the last pass had no partner. */
  void noteUnmatched(long rows) {
    for (int join = 0; join < unmatched.length; join++) {
      Remarks file = links.get(join).table().remarks();
      if (unmatched[join] == rows) {
        throw file.fault(
            "has no key in common with %s. Check the column after 'on'.",
            first().remarks().subject());
      } else if (unmatched[join] > 0) {
        file.note(
            "has no row for %,d of the %,d rows of %s, so its columns are missing there.",
            unmatched[join], rows, first().remarks().subject());
      }
    }
  }

  List<NumberField> numberFields() {
    return tables.stream()
        .flatMap(table -> table.fields().stream())
        .flatMap(field -> field.numberFields().stream())
        .toList();
  }

  @Override
  public void close() {
    tables.forEach(OpenTable::close);
  }
}
