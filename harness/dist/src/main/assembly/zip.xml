<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>../../allocgrade</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>target/allocgrade.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>src/main/resources/META-INF/THIRD-PARTY.txt</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>../..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>allocgrade.cmd</include>
        <include>README.md</include>
        <include>LICENSE*</include>
        <include>docs/**</include>
        <include>rubrics/**</include>
        <include>submissions/**</include>
        <!-- What the docs link to. -->
        <include>reference/README.md</include>
        <include>harness/spi/src/main/java/**</include>
        <include>harness/java/src/main/resources/allocgrade/sandbox/allowed.txt</include>
        <include>harness/scoring/src/main/resources/allocgrade/templates/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>../../reference/src/main/java/reference</directory>
      <outputDirectory>reference</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
