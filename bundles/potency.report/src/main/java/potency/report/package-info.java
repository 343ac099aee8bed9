/** Answers as sentences, figures and tables that every front end shares, and the report. */
package potency.report;
