/**
 * The cross-check: Maringgele and Etesami's polynomial program over all response types, handed
 * whole to the solver.
 */
package potency.engine.internal.direct;
