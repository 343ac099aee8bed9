/**
 * A causal graph as geometry. Nodes stand where the study puts them; a graph without positions is
 * laid out in layers by ELK (Sugiyama, Tagawa and Toda, 1981).
 */
package potency.drawing;
