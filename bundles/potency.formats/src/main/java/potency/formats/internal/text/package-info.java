/** Delimited text as a source of tables: its encoding, headings and records. */
package potency.formats.internal.text;
