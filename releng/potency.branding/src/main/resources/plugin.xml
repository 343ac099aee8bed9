<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="ide" point="org.eclipse.core.runtime.products">
    <product name="Potency" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Potency"/>
      <property name="aboutText" value="Potency ${project.version}&#10;&#10;Chooses the experiments that are guaranteed to narrow causal bounds most.&#10;&#10;Built on the Eclipse Platform, EMF, Xtext, ELK, JGraphT and OR-Tools."/>
      <property name="aboutImage" value="platform:/plugin/potency.ui/icons/potency128.png"/>
      <property name="windowImages" value="platform:/plugin/potency.ui/icons/study.png,platform:/plugin/potency.ui/icons/study@2x.png,platform:/plugin/potency.ui/icons/potency128.png"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="applicationXMI" value="org.eclipse.platform/LegacyIDE.e4xmi"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.intro">
    <intro id="potency.branding.welcome" label="Welcome" class="potency.ui/potency.ui.help.Welcome"/>
    <introProductBinding introId="potency.branding.welcome" productId="potency.branding.ide"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="potency.ui/potency.ui.OpenAtStart"/>
  </extension>
  <extension point="org.eclipse.ui.helpSupport">
    <config class="potency.ui/potency.ui.help.ManualHelp"/>
  </extension>
  <!-- The cheat sheets are not in the product, so their entry would do nothing. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="potency.branding.absent" name="Eclipse Help">
      <enabledWhen>
        <systemTest property="potency.absent" value="shown"/>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="potency.branding.absent"
        pattern="org\.eclipse\.platform/.*([cC]heat[sS]heet).*"/>
  </extension>
</plugin>
