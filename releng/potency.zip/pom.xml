<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>potency</groupId>
    <artifactId>releng</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>potency.zip</artifactId>
  <packaging>pom</packaging>
  <description>The command line as zips: one for all systems, and one for each</description>
  <dependencies>
    <dependency>
      <groupId>potency</groupId>
      <artifactId>potency.cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <!-- Jars of an earlier build must not get into the zip. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>earlier</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>clean</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>jars</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-classpath</argument>
                <classpath/>
                <argument>potency.cli.launch.Installer</argument>
                <argument>${project.build.directory}/installed</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <id>zip</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>potency-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <recompressZippedFiles>false</recompressZippedFiles>
              <descriptors>
                <descriptor>src/main/assembly/zip.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>systems</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <macrodef name="system">
                  <attribute name="name"/>
                  <attribute name="natives"/>
                  <sequential>
                    <zip destfile="${project.build.directory}/potency-${project.version}-@{name}.zip" level="1">
                      <zipfileset src="${project.build.directory}/potency-${project.version}.zip" excludes="*/lib/ortools-*-*-*.jar"/>
                      <zipfileset src="${project.build.directory}/potency-${project.version}.zip" includes="*/lib/ortools-@{natives}-*.jar"/>
                    </zip>
                  </sequential>
                </macrodef>
                <system name="linux-x64" natives="linux-x86-64"/>
                <system name="linux-arm64" natives="linux-aarch64"/>
                <system name="macos-x64" natives="darwin-x86-64"/>
                <system name="macos-arm64" natives="darwin-aarch64"/>
                <system name="windows-x64" natives="win32-x86-64"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
