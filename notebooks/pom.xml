<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rotorkin</groupId>
    <artifactId>rotorkin</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>notebooks</artifactId>
  <description>The Jupyter kernel, pictures, plots and the 3D view.</description>

  <dependencies>
    <dependency>
      <groupId>org.rotorkin</groupId>
      <artifactId>proofs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.rotorkin</groupId>
      <artifactId>generators</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dflib.jjava</groupId>
      <artifactId>jjava-jupyter</artifactId>
      <version>1.0-a6</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>three</artifactId>
      <version>0.181.1</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>.</directory>
        <targetPath>org/rotorkin/notebooks/examples</targetPath>
        <includes>
          <include>*.ipynb</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
