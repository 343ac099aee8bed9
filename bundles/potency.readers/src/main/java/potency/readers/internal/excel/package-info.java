/** Excel workbooks, through fastexcel and Apache POI. */
package potency.readers.internal.excel;
