/** Flat Parquet files, a page at a time, through Apache Parquet's decoders. */
package potency.readers.internal.parquet;
