<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <baseDirectory>monami-${project.version}</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>src/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/runtime</directory>
      <outputDirectory>runtime</outputDirectory>
    </fileSet>
    <!-- The cases and benchmarks are in a jar; these copies are for reading and changing. -->
    <fileSet>
      <directory>../samples/src/main/resources/org/monami/samples</directory>
      <outputDirectory>samples</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../docs</directory>
      <outputDirectory>docs</outputDirectory>
    </fileSet>
  </fileSets>
  <files>
    <file><source>../README.md</source></file>
    <file><source>../LICENSE</source></file>
    <file><source>../THIRD-PARTY.md</source></file>
    <file><source>../CITATION.cff</source></file>
    <!-- It names the JDK's source, which the release file of jlink does not. -->
    <file>
      <source>${java.home}/release</source>
      <outputDirectory>runtime</outputDirectory>
      <destName>jdk-release</destName>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>
</assembly>
