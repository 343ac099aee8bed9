/** Stata's data sets, read by StataCorp's descriptions of formats 111 to 119. */
package potency.readers.internal.stata;
