package potency.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import potency.graph.Variable;
import potency.study.StudyFault;
import potency.study.Table;

class CsvTableTest {
  private static final String CLEAN = "X,Y,n\n0,1,1200\n1,0,7\n";
  private static final List<Variable> XY =
      List.of(new Variable(0, "X", List.of("0", "1")), new Variable(1, "Y", List.of("0", "1")));

  @TempDir Path folder;

  private Path save(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("t.csv"), bytes);
  }

  private CsvTable read(byte[] bytes, List<Variable> variables, Optional<String> weight)
      throws IOException {
    return CsvTable.read(save(bytes), variables, weight, List.of(), List.of(), 9);
  }

  private CsvTable read(String text) throws IOException {
    return read(text.getBytes(UTF_8), XY, Optional.of("n"));
  }

  private static List<Double> weights(CsvTable read) {
    return read.table().cells().stream().map(Table.Cell::weight).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X;Y;n\r\n0;1;1200,0\r\n1;0;7,0",
        "X\tY\tn\r0\t1\t1.2e3\r1\t0\t7\r",
        "X|Y|n\n0|1|1 200\n1|0|7\n",
        "X;Y;n\n0;1;1.200\n1;0;7,00\n",
        "X,Y,n\n0,1,\"1,200.0\"\n1,0,7\n",
        " x , y , N \n 0.0 , 1.0 , 1200 \n\n  \n,,\n 1.0 , 0.0 , 7 \n",
        "\"X\" , \"Y\" , \"n\"\n\"no\" , \"Yes\" , \"1200\"\n\"YES\" , \"no\" , \"7\"\n",
        "\"X\"\t\"z\"\t \"Y\"\tn\n0\t\t \"1\"\t1200\n1\t\t0\t7\n",
        "Effect of X on Y, \"by n\n\nsep=;\nn;Y;X\n7;FALSE;TRUE\n1200;TRUE;FALSE\n",
        "\"\",\"X\",\"Y\",\"n\"\n\"1\",0,1,1200\n\"2\",1,0,7\n",
        "\"X\" \"Y\" \"n\"\n\"1\" 0 1 1200\n\"2\" 1 0 7\n",
        "X\tY\tn\n1\t0\t1\t1200\n2\t1\t0\t7\n",
        "X   Y     n\n0   1  1200\n1   0     7\n",
        "X,Y,n\n0,1,1200,\n1,0,7,\n",
        "X,Y,n,\n0,1,1200\n1,0,7\n",
        "```csv\nX,Y,n\n0,1,1200\n1,0,7\n1,1,0\n```\n",
        "\"a\nnote\",X,Y,n\n\"one, \"\"two\"\"\nthree\",0,1,1200\n5\" tall,1,0,7\n"
      })
  void readsTheSameAsACleanFile(String text) throws IOException {
    Table clean = read(CLEAN).table();
    CsvTable read = read(text);
    assertEquals(Table.Kind.COUNTS, read.table().kind());
    assertEquals(weights(read(CLEAN)), weights(read));
    assertEquals(
        clean.cells().stream().map(Table.Cell::values).toList(),
        read.table().cells().stream().map(Table.Cell::values).toList());
    assertEquals(List.of(), read.messages());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, Größe, élevé",
    "UTF-16LE, true, Größe, élevé",
    "UTF-16LE, false, Größe, élevé",
    "UTF-16BE, false, Größe, élevé",
    "UTF-32LE, true, Größe, élevé",
    "windows-1252, false, Größe, élevé",
    "windows-1250, false, Płeć, żona",
    "windows-1251, false, Возраст, высокий",
    "windows-31j, false, 年齢, 高い"
  })
  void readsAnyEncoding(String charset, boolean marked, String name, String value)
      throws IOException {
    String text = (marked ? "\uFEFF" : "") + name + "\nlow\n" + value + "\n" + value + "\n";
    List<Variable> one = List.of(new Variable(0, name, List.of("low", value)));
    CsvTable read = read(text.getBytes(Charset.forName(charset)), one, Optional.empty());
    assertEquals(List.of(1.0, 2.0), weights(read));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "X,Y,n/0,1,3/2,0,7~line 3: '2' is not a value of 'X'",
        "Title//X,Y,n/NA,maybe,3~line 4: 'maybe' is not a value of 'Y'",
        "X,Y,n/0,1,3/1,0~line 3: the row has 2 fields",
        "X,Y,n/0,1,0,25/1,0,0,75~line 2: the row has 4 fields",
        "X,Y,n/0,1,-3~line 2: the weight '-3' is negative",
        "X,Y,n/0,1,many~line 2: the weight 'many' is not a number",
        "X,Y,n/0,1,1e999999999~is too large",
        "X,Y,n/0,1,54/1,0,2.041~line 3: the weight '2.041' could have a decimal mark",
        "X;Y;n/0;1;0.5/1;0;0,5~Use one of them throughout",
        "X,Y,n,note/0,1,3,\"open/1,0,7,x~line 2: a quote is opened and never closed",
        "X,Y,n/0,1,3/\"1\"x,0,7~line 3: the row has a stray quote",
        "X,Y,X,n/0,1,0,3~columns 1 and 3 both headed 'X'",
        "X,Y/0,1~has no column 'n'",
        "n,1,3/1,0,7~no heading that names a variable",
        "X,Y,n~has no rows",
        "X,Y,n/,1,3~no complete row",
        "X,Y,n/0,1,0~The table is empty"
      })
  void aFaultNamesItsCauseAndLine(String lines, String expected) {
    StudyFault fault = assertThrows(StudyFault.class, () -> read(lines.replace('/', '\n')));
    assertTrue(fault.getMessage().contains(expected), fault.getMessage());
    assertEquals(9, fault.message().line());
  }

  @Test
  void rowsWithAMissingValueAreDroppedAndCounted() throws IOException {
    CsvTable read = read("X,Y,n,note\n0,1,5,\n,1,2,a\n0,NA,3,b\n1,1,.,c\n");
    assertEquals(List.of(5.0), weights(read));
    assertTrue(read.messages().get(0).text().contains("3 of its 4 rows"));
  }

  @Test
  void aListedValueIsNeverMissingAndWordsAreNotGuessed() throws IOException {
    List<Variable> region = List.of(new Variable(0, "Region", List.of("EU", "NA")));
    assertEquals(
        List.of(1.0, 2.0),
        weights(read("Region\nNA\neu\nNA".getBytes(UTF_8), region, Optional.empty())));
    assertThrows(
        StudyFault.class, () -> read("Region\n1".getBytes(UTF_8), region, Optional.empty()));
  }

  @Test
  void truthFollowsTheWordsAndNotTheirOrder() throws IOException {
    List<Variable> sick = List.of(new Variable(0, "Sick", List.of("yes", "no")));
    assertEquals(
        List.of(2.0, 1.0),
        weights(read("Sick\n1\nTRUE\n0".getBytes(UTF_8), sick, Optional.empty())));
  }

  @Test
  void warnsOfAnIgnoredWeightOrANearHeading() throws IOException {
    assertTrue(
        read(CLEAN.getBytes(UTF_8), XY, Optional.empty())
            .messages()
            .get(0)
            .text()
            .contains("'weight n'"));
    List<Variable> variables = List.of(XY.get(0), new Variable(1, "Healthy", List.of("0", "1")));
    CsvTable read = read("X,Helthy\n0,1".getBytes(UTF_8), variables, Optional.empty());
    assertTrue(read.messages().get(0).text().contains("no column 'Healthy'"));
    read = read("X,Diabetes\n0,1".getBytes(UTF_8), variables, Optional.empty());
    assertTrue(read.messages().get(0).text().endsWith("ignored: 'Diabetes'."));
  }

  @Test
  void surveyWeightsKeepTheSquaresOfTheirRows() throws IOException {
    Table table = read("X,Y,n\n0,1,1.5\n0,1,2.5\n").table();
    assertEquals(Table.Kind.WEIGHTS, table.kind());
    assertEquals(8.5, table.cells().get(0).squares());
  }

  @Test
  void aLateFaultKeepsItsLineAndAnEndlessRowIsRefused() {
    String rows = "X,Y,n\n" + "0,1,1\n".repeat(100_000);
    assertTrue(
        assertThrows(StudyFault.class, () -> read(rows + "0,é,1"))
            .getMessage()
            .contains("100002: 'é'"));
    for (String filler : List.of("x", ",")) {
      String endless = rows + filler.repeat(3_000_000);
      assertTrue(
          assertThrows(StudyFault.class, () -> read(endless)).getMessage().contains("longer than"));
    }
  }

  @Test
  void whatIsNoTableIsNamed() throws IOException {
    byte[] picture = {'G', 'I', 'F', '8', '9', 'a', 0, 0, 8, 0};
    assertTrue(
        assertThrows(StudyFault.class, () -> read(picture, XY, Optional.empty()))
            .getMessage()
            .contains("as CSV"));
    assertEquals(List.of(), CsvTable.headings(folder));
    assertEquals(
        List.of("X", "Y z", "n"),
        CsvTable.headings(save("Title\n;X;Y z;n\n1;0;1;3".getBytes(UTF_8))));
  }
}
