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

  <artifactId>contractum-resources</artifactId>
  <description>Data: the bundled models, the benchmark's workloads and the themes.</description>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>dev/contractum</targetPath>
        <includes>
          <include>models/**</include>
          <include>themes/**</include>
        </includes>
        <excludes>
          <exclude>**/compiled/**</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
