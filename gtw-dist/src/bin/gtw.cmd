@echo off
rem Runs the gtw command on Windows, by the rules of config\launch.sh. See docs\install.md.
setlocal EnableExtensions DisableDelayedExpansion
for %%d in ("%~dp0..") do set "root=%%~fd"

if "%~1"=="bench" (
  echo gtw: the benchmarks are not in this archive; run them in a checkout>&2
  exit /b 2
)

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"
set "version="
for /f "tokens=2-4" %%a in ('call "%java%" -fullversion 2^>^&1') do (
  if "%%a %%b"=="full version" set "version=%%~c"
)
set "major=0"
if defined version for /f "delims=.+-" %%m in ("%version%") do set "major=%%m"
if %major% lss 17 (
  echo gtw: "%java%" is not Java 17 or later; set JAVA_HOME to a JDK that is>&2
  exit /b 1
)

set "options=@%root%\config\jvm"
set flags="%options%\always.args" "-XX:CompileCommandFile=%root%\config\jit-commands"
set "given=. %GTW_JAVA_OPTS% %JDK_JAVA_OPTIONS% %JAVA_TOOL_OPTIONS% %_JAVA_OPTIONS%"
set "given=%given:"=%"
call :unless collector +UseSerialGC +UseParallelGC +UseG1GC +UseZGC +UseShenandoahGC +UseEpsilonGC
call :unless heap -Xmn -Xms -Xmx HeapSize NewSize RAMPercentage RAMFraction +AggressiveHeap
if %major% geq 24 set flags=%flags% "%options%\java-24.args"
set program=-cp "%root%\lib\*" io.gtw.cli.Gtw

set "spark="
if "%~1"=="sweep" if defined SPARK_HOME call :find_spark %*
if not defined spark goto classes
set flags=%flags% "%options%\spark.args"
set program=-cp "%spark%\*;%root%\lib\*;%root%\lib\spark\gtw-spark.jar" io.gtw.cli.Gtw
goto run

:classes
rem A JVM ignores a class-data archive once a jar has moved or changed, so its name tells both.
if not defined LOCALAPPDATA goto run
for %%j in ("%root%\lib") do set "built=%%~tj"
set "built=%built:/=-%"
set "cache=%LOCALAPPDATA%\gtw\%root::=%"
set "classes=%cache%\java-%version% %built::=-%.jsa"
if not exist "%classes%" call :archive_classes >nul 2>&1
if exist "%classes%" set flags=%flags% "-XX:SharedArchiveFile=%classes%"

:run
"%java%" %flags% %GTW_JAVA_OPTS% %program% %*
exit /b %errorlevel%

rem An equals sign parts arguments here, so this also finds --spark=MASTER.
:find_spark
shift
if "%~1"=="--spark" set "spark=%SPARK_HOME:"=%\jars"
if not "%~1"=="" goto find_spark
exit /b

rem Adds the options named first, unless the user's own hold one of the words that follow.
:unless
set "name=%1"
:next_word
shift
if "%1"=="" goto add
call set "without=%%given:%1=%%"
if "%without%"=="%given%" goto next_word
exit /b
:add
set flags=%flags% "%options%\%name%.args"
exit /b

rem An empty archive records that this JVM cannot make one.
:archive_classes
mkdir "%cache%"
if not exist "%cache%" exit /b
set "partial=%classes%.%random%.partial"
rem The JIT is off: JDK 17 archives a method that waits for it as waiting, and never compiles it.
"%java%" %flags% -Xint "-XX:ArchiveClassesAtExit=%partial%" %program% run phold --end 20 --workers 2 <nul
if not exist "%partial%" type nul >"%partial%"
move /y "%partial%" "%classes%"
exit /b
