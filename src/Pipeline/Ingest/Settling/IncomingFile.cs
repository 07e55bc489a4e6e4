using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Settling;

/// <summary>
/// One file's rows in the temporary table <c>incoming</c>, while what only the whole file can tell is settled, and
/// what was found on the way.
/// </summary>
internal sealed class IncomingFile(Database database, Layout layout)
{
    public Database Database => database;

    public Layout Layout => layout;

    public List<string> Notes { get; } = [];

    public List<string> Warnings { get; } = [];

    public List<string> Faults { get; } = [];

    /// <param name="cause">One sentence.</param>
    /// <param name="lines">The lines of mapping that mend it.</param>
    public void Refuse(string cause, params IEnumerable<string> lines) =>
        Faults.Add(MappingAdvice.Extend(layout, cause, lines));

    public bool Any(string rows) => database.Scalar<bool>($"select exists (from {rows})");
}
