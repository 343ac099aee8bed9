/** Answers and witnesses as JSON. */
package potency.report.json;
