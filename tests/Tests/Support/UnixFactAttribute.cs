namespace RseReports.Tests.Support;

/// <summary>A test of what a Windows user lacks: signals, modes, links or free file names.</summary>
public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "This needs Linux or macOS." : null;
}
