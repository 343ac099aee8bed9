/** The graph editor without its widgets: the picture of a text, and gestures as edits of it. */
package potency.editing.canvas;
