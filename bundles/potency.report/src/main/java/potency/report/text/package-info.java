/** Answers as a terminal shows them. */
package potency.report.text;
