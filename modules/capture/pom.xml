<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tepui</groupId>
    <artifactId>tepui-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>tepui-capture</artifactId>
  <description>Records a program's calls, replays them, and finds where two backends differ.</description>

  <dependencies>
    <dependency>
      <groupId>org.tepui</groupId>
      <artifactId>tepui-generator</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.tepui</groupId>
      <artifactId>tepui-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tepui</groupId>
      <artifactId>tepui-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tepui</groupId>
      <artifactId>tepui-swrast</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>generate</id>
            <phase>generate-sources</phase>
            <configuration>
              <mainClass>org.tepui.generator.capture.CaptureGenerator</mainClass>
              <arguments>
                <argument>${tepui.root}/src/table</argument>
                <argument>${project.build.directory}/generated-sources/table</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Fuzzes the reader or the replayer with Jazzer; see docs/capture.md. -->
      <id>fuzz-capture</id>
      <properties>
        <fuzz.target>Replay</fuzz.target>
        <fuzz.seconds>1200</fuzz.seconds>
        <fuzz.seed>src/test/resources/org/tepui/capture/sample.tcap</fuzz.seed>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>seed</id>
                <phase>test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>-cp %classpath org.tepui.capture.format.FuzzInputs target/corpus
                    src/test/resources/org/tepui/capture/every-function.tcap "${fuzz.seed}"</commandlineArgs>
                </configuration>
              </execution>
              <execution>
                <id>fuzz</id>
                <phase>test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <workingDirectory>target</workingDirectory>
                  <commandlineArgs>-Xmx512m -Dtepui.threads=1 -cp %classpath com.code_intelligence.jazzer.Jazzer
                    --target_class=org.tepui.capture.format.${fuzz.target}Fuzzer
                    --instrumentation_includes=org.tepui.capture.**
                    -max_total_time=${fuzz.seconds} -max_len=2048 -timeout=60 corpus</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
