@echo off
rem Runs KeelSAT from this checkout, and builds it first if the jar is missing or stale.
rem JAVA_HOME chooses the JDK; JAVA_OPTS is passed to it, as in set JAVA_OPTS=-Xmx8g.
setlocal
for %%R in ("%~dp0..") do set "KEELSAT_ROOT=%%~fR"
set "KEELSAT_JAR=%KEELSAT_ROOT%\solver-cli\target\keelsat.jar"
set "KEELSAT_JAVA=java"
if defined JAVA_HOME set "KEELSAT_JAVA=%JAVA_HOME%\bin\java.exe"

if not exist "%KEELSAT_JAR%" goto build
powershell -NoProfile -NonInteractive -Command "$built = (Get-Item -LiteralPath $env:KEELSAT_JAR).LastWriteTime; Set-Location -LiteralPath $env:KEELSAT_ROOT; $sources = @(Get-Item pom.xml); foreach ($m in 'api','heuristics','core','local','count','lab','cli') { $sources += Get-Item ('solver-' + $m + '\pom.xml'); $sources += Get-ChildItem -Recurse ('solver-' + $m + '\src\main') }; if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 3 }" <nul >nul 2>nul
if not "%ERRORLEVEL%"=="3" goto run

:build
echo keelsat: building "%KEELSAT_JAR%" 1>&2
if exist "%KEELSAT_JAR%" del "%KEELSAT_JAR%"
pushd "%KEELSAT_ROOT%"
call .\mvnw.cmd -B -q -Dquick -DskipTests -pl solver-cli -am package <nul 1>&2
set "KEELSAT_BUILD=%ERRORLEVEL%"
popd
if "%KEELSAT_BUILD%"=="0" goto run
echo keelsat: error: the build failed 1>&2
exit /b 1

:run
"%KEELSAT_JAVA%" %JAVA_OPTS% -jar "%KEELSAT_JAR%" %*
exit /b %ERRORLEVEL%
