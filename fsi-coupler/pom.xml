<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.monami</groupId>
    <artifactId>monami</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>fsi-coupler</artifactId>
  <description>The immersed boundary coupling, and the entry point for use as a library</description>

  <properties>
    <module.name>org.monami.coupler</module.name>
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
      <!-- Not for the code: programs that name no module of schemes must still find the bundled ones. -->
      <groupId>org.monami</groupId>
      <artifactId>coupling-schemes</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <classifier>classes</classifier>
    </dependency>
    <dependency>
      <!-- Named here, or a project that uses this module gets Guice's old Guava, which warns of Unsafe. -->
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>fluid-projection</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>ode-radau</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>delta-kernels</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>ode-implicit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>ode-hipparchus</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>structure-cosserat</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>structure-rigid</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
