<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tepui</groupId>
    <artifactId>tepui-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>tepui</artifactId>
  <description>The library: the one dependency that brings the API, the renderer and capture.</description>

  <dependencies>
    <dependency>
      <groupId>org.tepui</groupId>
      <artifactId>tepui-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tepui</groupId>
      <artifactId>tepui-swrast</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tepui</groupId>
      <artifactId>tepui-capture</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
