using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Settling;

/// <summary>
/// One file's rows under the name <c>incoming</c>, while what only the whole file can tell is settled, and
/// what was found on the way.
/// </summary>
internal sealed class IncomingFile(Database database, Layout layout)
{
    private bool isTable;

    public Database Database => database;

    public Layout Layout => layout;

    public List<string> Notes { get; } = [];

    public List<string> Warnings { get; } = [];

    public List<string> Faults { get; } = [];

    /// <param name="cause">One sentence.</param>
    /// <param name="lines">The lines of mapping that mend it.</param>
    public void Refuse(string cause, params IEnumerable<string> lines) =>
        Faults.Add(MappingAdvice.Extend(layout, cause, lines));

    /// <summary>Runs SQL that changes <c>incoming</c>. Most files need none, so it is a view until then.</summary>
    public void Change(string sql)
    {
        database.Execute(isTable ? sql : $"""
            create temp table joined as from incoming; drop view incoming; alter table joined rename to incoming;
            {sql}
            """);
        isTable = true;
    }

    public void Drop() => database.Execute($"drop {(isTable ? "table" : "view")} incoming");

    public bool Any(string rows) => database.Scalar<bool>($"select exists (from {rows})");
}
