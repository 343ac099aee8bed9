<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>potency</groupId>
    <artifactId>wrappers</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>potency.readers.libraries</artifactId>
  <description>The readers' libraries, as a fragment, so that they meet no other version in an Eclipse</description>
  <dependencies>
    <dependency>
      <groupId>potency</groupId>
      <artifactId>potency.readers</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>potency</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-to-slf4j</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
