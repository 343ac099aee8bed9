"""Saves the test tables that R does not write, with pandas, pyarrow and xlwt."""
import pandas
import xlwt

table = pandas.read_csv("text.csv.gz")
for packing in ("snappy", "gzip", "zstd", "none"):
    table.to_parquet(f"arrow-{packing}.parquet", compression=packing, row_group_size=40, store_schema=False,
                     data_page_version="2.0" if packing == "zstd" else "1.0", use_dictionary=packing != "none")
book = xlwt.Workbook()
sheet = book.add_sheet("People")
sheet.write(0, 0, "A title above the headings")
for row, values in enumerate([list(table.columns), *table.values.tolist()]):
    for column, value in enumerate(values):
        if not pandas.isna(value):
            sheet.write(row + 2, column, value)
book.save("excel.xls")
