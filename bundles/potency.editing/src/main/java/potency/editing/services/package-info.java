/** What the Sirius viewpoint calls, by name, to show and to edit a study. */
package potency.editing.services;
