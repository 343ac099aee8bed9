/**
 * Compares what candidates reveal and cost, so that the engine's search can leave some out. It is
 * no part of the promised API.
 */
package potency.study.dominance;
