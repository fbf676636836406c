@echo off
rem Runs Contractum from the release archive. CONTRACTUM_JAVA_OPTS adds JVM flags.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -XX:MaxRAMPercentage=50 -Dfile.encoding=UTF-8 --enable-native-access=ALL-UNNAMED ^
  -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow ^
  %CONTRACTUM_JAVA_OPTS% -jar "%~dp0contractum.jar" %*
exit /b %ERRORLEVEL%
