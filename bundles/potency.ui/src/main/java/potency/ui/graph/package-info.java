/** The Causal Graph view: the widgets around {@link potency.editing.canvas.GraphEditor}. */
package potency.ui.graph;
