<?xml version="1.0" encoding="UTF-8"?>
<feature id="potency.diagram.feature" label="Potency diagrams for Sirius (optional; install Sirius first)" version="${bundle.version}" provider-name="Potency">
  <description>Draw a causal study in a Sirius diagram that edits the same file as the text editor. Sirius comes from the Eclipse release repository, which must be among the available software sites.</description>
  <license>MIT License, as printed in full with the Potency feature, which this one requires.</license>
  <requires>
    <import feature="potency.feature" version="${bundle.version}" match="perfect"/>
    <import feature="org.eclipse.sirius.runtime.ide.ui" version="7.4.0" match="compatible"/>
    <import feature="org.eclipse.sirius.runtime.aql" version="7.4.0" match="compatible"/>
  </requires>
  <plugin id="potency.diagram" version="${bundle.version}" unpack="false"/>
</feature>
