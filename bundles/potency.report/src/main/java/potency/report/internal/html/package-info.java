/** The sections and charts of the report. */
package potency.report.internal.html;
