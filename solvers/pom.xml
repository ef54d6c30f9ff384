<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.itinerarybench</groupId>
    <artifactId>itinerary-bench</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>solvers</artifactId>
  <description>The problem, the Solver API and the algorithms</description>

  <properties>
    <!-- These tests compute for long enough to need the optimising compiler. -->
    <test.jvm>-XX:+UseSerialGC</test.jvm>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
