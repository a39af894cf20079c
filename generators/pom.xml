<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rotorkin</groupId>
    <artifactId>rotorkin</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>generators</artifactId>
  <description>Random multivectors, rotors, motors, shapes and arms for jqwik, and a check of laws on them</description>

  <properties>
    <test.jit>4</test.jit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.rotorkin</groupId>
      <artifactId>robots</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-api</artifactId>
      <version>${jqwik.version}</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-engine</artifactId>
      <version>${jqwik.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
