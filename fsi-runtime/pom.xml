<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.monami</groupId>
    <artifactId>monami</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fsi-runtime</artifactId>
  <description>Loads a case file, runs it with checkpoints and ParaView files, and reads its results</description>

  <properties>
    <module.name>org.monami.runtime</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>fsi-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>fsi-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>fsi-coupler</artifactId>
    </dependency>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>fsi-mpi</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
    </dependency>
    <!-- The bundled plug-ins, which case files name. -->
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>fluid-projection</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>structure-cosserat</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>structure-rigid</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>ode-radau</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>ode-implicit</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>ode-hipparchus</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>delta-kernels</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
