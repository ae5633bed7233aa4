<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dsc</groupId>
    <artifactId>dsc-parent</artifactId>
    <version>1.1.1</version>
  </parent>

  <artifactId>dsc-simulator</artifactId>
  <description>A software radio that can be given faults</description>

  <dependencies>
    <dependency>
      <groupId>dsc</groupId>
      <artifactId>dsc-bench</artifactId>
    </dependency>
  </dependencies>
</project>
