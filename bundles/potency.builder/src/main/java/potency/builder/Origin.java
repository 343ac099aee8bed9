package potency.builder;

/**
 * What a study was made from at one moment.
 *
 * @param text its text, which may not have been saved
 * @param data its data files, as they were
 */
public record Origin(String text, DataFiles data) {}
