<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gtw</groupId>
    <artifactId>gtw-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gtw-cli</artifactId>
  <description>The gtw command</description>

  <dependencies>
    <dependency>
      <groupId>io.gtw</groupId>
      <artifactId>gtw-loader</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.gtw</groupId>
      <artifactId>gtw-sweep</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.gtw</groupId>
      <artifactId>gtw-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Found as services, as a user's models are. -->
    <dependency>
      <groupId>io.gtw</groupId>
      <artifactId>gtw-models</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
    <!-- Chronicle logs through SLF4J, which complains when it finds no provider. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
