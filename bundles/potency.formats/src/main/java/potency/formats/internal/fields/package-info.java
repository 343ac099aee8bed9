/** The fields of the current row of a file and of those joined to it, as codes or numbers. */
package potency.formats.internal.fields;
