using RseReports.Tests.Support;

namespace RseReports.Tests.Snapshots;

/// <summary>The four reports of a small synthetic market, each made once through the command line.</summary>
public sealed class SampleReports : IDisposable
{
    private readonly Dictionary<string, string> pdfs = [];

    public SampleReports() => Place.Run("--target=SampleData --areas=3 --months=3").Succeeded();

    internal Workplace Place { get; } = new();

    public string Pdf(string target) => pdfs.TryGetValue(target, out var pdf)
        ? pdf
        : pdfs[target] = Place.Run($"--target={target} --strict").Succeeded().LastLine;

    public string Folder(string target) => Path.GetDirectoryName(Pdf(target));

    public void Dispose() => Place.Dispose();
}
