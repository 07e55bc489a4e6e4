using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Inference;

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

    public List<Question> Questions { get; } = [];

    /// <summary>How many codes for no value were made unknown.</summary>
    public int UnknownValues { get; set; }

    /// <summary>For tests: the shortfall in SQL, from the columns that the file has.</summary>
    public string Shortfall =>
        $"coalesce({Column("shortfall_mw")}, {Column("requirement_mw")} - {Column("available_mw")})";

    public string HasFailed => $"coalesce({Column("failed")}, {Shortfall} > 0)";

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

    /// <summary>The first row that meets a condition; null if none does.</summary>
    public int? FirstRow(string condition) =>
        database.Query($"select min(source_row) from incoming where {condition}", row => row[0] as int?)[0];

    private string Column(string name) => layout.Gives(name) ? name : "null";
}
