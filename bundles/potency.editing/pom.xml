<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>potency</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>potency.editing</artifactId>
  <description>Edits of a study that keep its text</description>
  <dependencies>
    <dependency>
      <groupId>potency</groupId>
      <artifactId>potency.language.ide</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>potency</groupId>
      <artifactId>potency.drawing</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
