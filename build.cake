// Hands `dotnet cake` over to the program in build/, with its arguments and exit code.
var options = System.Environment.GetCommandLineArgs().Skip(1).Where(argument => argument != "build.cake");
var run = new[] { "run", "--project", "build/Build.csproj", "--configuration", "Release", "--" };

// Ctrl-C reaches the program too. Wait for it to say what it left.
System.Console.CancelKeyPress += (_, press) => press.Cancel = true;
var program = System.Diagnostics.Process.Start("dotnet", run.Concat(options));
program.WaitForExit();
System.Environment.Exit(program.ExitCode);
