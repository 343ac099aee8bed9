/**
 * An answer as finished words and plain figures, which can be shown and stored without its study.
 */
package potency.builder.digest;
