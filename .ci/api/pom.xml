<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.itinerarybench</groupId>
  <artifactId>api</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>Compares the public classes of the jars in the properties old.jar and new.jar</description>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersion><file><path>${old.jar}</path></file></oldVersion>
          <newVersion><file><path>${new.jar}</path></file></newVersion>
          <parameter>
            <includes>
              <include>org.itinerarybench.solvers</include>
              <include>org.itinerarybench.inputs</include>
              <include>org.itinerarybench.datasets</include>
              <include>org.itinerarybench.reports</include>
            </includes>
            <includeExclusively>true</includeExclusively>
            <skipPomModules>false</skipPomModules>
            <ignoreMissingClasses>true</ignoreMissingClasses>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
