/**
 * Repeats a run on resampled tables (the bootstrap) or on graphs with one more edge (sensitivity
 * analysis).
 */
package potency.engine.internal.uncertainty;
