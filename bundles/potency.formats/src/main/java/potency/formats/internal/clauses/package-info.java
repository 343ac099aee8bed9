/** Carries out the clauses of a {@code data} statement, row by row, and accounts for every row. */
package potency.formats.internal.clauses;
