using Cake.Core;
using Cake.Frosting;
using Microsoft.Extensions.DependencyInjection;
using RseReports.Build.Options;

namespace RseReports.Build;

internal static class Program
{
    public static int Main(string[] arguments) =>
        Run(arguments, Environment.CurrentDirectory, new ConsoleLog(Console.Out, Console.Error, ConsoleLog.IsTerminal));

    public static int Run(string[] arguments, string workingFolder, ConsoleLog log)
    {
        var invocation = new Invocation(log);
        invocation.Guard(() =>
        {
            invocation.Line = CommandLine.Parse(arguments, workingFolder);
            var hostCode = new CakeHost()
                .AddAssembly(typeof(Program).Assembly)
                .UseContext<BuildContext>()
                .ConfigureServices(services => services.AddSingleton(invocation).AddSingleton<ICakeReportPrinter, NoReportPrinter>())
                .Run(invocation.Line.HostArguments);
            return hostCode == 0 ? invocation.ExitCode : Invocation.Failed;
        });
        return invocation.ExitCode;
    }
}
