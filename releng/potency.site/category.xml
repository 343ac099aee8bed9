<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="potency" label="Causal bounds and experiment design">
    <description>Choose the experiments that are guaranteed to narrow causal bounds most.</description>
  </category-def>
  <feature id="potency.feature" version="0.0.0">
    <category name="potency"/>
  </feature>
  <feature id="potency.diagram.feature" version="0.0.0">
    <category name="potency"/>
  </feature>
</site>
