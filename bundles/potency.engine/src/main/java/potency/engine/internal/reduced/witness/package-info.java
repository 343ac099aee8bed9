/**
 * Explicit models of a district with finite hidden causes. Gives their probabilities, their
 * gradients and their written form.
 */
package potency.engine.internal.reduced.witness;
