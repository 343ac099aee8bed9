/** SPSS system files, read by the description in the GNU PSPP Developers Guide. */
package potency.readers.internal.spss;
