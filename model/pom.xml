<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.contractum</groupId>
    <artifactId>contractum-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>contractum-model</artifactId>
  <description>The engine: reads and runs Redex models. No user interface.</description>

  <dependencies>
    <dependency>
      <groupId>dev.contractum</groupId>
      <artifactId>contractum-resources</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>1.5.3</version>
    </dependency>
  </dependencies>
</project>
