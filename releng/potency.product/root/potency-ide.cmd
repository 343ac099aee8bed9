@echo off
rem Starts the Potency IDE. A .causal file is opened. Other arguments go to Eclipse: "-data FOLDER" names the workspace.
setlocal
set "java=javaw"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\javaw"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
set "study="
if /i "%~x1"==".causal" set "study=%~f1"
set "next=%TEMP%\potency-%RANDOM%%RANDOM%.txt"
set "again="

rem Eclipse asks for a restart by the exit codes 23 and 24, and may leave the next workspace in a file.
:run
"%java%" "-Dpotency.open=%study%" "-Dpotency.next=%next%" "-Declipse.vm=%java%" %POTENCY_JAVA_OPTS% -jar "%launcher%" -nosplash %* %again%
if not %errorlevel%==23 if not %errorlevel%==24 exit /b %errorlevel%
set "study="
if exist "%next%" for /f "usebackq delims=" %%w in ("%next%") do set again=-data "%%w"
if exist "%next%" del "%next%"
goto run
