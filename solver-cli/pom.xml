<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.keelsat</groupId>
    <artifactId>keelsat</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>solver-cli</artifactId>
  <name>KeelSAT command</name>
  <description>The keelsat command, and the self-contained target/keelsat.jar.</description>

  <dependencies>
    <dependency>
      <groupId>org.keelsat</groupId>
      <artifactId>solver-lab</artifactId>
    </dependency>
    <dependency>
      <groupId>org.keelsat</groupId>
      <artifactId>solver-count</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/keelsat.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <!-- A library keeps only the classes that ours can reach. -->
              <minimizeJar>true</minimizeJar>
              <!-- JSpecify's annotations mean something only under their own names, and no run needs them. -->
              <artifactSet>
                <excludes>
                  <exclude>org.jspecify:*</exclude>
                </excludes>
              </artifactSet>
              <!-- No library may mix with another version on a user's class path. -->
              <relocations>
                <relocation>
                  <pattern>com.google.protobuf</pattern>
                  <shadedPattern>org.keelsat.internal.protobuf</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.oracle.labs.mlrg.olcut</pattern>
                  <shadedPattern>org.keelsat.internal.olcut</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>it.unimi.dsi.fastutil</pattern>
                  <shadedPattern>org.keelsat.internal.fastutil</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>me.tongfei.progressbar</pattern>
                  <shadedPattern>org.keelsat.internal.progressbar</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons</pattern>
                  <shadedPattern>org.keelsat.internal.commons</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.jline</pattern>
                  <shadedPattern>org.keelsat.internal.jline</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.tribuo</pattern>
                  <shadedPattern>org.keelsat.internal.tribuo</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.tukaani.xz</pattern>
                  <shadedPattern>org.keelsat.internal.xz</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>picocli</pattern>
                  <shadedPattern>org.keelsat.internal.picocli</shadedPattern>
                  <!-- Its system properties, such as picocli.ansi, keep their names. -->
                  <includes>
                    <include>picocli.AutoComplete*</include>
                    <include>picocli.CommandLine*</include>
                  </includes>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>org.keelsat:*</artifact>
                  <includes>
                    <include>**</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>META-INF/LICENSE.txt</exclude>
                    <exclude>META-INF/LICENSE</exclude>
                    <exclude>com/**/package-info.class</exclude>
                    <exclude>it/**/package-info.class</exclude>
                    <exclude>org/apache/**/package-info.class</exclude>
                    <exclude>org/tribuo/**/package-info.class</exclude>
                  </excludes>
                </filter>
                <!-- These are the data of phonetic encoders, whose classes are left out. -->
                <filter>
                  <artifact>commons-codec:*</artifact>
                  <excludes>
                    <exclude>org/apache/commons/codec/language/**</exclude>
                  </excludes>
                </filter>
                <!-- The progress bar is given its width, and so never opens a terminal. -->
                <filter>
                  <artifact>org.jline:*</artifact>
                  <includes>
                    <include>org/jline/utils/WCWidth*</include>
                  </includes>
                </filter>
                <!-- Tribuo's trees are never stored in its own format. -->
                <filter>
                  <artifact>com.google.protobuf:*</artifact>
                  <includes>
                    <include>com/google/protobuf/Message.class</include>
                    <include>com/google/protobuf/MessageLite.class</include>
                    <include>com/google/protobuf/Message*OrBuilder.class</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>org.tribuo:*</artifact>
                  <excludes>
                    <exclude>protos/**</exclude>
                    <exclude>org/tribuo/protos/core/**</exclude>
                    <exclude>org/tribuo/*/**/protos/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/LICENSE</resource>
                  <file>${project.basedir}/../LICENSE</file>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.keelsat.cli.Main</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
