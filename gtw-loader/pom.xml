<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gtw</groupId>
    <artifactId>gtw-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gtw-loader</artifactId>
  <description>Finds, compiles and configures a model, for the command and for sweeps</description>

  <dependencies>
    <dependency>
      <groupId>io.gtw</groupId>
      <artifactId>gtw-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
