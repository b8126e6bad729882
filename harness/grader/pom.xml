<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>allocgrade</groupId>
    <artifactId>allocgrade-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>allocgrade-grader</artifactId>
  <description>The Java API that joins the stages: batches, marks, gradebooks, kits, compare and verify.</description>

  <dependencies>
    <dependency>
      <groupId>allocgrade</groupId>
      <artifactId>allocgrade-worker</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>allocgrade</groupId>
      <artifactId>allocgrade-scoring</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>allocgrade</groupId>
      <artifactId>allocgrade-intake</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>allocgrade</groupId>
      <artifactId>allocgrade-scoring</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>allocgrade</groupId>
      <artifactId>allocgrade-reference</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../spi/src/main/java/allocgrade/spi</directory>
        <targetPath>allocgrade/bundled/spi</targetPath>
      </resource>
      <resource>
        <directory>../..</directory>
        <includes>
          <include>allocgrade</include>
          <include>allocgrade.cmd</include>
        </includes>
        <targetPath>allocgrade/bundled/launchers</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>share-test-helpers</id>
            <phase>package</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
