@echo off
rem Runs Maven: the installed one if it is new enough, else the one pinned in .mvn\maven.properties,
rem which is fetched once. Needs a JDK, 17 or later.
rem   MVNW_REPOURL     the repository to fetch Maven from (https:, http: or file:); Maven Central if unset
rem   MVNW_USERNAME    with MVNW_PASSWORD, the login for that repository; else the one in its address
rem   MAVEN_USER_HOME  where to keep it; .m2 in the user's profile if unset
setlocal

rem The plugins in pom.xml need Maven 3.6.3.
set "MVNW_FOUND=0"
for /f "tokens=3-5 delims=.- " %%a in ('mvn.cmd -B -v 2^>nul ^| findstr /c:"Apache Maven"') do set /a "MVNW_FOUND=%%a*1000000+%%b*1000+%%c"
for %%m in (mvn.cmd) do set "MVNW_COMMAND=%%~$PATH:m"
if %MVNW_FOUND% geq 3006003 goto run

for /f "usebackq tokens=1,2 delims==" %%a in ("%~dp0.mvn\maven.properties") do if "%%a"=="version" set "MVNW_PINNED=%%b"
if not defined MAVEN_USER_HOME set "MAVEN_USER_HOME=%USERPROFILE%\.m2"
set "MVNW_MAVEN=%MAVEN_USER_HOME%\wrapper\keelsat\apache-maven-%MVNW_PINNED%"
set "MVNW_COMMAND=%MVNW_MAVEN%\bin\mvn.cmd"
if exist "%MVNW_COMMAND%" goto run

set "MVNW_JAVA=java"
if defined JAVA_HOME set "MVNW_JAVA=%JAVA_HOME%\bin\java"
"%MVNW_JAVA%" "%~dp0.mvn\FetchMaven.java" "%~dp0.mvn\maven.properties" "%MVNW_MAVEN%"
if errorlevel 1 exit /b 1

:run
call "%MVNW_COMMAND%" %*
exit /b %ERRORLEVEL%
