// Hands `dotnet cake` over to the program in build/, with its arguments and exit code, and builds it first if need be.
// Directory.Build.props gives this build its own folder and settings.
using System.Diagnostics;
using System.Security.Cryptography;
using Dir = System.IO.Directory;
using IOFile = System.IO.File;

const string Artifacts = ".cake/build", Output = Artifacts + "/bin/Build/release", Record = Artifacts + "/files.txt";

using (Lock(".cake/build.lock"))
{
    BuildIfChanged();
}

var options = System.Environment.GetCommandLineArgs().Skip(1).Where(argument => argument != "build.cake");
System.Environment.Exit(Dotnet([$"{Output}/RseReports.Build.dll", .. options]));

void BuildIfChanged()
{
    var sources = new[] { "build", "src", "reports", "data/mappings" }.SelectMany(FilesBelow)
        .Concat(Dir.GetFiles(".", "Directory.*")).Concat(["global.json", "build.cake"]).ToList();
    var inputs = sources.ConvertAll(file => $"{Describe(file)}\t{Hash(file)}");
    Dotnet(["--list-sdks"], inputs.Add);
    IEnumerable<string> State() => inputs.Concat(FilesBelow(Output).Select(Describe));

    var changes = State().ToHashSet();
    changes.SymmetricExceptWith(IOFile.Exists(Record) ? IOFile.ReadAllLines(Record) : []);
    if (changes.Count == 0)
    {
        return;
    }

    // MSBuild goes by file times, so it is trusted only with files that are newer than the last successful build.
    var newer = sources.Where(file => IOFile.GetLastWriteTimeUtc(file) > IOFile.GetLastWriteTimeUtc(Record)).ToList();
    var isIncremental = changes.All(line => newer.Contains(line.Split('\t')[0]));
    Dir.CreateDirectory(Artifacts);
    IOFile.Delete(Record);
    if (!isIncremental)
    {
        Dir.Delete(Artifacts, recursive: true);
    }

    Console.Error.WriteLine("Building RseReports. Later runs skip this until the source changes.");
    var exitCode = Dotnet(
        ["build", "build/Build.csproj", "--configuration", "Release", "--nologo", "-maxCpuCount:1", "-p:ForCake=true"],
        Console.Error.WriteLine);
    if (exitCode != 0)
    {
        System.Environment.Exit(exitCode);
    }

    IOFile.WriteAllLines(Record, State());
}

IEnumerable<string> FilesBelow(string folder) => !Dir.Exists(folder) ? [] : Dir.GetFileSystemEntries(folder)
    .Where(path => System.IO.Path.GetFileName(path) is not ("bin" or "obj" or ['.', ..]))
    .SelectMany(path => Dir.Exists(path) ? FilesBelow(path) : [path]);

string Describe(string file) => $"{file}\t{new FileInfo(file).Length}\t{IOFile.GetLastWriteTimeUtc(file).Ticks}";

string Hash(string file) => Convert.ToHexString(SHA256.HashData(IOFile.ReadAllBytes(file)));

// Waits while another run builds. The codes mean "in use" on Linux, Windows and macOS.
FileStream Lock(string file)
{
    Dir.CreateDirectory(".cake");
    for (var attempt = 1; ; attempt++)
    {
        try
        {
            return IOFile.Open(file, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException error) when ((error.HResult & 0xFFFF) is 11 or 32 or 35)
        {
            Console.Error.Write(attempt == 10 ? "Waiting for another run to build RseReports.\n" : "");
            System.Threading.Thread.Sleep(200);
        }
    }
}

// Ctrl-C reaches the child too, so wait for it to say what it left. With no reader, the child keeps our output.
int Dotnet(string[] arguments, Action<string> read = null)
{
    ConsoleCancelEventHandler wait = (_, press) => press.Cancel = true;
    Console.CancelKeyPress += wait;
    var child = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = read != null });
    while (read != null && child.StandardOutput.ReadLine() is { } line)
    {
        read(line);
    }

    child.WaitForExit();
    Console.CancelKeyPress -= wait;
    return child.ExitCode;
}
