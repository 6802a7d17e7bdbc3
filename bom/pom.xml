<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of JUnit and other libraries would reach every user. -->
  <groupId>org.keelsat</groupId>
  <artifactId>keelsat-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>

  <name>KeelSAT BOM</name>
  <description>Gives all artifacts of KeelSAT one version.</description>
  <url>https://keelsat.org</url>
  <inceptionYear>2026</inceptionYear>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>
  <developers>
    <developer>
      <id>keelsat</id>
      <name>The KeelSAT project</name>
      <url>https://keelsat.org</url>
    </developer>
  </developers>
  <scm>
    <connection>scm:git:https://keelsat.org/keelsat.git</connection>
    <developerConnection>scm:git:https://keelsat.org/keelsat.git</developerConnection>
    <url>https://keelsat.org</url>
  </scm>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.keelsat</groupId>
        <artifactId>solver-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.keelsat</groupId>
        <artifactId>solver-heuristics</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.keelsat</groupId>
        <artifactId>solver-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.keelsat</groupId>
        <artifactId>solver-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.keelsat</groupId>
        <artifactId>solver-local</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.keelsat</groupId>
        <artifactId>solver-count</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.keelsat</groupId>
        <artifactId>solver-sat4j</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.keelsat</groupId>
        <artifactId>solver-alloy</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.keelsat</groupId>
        <artifactId>solver-lab</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.keelsat</groupId>
        <artifactId>solver-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.keelsat</groupId>
        <artifactId>solver-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
