/**
 * Edits of a study that change only the statements concerned, and keep every comment. Each takes a
 * {@link potency.editing.Draft} and gives the next, or throws a {@link potency.editing.Refusal}.
 */
package potency.editing;
