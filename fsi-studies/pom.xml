<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.monami</groupId>
    <artifactId>monami</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fsi-studies</artifactId>
  <description>Reports, sweeps, validation and speed benchmarks</description>

  <properties>
    <module.name>org.monami.studies</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>fsi-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
