/** What the readers of binary formats share. */
package potency.readers.internal;
