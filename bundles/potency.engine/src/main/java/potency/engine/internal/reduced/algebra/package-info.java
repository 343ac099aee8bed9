/**
 * Expands counterfactual quantities into polynomials over partial response functions, by variable
 * elimination on twin networks (Balke and Pearl, 1994).
 */
package potency.engine.internal.reduced.algebra;
