/**
 * One run of the engine: takes a study and options, shares out the time limit, and gives the
 * answer.
 */
package potency.engine.internal.run;
