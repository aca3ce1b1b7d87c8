@echo off
rem The plinth command of the installed app.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\..\Plinth.exe" "%~dp0..\app.asar\dist\main\cli.js" %*
exit /b %ERRORLEVEL%
