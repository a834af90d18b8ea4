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

  <artifactId>tepui-gl-tests</artifactId>
  <description>Tests of GL behaviour through the public API.</description>

  <properties>
    <tepui.unpublished>true</tepui.unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tepui</groupId>
      <artifactId>tepui-generator</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tepui</groupId>
      <artifactId>tepui-junit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tepui</groupId>
      <artifactId>tepui-jogl-bridge</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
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
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>--add-modules jdk.incubator.vector -Djava.awt.headless=true</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- The same tests again on llvmpipe, which shows that what they expect is right. -->
      <id>peers</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>llvmpipe</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <jvm>${project.basedir}/src/test/xvfb/bin/java</jvm>
                  <environmentVariables>
                    <REAL_JAVA>${java.home}/bin/java</REAL_JAVA>
                    <LIBGL_ALWAYS_SOFTWARE>1</LIBGL_ALWAYS_SOFTWARE>
                    <GALLIUM_DRIVER>llvmpipe</GALLIUM_DRIVER>
                  </environmentVariables>
                  <systemPropertyVariables>
                    <tepui.backend>jogl</tepui.backend>
                  </systemPropertyVariables>
                  <excludedGroups>tepui</excludedGroups>
                  <reportNameSuffix>llvmpipe</reportNameSuffix>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
