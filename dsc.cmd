@echo off
rem Starts dsc. In a checkout it first builds the jar, if that is missing or older than the sources.
rem JAVA_HOME chooses the Java runtime, and DSC_JAVA_OPTS adds options for it.
setlocal
set "DSC_HOME=%~dp0"
set "DSC_JAVA=java"
if defined JAVA_HOME set "DSC_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME where java >nul 2>nul || goto no_java
if defined JAVA_HOME if not exist "%DSC_JAVA%" goto no_java

set "DSC_JAR=%DSC_HOME%dsc.jar"
if not exist "%DSC_HOME%cli\pom.xml" goto start
set "DSC_JAR=%DSC_HOME%cli\target\dsc.jar"
if not exist "%DSC_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:DSC_HOME; $built = (Get-Item -LiteralPath $env:DSC_JAR).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-Item *\src\main, features, fixtures | Get-ChildItem -Recurse); if ($sources | Where-Object LastWriteTimeUtc -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto start

:build
echo dsc: building "%DSC_JAR%" 1>&2
pushd "%DSC_HOME%"
call mvn -B -q -Dquick -Dmaven.test.skip clean package 1>&2 <nul
if errorlevel 1 goto not_built
popd

:start
rem A run is over before the optimising compiler would pay for the core that it takes.
set "DSC_COMPILER=-XX:+TieredCompilation"
for %%c in (run soak verify list report merge compare) do if "%~1"=="%%c" set "DSC_COMPILER=-XX:TieredStopAtLevel=1"
rem Most of the decoder runs once a call: compile it soon, optimise only what is very hot, and reuse warm memory.
for %%c in (decode check benchmark) do if "%~1"=="%%c" set "DSC_COMPILER=-XX:Tier0InvokeNotifyFreqLog=4 -XX:Tier3MinInvocationThreshold=10 -XX:Tier3BackEdgeThreshold=8000 -XX:Tier4InvocationThreshold=200000 -XX:Tier4MinInvocationThreshold=100 -XX:Tier4CompileThreshold=400000 -XX:Tier4BackEdgeThreshold=20000000 -XX:FreqInlineSize=60 -XX:InlineSmallCode=600 -Xmn32m"
"%DSC_JAVA%" -XX:+UseSerialGC %DSC_COMPILER% %DSC_JAVA_OPTS% -jar "%DSC_JAR%" %*
exit /b %errorlevel%

:not_built
popd
echo dsc: the build failed; it needs a JDK and Maven 1>&2
exit /b 3

:no_java
echo dsc: cannot find Java; install Java 17 or newer, or set JAVA_HOME 1>&2
exit /b 3
