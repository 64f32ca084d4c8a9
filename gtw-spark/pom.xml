<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.gtw</groupId>
    <artifactId>gtw-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gtw-spark</artifactId>
  <description>Sweeps on Apache Spark</description>

  <dependencies>
    <!-- It comes first, so that of a library that both use, Spark's version wins. -->
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.gtw</groupId>
      <artifactId>gtw-sweep</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.gtw</groupId>
      <artifactId>gtw-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>"@${project.basedir}/../config/jvm/spark.args" -XX:TieredStopAtLevel=1</argLine>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Gathers Spark's jars for the launcher, where no SPARK_HOME has them. -->
    <profile>
      <id>spark-jars</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <configuration>
              <excludeGroupIds>io.gtw</excludeGroupIds>
            </configuration>
            <executions>
              <execution>
                <configuration>
                  <includeScope>compile</includeScope>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
