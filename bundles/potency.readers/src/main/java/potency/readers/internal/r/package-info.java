/** R's serialised objects, read by "R Internals", section 1.8. Nothing is evaluated. */
package potency.readers.internal.r;
