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

  <artifactId>contractum-viz</artifactId>
  <description>Layouts, the scene and the exporters. No JavaFX.</description>

  <dependencies>
    <dependency>
      <groupId>dev.contractum</groupId>
      <artifactId>contractum-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>guru.nidi</groupId>
      <artifactId>graphviz-java</artifactId>
      <version>0.18.1</version>
      <exclusions>
        <exclusion><groupId>guru.nidi.com.kitfox</groupId><artifactId>svgSalamander</artifactId></exclusion>
        <exclusion><groupId>com.eclipsesource.j2v8</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.webjars.npm</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.apache.commons</groupId><artifactId>commons-exec</artifactId></exclusion>
        <exclusion><groupId>net.arnx</groupId><artifactId>nashorn-promise</artifactId></exclusion>
        <exclusion><groupId>com.google.code.findbugs</groupId><artifactId>jsr305</artifactId></exclusion>
        <exclusion><groupId>org.slf4j</groupId><artifactId>jcl-over-slf4j</artifactId></exclusion>
        <exclusion><groupId>org.slf4j</groupId><artifactId>jul-to-slf4j</artifactId></exclusion>
      </exclusions>
    </dependency>
    <!-- PDFBox logs through SLF4J where it finds that, and this keeps its notes off stderr. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>2.0.20</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.elk</groupId>
      <artifactId>org.eclipse.elk.alg.layered</artifactId>
      <version>0.12.1</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.xbase.lib</artifactId>
      <version>2.42.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
    </dependency>
    <dependency>
      <groupId>net.sf.jasperreports</groupId>
      <artifactId>jasperreports-fonts</artifactId>
      <version>7.1.1</version>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
