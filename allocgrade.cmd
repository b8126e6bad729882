@echo off
rem Runs allocgrade on Windows. In a source checkout, it builds the product first if need be.
rem It reads JAVA_HOME, ALLOCGRADE_JAVA_OPTS and ALLOCGRADE_CACHE, as the allocgrade script does.
setlocal EnableExtensions DisableDelayedExpansion
set "AG_HOME=%~dp0"
set "AG_ADVICE=Install a JDK, 17 or newer, and set JAVA_HOME to it."

set "AG_JAVA="
for %%J in (java.exe) do set "AG_JAVA=%%~$PATH:J"
if defined JAVA_HOME set "AG_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%AG_JAVA%" goto no_java

rem A match means Java 17 or newer, with a compiler.
"%AG_JAVA%" --list-modules 2>nul | findstr /r "^jdk\.compiler@1[7-9] ^jdk\.compiler@[2-9][0-9]" >nul
if errorlevel 1 goto no_jdk

set "AG_JAR=%AG_HOME%lib\allocgrade.jar"
if not exist "%AG_HOME%harness\dist\pom.xml" goto run
set "AG_JAR=%AG_HOME%harness\dist\target\allocgrade.jar"
if not exist "%AG_HOME%harness\dist\target" mkdir "%AG_HOME%harness\dist\target"
if not exist "%AG_HOME%harness\dist\target" goto not_writable

rem A file that is open for writing cannot be opened again, which makes it a lock.
set "AG_TRIES=0"
:lock
set "AG_BUILD="
8>&2 2>nul (9>"%AG_HOME%harness\dist\target\build.windows.lock" call :build_if_stale 2>&8)
if "%AG_BUILD%"=="done" goto run
if "%AG_BUILD%"=="failed" goto build_failed
set /a AG_TRIES+=1
if %AG_TRIES% gtr 900 goto not_writable
powershell -NoProfile -Command "Start-Sleep 1"
goto lock

:run
if not exist "%AG_JAR%" goto no_jar
set "AG_CACHE=%LOCALAPPDATA%\allocgrade"
if defined ALLOCGRADE_CACHE set "AG_CACHE=%ALLOCGRADE_CACHE%"
if not exist "%AG_CACHE%" mkdir "%AG_CACHE%" 2>nul
"%AG_JAVA%" -XX:TieredStopAtLevel=1 -XX:C1MaxInlineSize=12 -XX:+UseSerialGC -Xmx512m -XX:MaxNewSize=32m -XX:-UsePerfData ^
  -Xshare:auto -Xlog:disable -XX:+DisplayVMOutputToStderr %ALLOCGRADE_JAVA_OPTS% ^
  "-Dallocgrade.cache=%AG_CACHE%\." -jar "%AG_JAR%" %*
exit /b %ERRORLEVEL%

:build_if_stale
set "AG_BUILD=failed"
pushd "%AG_HOME%"
if not exist "%AG_JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:AG_JAR).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, allocgrade, allocgrade.cmd, harness\*\pom.xml) + @(Get-Item rubrics, reference\src\main, harness\*\src\main | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 1 }"
if not errorlevel 1 goto built
:build
>&2 echo allocgrade: building, which is needed only after a change...
if exist "%AG_JAR%" del "%AG_JAR%"
for /d %%M in (harness\*) do if exist "%%M\target\launcher" rmdir /s /q "%%M\target\launcher"
call mvn -B -q -Dquick -Dmaven.test.skip -Dassembly.skipAssembly "-Dallocgrade.build=target/launcher" -pl harness/dist -am package <nul 1>&2
if errorlevel 1 goto leave_build
:built
set "AG_BUILD=done"
:leave_build
popd
exit /b 0

:no_java
>&2 echo allocgrade: a JDK is needed, but neither JAVA_HOME nor PATH leads to java.exe. %AG_ADVICE%
exit /b 3
:no_jdk
>&2 echo allocgrade: a JDK is needed, but "%AG_JAVA%" is too old or only a JRE. %AG_ADVICE%
exit /b 3
:no_jar
>&2 echo allocgrade: "%AG_JAR%" is missing. Keep this script beside its lib folder.
exit /b 3
:not_writable
>&2 echo allocgrade: cannot build, because "%AG_HOME%" is not writable or another build is stuck.
exit /b 3
:build_failed
>&2 echo allocgrade: the build failed. It needs Maven on PATH; the messages above say more.
exit /b 3
