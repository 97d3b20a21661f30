<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>monami.plugins</groupId>
  <artifactId>@name@</artifactId>
  <version>0.2.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>25</maven.compiler.release>
    <monami.jar>${project.basedir}/lib/monami.jar</monami.jar>
  </properties>

  <dependencies>
    <!-- The Monami that wrote this project, with its contract tests. -->
    <dependency>
      <groupId>org.monami</groupId> <artifactId>monami-all</artifactId> <version>local</version>
      <scope>system</scope> <systemPath>${monami.jar}</systemPath>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId> <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version> <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId> <artifactId>jqwik</artifactId>
      <version>1.9.3</version> <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId> <artifactId>assertj-core</artifactId>
      <version>3.27.7</version> <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>@name@</finalName>
    <plugins>
      <!-- Finds a JDK 25, whichever one Maven itself runs on. -->
      <plugin>
        <artifactId>maven-toolchains-plugin</artifactId> <version>3.3.0</version>
        <executions><execution><goals><goal>select-jdk-toolchain</goal></goals></execution></executions>
        <configuration><version>[25,)</version></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId> <version>3.16.0</version>
        </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId> <version>3.6.1</version>
        <configuration>
          <argLine>--add-modules=jdk.incubator.vector -Djqwik.reporting.onlyfailures=true
            -Djqwik.database=target/jqwik-database</argLine>
          <trimStackTrace>true</trimStackTrace>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId> <version>3.4.2</version>
        <configuration>
          <archive><manifest>
            <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
          </manifest></archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
