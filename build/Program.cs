using System.Reflection;
using Cake.Core;
using Cake.Core.Configuration;
using Cake.Frosting;
using Microsoft.Extensions.DependencyInjection;
using RseReports.Build.Options;

namespace RseReports.Build;

internal static class Program
{
    public static int Main(string[] arguments)
    {
        // Some of the pool's threads only wait for others, and the pool would count each of them as a busy core.
        ThreadPool.GetMinThreads(out var workers, out var ports);
        ThreadPool.SetMinThreads(workers + 4, ports);
        var log = new ConsoleLog(Console.Out, Console.Error, ConsoleLog.IsTerminal);
        return Run(arguments, Environment.CurrentDirectory, log);
    }

    public static int Run(string[] arguments, string workingFolder, ConsoleLog log)
    {
        var invocation = new Invocation(log);
        invocation.Guard(() =>
        {
            invocation.Line = CommandLine.Parse(arguments, workingFolder);
            return Host(invocation).Run(invocation.Line.HostArguments) == 0 ? invocation.ExitCode : Invocation.Failed;
        });
        return invocation.ExitCode;
    }

    private static CakeHost Host(Invocation invocation)
    {
        var host = new CakeHost()
            .UseContext<BuildContext>()
            .ConfigureServices(services => services
                .AddSingleton(invocation)
                .AddSingleton<ICakeReportPrinter, NoReportPrinter>()
                // The host needs nothing from cake.config, and its reader is stricter than ours.
                .AddSingleton<ICakeConfiguration>(new CakeConfiguration(new Dictionary<string, string>())));

        // Cake looks for tasks in the entry assembly by itself, and refuses to find them twice.
        var tasks = typeof(Program).Assembly;
        return Assembly.GetEntryAssembly() == tasks ? host : host.AddAssembly(tasks);
    }
}
