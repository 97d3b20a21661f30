<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.monami</groupId>
    <artifactId>monami</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>fsi-cli</artifactId>
  <description>The monami command: options and messages</description>

  <properties>
    <module.name>org.monami.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>fsi-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>fsi-studies</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <!-- Never loaded here: 'monami new' hands it on to a project that brings JUnit itself. -->
    <dependency>
      <groupId>org.monami</groupId>
      <artifactId>fsi-testkit</artifactId>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The example plug-ins and their contract tests are the templates of 'monami new'. -->
      <resource>
        <directory>../samples/src/main/java/org/monami/samples</directory>
        <targetPath>org/monami/cli/internal/scaffold</targetPath>
        <includes>
          <include>*.java</include>
        </includes>
        <excludes>
          <exclude>package-info.java</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>../samples/src/test/java/org/monami/samples</directory>
        <targetPath>org/monami/cli/internal/scaffold</targetPath>
        <includes>
          <include>TriweightKernelTest.java</include>
          <include>TrBdf2IntegratorTest.java</include>
          <include>StokesFluidTest.java</include>
          <include>RelaxedSchemeTest.java</include>
          <include>HingedPlateStructureTest.java</include>
        </includes>
      </resource>
      <!-- New projects also get the sources of what plug-ins may use. -->
      <resource>
        <directory>../fsi-api/src/main/java</directory>
        <targetPath>org/monami/cli/internal/scaffold/api</targetPath>
        <excludes>
          <exclude>**/internal/**</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>../fsi-numerics/src/main/java</directory>
        <targetPath>org/monami/cli/internal/scaffold/api</targetPath>
        <excludes>
          <exclude>**/internal/**</exclude>
        </excludes>
      </resource>
    </resources>
    <!-- The tests share the runtime's cases and readers. A test jar would break builds that skip tests. -->
    <testResources>
      <testResource>
        <directory>../fsi-runtime/src/test/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../fsi-runtime/src/test/java/org/monami/runtime/testing</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
