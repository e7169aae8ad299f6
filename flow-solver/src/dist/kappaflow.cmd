@echo off
rem Runs an unpacked kappaflow on Windows. JAVA_HOME picks the JVM; KAPPAFLOW_JAVA_OPTS adds flags.
setlocal DisableDelayedExpansion
set "root=%~dp0.."
set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%java%" goto run
if not defined JAVA_HOME for %%j in (java.exe) do if not "%%~$PATH:j"=="" goto run
echo kappaflow: Java was not found. Install a JDK 17 or newer, and point JAVA_HOME at it. 1>&2
exit /b 70

:run
"%java%" "@%root%\lib\jvm.options" "-Dkappaflow.home=%root%" %KAPPAFLOW_JAVA_OPTS% -jar "%root%\kappaflow.jar" %*
if not "%ERRORLEVEL%"=="1" exit /b %ERRORLEVEL%
rem Status 1 is that of a missed check, but also of a JVM that cannot start.
"%java%" "@%root%\lib\jvm.options" %KAPPAFLOW_JAVA_OPTS% --dry-run -jar "%root%\kappaflow.jar" >nul 2>&1 && exit /b 1
exit /b 70
