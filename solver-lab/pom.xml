<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.keelsat</groupId>
    <artifactId>keelsat</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>solver-lab</artifactId>
  <name>KeelSAT lab</name>
  <description>Tools around the solver: generators, analysis, and checkers for models and DRAT proofs.</description>

  <dependencies>
    <dependency>
      <groupId>org.keelsat</groupId>
      <artifactId>solver-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.keelsat</groupId>
      <artifactId>solver-local</artifactId>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
