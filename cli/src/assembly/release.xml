<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>release</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <files>
    <file>
      <source>../rotorkin</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>../README.md</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>../docs</directory>
      <outputDirectory>docs</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../notebooks</directory>
      <outputDirectory>notebooks</outputDirectory>
      <includes>
        <include>*.ipynb</include>
      </includes>
    </fileSet>
  </fileSets>
  <!-- Each library stays a jar of its own, so that it keeps its notices and can be replaced, as the LGPL asks. -->
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0644</fileMode>
    </dependencySet>
  </dependencySets>
</assembly>
