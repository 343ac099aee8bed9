/**
 * Brackets the width and potency of sets through an analysis, in rounds of growing time, and caches
 * them.
 */
package potency.engine.internal.evaluation;
