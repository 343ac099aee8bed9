/**
 * The default formulation. Splits the query into independent parts, and couples two copies of the
 * model for the width of a set.
 */
package potency.engine.internal.reduced;
