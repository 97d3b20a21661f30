@echo off
rem Starts Monami on Windows from the jars in ..\lib, with the Java in ..\runtime. UNTRIED.
rem MONAMI_OPTS adds options for the JVM, such as -Xmx8g. The script 'monami' explains the others.
setlocal
set "MONAMI_ROOT=%~dp0.."

rem An archive that was built on another system has no Java for this one.
set "MONAMI_JAVA=%MONAMI_ROOT%\runtime\bin\java.exe"
if not exist "%MONAMI_JAVA%" set "MONAMI_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%MONAMI_JAVA%" (
  echo monami needs Java 25 or later. Get it from https://adoptium.net, and set JAVA_HOME to it. 1>&2
  exit /b 2
)

"%MONAMI_JAVA%" --add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED -XX:+UseSerialGC ^
  -Xms48m -Xmn24m -XX:MaxRAMPercentage=90 -XX:MinHeapFreeRatio=5 -XX:MaxHeapFreeRatio=15 ^
  -XX:-UsePerfData -Xlog:disable -Djava.awt.headless=true -XX:ObjectAlignmentInBytes=64 ^
  -cp "%MONAMI_ROOT%\lib\*" %MONAMI_OPTS% org.monami.cli.Monami %*
exit /b %ERRORLEVEL%
