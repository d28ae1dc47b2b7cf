@echo off
rem Runs epfd. In a checkout it first builds the jar, if that is missing or older than its sources.
setlocal
set "EPFD_ROOT=%~dp0."
set "EPFD_JAVA=java"
if defined JAVA_HOME set "EPFD_JAVA=%JAVA_HOME%\bin\java"
set "EPFD_JAR=%EPFD_ROOT%\lib\epfd.jar"
if exist "%EPFD_JAR%" goto run

set "EPFD_JAR=%EPFD_ROOT%\target\launcher\epfd.jar"
if not exist "%EPFD_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:EPFD_ROOT; $built = (Get-Item -LiteralPath $env:EPFD_JAR).LastWriteTime; if ((@(Get-Item pom.xml) + (Get-ChildItem -Recurse src\main, sql, examples\weekly)).Where({ $_.LastWriteTime -gt $built })) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building epfd... 1>&2
if exist "%EPFD_ROOT%\target\launcher" rmdir /s /q "%EPFD_ROOT%\target\launcher"
pushd "%EPFD_ROOT%"
call mvn --batch-mode --quiet -Dlauncher package 1>&2
popd
if exist "%EPFD_JAR%" goto run
echo epfd: the build failed; it needs Maven and a JDK 17 or later 1>&2
exit /b 1

:run
rem The simulations run faster under the parallel collector. The JVM refuses to be given two.
set "EPFD_GC=-XX:+UseParallelGC"
set | findstr /r /c:"^[A-Z_]*JAVA[A-Z_]*=.*+Use[A-Za-z0-9]*GC" >nul && set "EPFD_GC="
"%EPFD_JAVA%" "-Depfd.install=%EPFD_ROOT%" %EPFD_GC% %JAVA_OPTS% -jar "%EPFD_JAR%" %*
exit /b %ERRORLEVEL%
