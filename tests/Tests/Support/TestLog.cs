using RseReports.Pipeline;

namespace RseReports.Tests.Support;

internal sealed class TestLog : IRunLog
{
    public List<string> Lines { get; } = [];

    public List<string> Warnings { get; } = [];

    public List<(string Name, string Reason)> Stages { get; } = [];

    public void Info(string message) => Lines.Add(message);

    public void Warn(string message) => Warnings.Add(message);

    public void Stage(string name, string reason) => Stages.Add((name, reason));

    public void Progress(long done, long total) => Assert.InRange(done, 0, total);
}
