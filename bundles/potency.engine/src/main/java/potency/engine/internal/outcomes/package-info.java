/**
 * Describes the outcomes of a set as a projected polytope (the convex hull method), for the
 * expected and best case and for what-if curves.
 */
package potency.engine.internal.outcomes;
