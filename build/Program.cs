namespace RseReports.Build;

internal static class Program
{
    public static int Main(string[] arguments) => new Cake.Frosting.CakeHost().Run(arguments);
}
