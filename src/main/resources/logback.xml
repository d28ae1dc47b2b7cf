<configuration>
  <statusListener class="ch.qos.logback.core.status.NopStatusListener"/>
  <conversionRule conversionWord="hidden" class="org.epfd.database.Secrets"/>
  <!-- Prudent mode lets several processes share the file. -->
  <appender name="file" class="ch.qos.logback.core.rolling.RollingFileAppender">
    <prudent>true</prudent>
    <rollingPolicy class="ch.qos.logback.core.rolling.TimeBasedRollingPolicy">
      <fileNamePattern>${epfd.logs:-target/logs}/epfd-%d.log</fileNamePattern>
      <maxHistory>400</maxHistory>
    </rollingPolicy>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %-5level %logger{30} %hidden(%msg%n%ex){}%nopex</pattern>
    </encoder>
  </appender>
  <logger name="org.epfd" level="INFO"/>
  <root level="WARN">
    <appender-ref ref="file"/>
  </root>
</configuration>
