package potency.readers.internal.parquet;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import potency.formats.source.Column;
import potency.readers.internal.Faults;
import potency.readers.internal.FieldCursor;

/** A flat column of a Parquet schema. */
final class Leaf {
  /** Its place among the chunks of a row group. */
  final int chunk;

  private final SchemaElement element;
  private final Type type;
  private final int definedLevel;
  private final boolean decimal;
  private final boolean unsigned;

  Leaf(SchemaElement element, int chunk) {
    this.element = element;
    this.chunk = chunk;
    type = element.getType();
    definedLevel = element.getRepetition_type() == FieldRepetitionType.OPTIONAL ? 1 : 0;
    decimal = element.getConverted_type() == ConvertedType.DECIMAL;
    unsigned =
        element.isSetConverted_type() && element.getConverted_type().name().startsWith("UINT");
  }

  /** Whether an element holds one number or text in each row. */
  static boolean isFlat(SchemaElement element) {
    return element.getNum_children() == 0
        && element.getRepetition_type() != FieldRepetitionType.REPEATED
        && element.getType() != Type.INT96
        && (element.getType() != Type.FIXED_LEN_BYTE_ARRAY
            || element.getConverted_type() == ConvertedType.DECIMAL);
  }

  Column column() {
    Map<String, String> labels =
        type == Type.BOOLEAN ? new TreeMap<>(Map.of("0", "false", "1", "true")) : Map.of();
    return new Column(element.getName(), "", labels, type == Type.FLOAT);
  }

  ColumnDescriptor descriptor() {
    PrimitiveType primitive =
        new PrimitiveType(
            org.apache.parquet.schema.Type.Repetition.OPTIONAL,
            type == Type.BYTE_ARRAY
                ? PrimitiveTypeName.BINARY
                : PrimitiveTypeName.valueOf(type.name()),
            element.getType_length(),
            element.getName());
    return new ColumnDescriptor(new String[] {element.getName()}, primitive, 0, definedLevel);
  }

  /** Sets a field to the reader's present value, and moves the reader on. */
  void next(ColumnReader reader, FieldCursor cursor, int field) throws IOException {
    if (reader.getCurrentDefinitionLevel() < definedLevel) {
      cursor.setMissing(field, "");
    } else if (decimal) {
      Faults.require(element.getScale() >= 0 && element.getScale() < 100, "a scale is wrong");
      cursor.setNumber(field, new BigDecimal(unscaled(reader), element.getScale()).doubleValue());
    } else {
      switch (type) {
        case BOOLEAN -> cursor.setNumber(field, reader.getBoolean() ? 1 : 0);
        case INT32 ->
            cursor.setInteger(
                field,
                unsigned ? Integer.toUnsignedLong(reader.getInteger()) : reader.getInteger());
        case INT64 -> {
          long value = reader.getLong();
          if (unsigned && value < 0) {
            cursor.setText(field, Long.toUnsignedString(value));
          } else {
            cursor.setInteger(field, value);
          }
        }
        case FLOAT -> cursor.setNumber(field, reader.getFloat());
        case DOUBLE -> cursor.setNumber(field, reader.getDouble());
        default -> cursor.setText(field, reader.getBinary().toStringUsingUTF8());
      }
    }
    reader.consume();
  }

  private BigInteger unscaled(ColumnReader reader) {
    return switch (type) {
      case INT32 -> BigInteger.valueOf(reader.getInteger());
      case INT64 -> BigInteger.valueOf(reader.getLong());
      default -> new BigInteger(reader.getBinary().getBytes());
    };
  }
}
