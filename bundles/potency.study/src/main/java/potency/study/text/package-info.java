/** How names and values are written in a study. It is for Potency's own bundles, and may change. */
package potency.study.text;
