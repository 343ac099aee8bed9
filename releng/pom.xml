<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>potency</groupId>
    <artifactId>parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>releng</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>potency.generator</module>
    <module>potency.zip</module>
    <module>potency.benchmark</module>
    <module>wrappers</module>
    <module>potency.provisioning</module>
    <module>potency.target</module>
    <module>potency.site</module>
    <module>potency.branding</module>
    <module>potency.product</module>
  </modules>
  <profiles>
    <!-- Checks the site against the oldest platform that the manual names. It needs Linux on x86-64. -->
    <profile>
      <id>oldest</id>
      <modules>
        <module>wrappers/org.apache.commons.jxpath</module>
        <module>potency.target.oldest</module>
      </modules>
    </profile>
  </profiles>
</project>
