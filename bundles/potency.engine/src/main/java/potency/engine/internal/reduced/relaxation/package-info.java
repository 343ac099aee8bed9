/**
 * Turns a district into linear rows: a flow through a decision diagram over its response functions,
 * with the independences that are linear.
 */
package potency.engine.internal.reduced.relaxation;
