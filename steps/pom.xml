<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dsc</groupId>
    <artifactId>dsc-parent</artifactId>
    <version>1.1.1</version>
  </parent>

  <artifactId>dsc-steps</artifactId>
  <description>Step definitions, and the runner</description>

  <dependencies>
    <dependency>
      <groupId>dsc</groupId>
      <artifactId>dsc-bench</artifactId>
    </dependency>
    <dependency>
      <groupId>dsc</groupId>
      <artifactId>dsc-evidence</artifactId>
    </dependency>
    <dependency>
      <groupId>io.cucumber</groupId>
      <artifactId>cucumber-java</artifactId>
    </dependency>
    <dependency>
      <groupId>io.cucumber</groupId>
      <artifactId>cucumber-junit-platform-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
    </dependency>
    <dependency>
      <!-- Cucumber's own HTML and JSON reports need it, where a user runs the steps. -->
      <groupId>com.fasterxml.jackson.datatype</groupId>
      <artifactId>jackson-datatype-jdk8</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
      <resource>
        <directory>../features</directory>
        <targetPath>dsc/features</targetPath>
      </resource>
      <resource>
        <directory>../fixtures/suite</directory>
        <targetPath>dsc/fixtures/suite</targetPath>
      </resource>
    </resources>
  </build>
</project>
