/**
 * Turns tables into evidence: factorisation, maximum likelihood, the likelihood-ratio test and
 * confidence regions.
 */
package potency.engine.internal.reduced.fitting;
