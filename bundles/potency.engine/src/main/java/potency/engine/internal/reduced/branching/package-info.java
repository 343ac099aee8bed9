/**
 * Brackets the optimum of a polynomial program: McCormick envelopes, Dinkelbach's iteration and
 * spatial branch and bound give the outer end, and explicit models the inner.
 */
package potency.engine.internal.reduced.branching;
