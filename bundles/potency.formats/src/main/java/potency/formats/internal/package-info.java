/** Spellings, numbers, encodings and messages, which all the readers share. */
package potency.formats.internal;
