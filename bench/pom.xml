<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dsc</groupId>
    <artifactId>dsc-parent</artifactId>
    <version>1.1.1</version>
  </parent>

  <artifactId>dsc-bench</artifactId>
  <description>The links to a radio and the bench clock</description>

  <dependencies>
    <dependency>
      <groupId>dsc</groupId>
      <artifactId>dsc-modem</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.java-native</groupId>
      <artifactId>jssc</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../fixtures</directory>
        <targetPath>dsc/fixtures</targetPath>
        <includes>
          <include>radios/**</include>
          <include>benches/**</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
