@echo off
rem Runs limitload. In a checkout it first builds the program if that is missing or older than its sources.
rem JAVA_HOME chooses the Java, and LIMITLOAD_OPTS holds options for it. See docs\installing.md.
setlocal
set "LIMITLOAD_HOME=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" goto nojava
if not defined JAVA_HOME where /q java || goto nojava

set "JAR=%LIMITLOAD_HOME%lib\limitload.jar"
if exist "%JAR%" goto run

set "JAR=%LIMITLOAD_HOME%app\target\limitload\lib\limitload.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:LIMITLOAD_HOME; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml, cases\*.toml) + @(Get-Item *\src\main | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
where /q mvn || goto nomaven
rem Unlike cd, pushd takes a UNC path: it lends the share a drive letter.
pushd "%LIMITLOAD_HOME%" || exit /b 1
call mvn -B -q -Dquick -Dmaven.test.skip=true package <nul 1>&2
set "BUILT=%ERRORLEVEL%"
popd
if not "%BUILT%"=="0" exit /b 1

:run
rem Started in a UNC folder, as from PowerShell, cmd.exe moves to the Windows folder and keeps no trace of the first.
if /i "%CD%"=="%SystemRoot%" echo limitload: relative paths start from %SystemRoot%, because cmd.exe cannot work in a UNC folder. Give the case and --out in full, or map the share to a drive letter. 1>&2
"%JAVA%" "@%JAR:limitload.jar=jvm.options%" -XX:+UseSerialGC -Djdk.console=java.base %LIMITLOAD_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:nojava
echo limitload: Java was not found. Install Java 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 1

:nomaven
echo limitload: Maven was not found. A checkout needs it to build; an unpacked archive does not. 1>&2
exit /b 1
