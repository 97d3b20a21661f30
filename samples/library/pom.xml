<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own, which knows Monami only by its artifacts. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId> <artifactId>bent-blade</artifactId> <version>1</version>

  <properties>
    <maven.compiler.release>25</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <exec.executable>${java.home}/bin/java</exec.executable>
    <exec.args>--add-modules jdk.incubator.vector -cp %classpath org.monami.samples.library.BentBlade</exec.args>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.monami</groupId> <artifactId>monami-bom</artifactId> <version>0.2.0</version>
        <type>pom</type> <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>
  <dependencies>
    <dependency><groupId>org.monami</groupId> <artifactId>fsi-runtime</artifactId></dependency>
  </dependencies>

  <build>
    <sourceDirectory>../src/main/java/org/monami/samples/library</sourceDirectory>
    <plugins>
      <plugin><artifactId>maven-compiler-plugin</artifactId> <version>3.16.0</version></plugin>
      <plugin><groupId>org.codehaus.mojo</groupId> <artifactId>exec-maven-plugin</artifactId> <version>3.5.1</version></plugin>
    </plugins>
  </build>
</project>
