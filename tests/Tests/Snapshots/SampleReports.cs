using RseReports.Tests.Support;

namespace RseReports.Tests.Snapshots;

/// <summary>The four reports of a small synthetic market, each made once through the command line.</summary>
public sealed class SampleReports : IDisposable
{
    private readonly Dictionary<string, string> pdfs = [];

    internal Workplace Place { get; } = SharedSetUp.SmallSample.Copy();

    public string Pdf(string target) => pdfs.TryGetValue(target, out var pdf)
        ? pdf
        : pdfs[target] = Place.Run($"--target={target} --strict").Succeeded().LastLine;

    public string Folder(string target) => Path.GetDirectoryName(Pdf(target));

    public void Dispose() => Place.Dispose();
}
