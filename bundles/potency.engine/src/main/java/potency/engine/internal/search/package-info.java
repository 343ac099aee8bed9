/**
 * Chooses the best affordable set, by the implicit hitting set method within groups and a
 * multiple-choice knapsack across them.
 */
package potency.engine.internal.search;
