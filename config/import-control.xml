<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN"
    "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- The engine's layers, as in docs/architecture.md. Each names the layers that it may use. -->
<import-control pkg="potency.engine.internal" strategyOnMismatch="allowed">
  <allow pkg="potency.engine.internal.analysis"/>
  <disallow pkg="potency.engine.internal"/>
  <subpackage name="reduced">
    <allow pkg="potency.engine.internal.reduced" local-only="true"/>
    <subpackage name="algebra"><allow pkg=".*\.reduced\.(algebra)" regex="true"/></subpackage>
    <subpackage name="evidence"><allow pkg=".*\.reduced\.(algebra|evidence)" regex="true"/></subpackage>
    <subpackage name="relaxation"><allow pkg=".*\.reduced\.(algebra|evidence|relaxation)" regex="true"/></subpackage>
    <subpackage name="witness"><allow pkg=".*\.reduced\.(algebra|evidence|relaxation|witness)" regex="true"/></subpackage>
    <subpackage name="leastsquares"><allow pkg=".*\.reduced\.(algebra|evidence|relaxation|witness|leastsquares)" regex="true"/></subpackage>
    <subpackage name="branching"><allow pkg=".*\.reduced\.(algebra|evidence|relaxation|witness|leastsquares|branching)" regex="true"/></subpackage>
    <subpackage name="fitting"><allow pkg=".*\.reduced\.(algebra|evidence|relaxation|witness|leastsquares|branching|fitting)" regex="true"/></subpackage>
  </subpackage>
  <subpackage name="direct"><allow pkg="potency.engine.internal.direct"/></subpackage>
  <subpackage name="projection"><allow pkg="potency.engine.internal.projection"/></subpackage>
  <subpackage name="evaluation"><allow pkg=".*\.internal\.(evaluation)" regex="true"/></subpackage>
  <subpackage name="outcomes"><allow pkg=".*\.internal\.(evaluation|outcomes)" regex="true"/></subpackage>
  <subpackage name="search"><allow pkg=".*\.internal\.(evaluation|outcomes|search)" regex="true"/></subpackage>
  <subpackage name="uncertainty"><allow pkg=".*\.internal\.(evaluation|outcomes|search|uncertainty)" regex="true"/></subpackage>
  <subpackage name="run"><allow pkg=".*\.internal\.(projection|evaluation|outcomes|search|uncertainty|run)" regex="true"/></subpackage>
</import-control>
