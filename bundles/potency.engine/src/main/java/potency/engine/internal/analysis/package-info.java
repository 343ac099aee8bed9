/**
 * The contract between the formulations and the planner: bounds and widths of one study, with the
 * deadline, tolerances and shares of time that all layers use.
 */
package potency.engine.internal.analysis;
