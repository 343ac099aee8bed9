<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>potency</groupId>
    <artifactId>releng</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>wrappers</artifactId>
  <packaging>pom</packaging>
  <description>Bundles made of the libraries that are not bundles</description>
  <modules>
    <module>com.google.ortools</module>
    <module>org.antlr.runtime</module>
    <module>org.aopalliance</module>
    <module>org.apache.batik.css</module>
    <module>potency.readers.libraries</module>
  </modules>
  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
