/**
 * Answers on smaller graphs than the user's. The latent projection onto some variables (Verma and
 * Pearl, 1990; Evans, 2016) holds every model of the whole graph, so its outer ends are valid.
 * Takes an analyst, and gives one that projects unrecorded variables out and narrows open brackets
 * by margins.
 */
package potency.engine.internal.projection;
