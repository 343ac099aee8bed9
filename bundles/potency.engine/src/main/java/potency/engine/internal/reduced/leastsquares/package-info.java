/**
 * Moves the parameters of explicit models towards given equations, by the Levenberg-Marquardt
 * method on products of simplices.
 */
package potency.engine.internal.reduced.leastsquares;
