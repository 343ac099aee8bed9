@echo off
rem Starts the Potency IDE. A .causal file is opened. Other arguments go to Eclipse: "-data FOLDER" names the workspace.
setlocal
set "java=javaw"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\javaw"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
set "study="
if /i "%~x1"==".causal" set "study=%~f1"
start "Potency" "%java%" "-Dpotency.open=%study%" %POTENCY_JAVA_OPTS% -jar "%launcher%" -nosplash %*
