/**
 * Holds what every model must satisfy, and derives the probabilities that this fixes, by the
 * c-factors of Tian and Pearl (2002).
 */
package potency.engine.internal.reduced.evidence;
