using RseReports.Pipeline.Ingest.Loading;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Questions;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Inference;

/// <summary>
/// One file's rows, named <c>incoming</c> in SQL, before they are stored. Inference that needs the whole file changes
/// them here, and collects its notes, warnings, faults and questions.
/// </summary>
internal sealed class IncomingFile(IncomingRows rows, Layout layout)
{
    private bool isTable;

    /// <summary>Using it takes the file out of its batch, which is slow for a small file.</summary>
    public Database Database => rows.Isolate();

    public bool HasLongRows => rows.HasLongRows;

    public Layout Layout => layout;

    public List<string> Notes { get; } = [];

    public List<string> Warnings { get; } = [];

    public List<string> Faults { get; } = [];

    public List<Question> Questions { get; } = [];

    /// <summary>How many codes for no value were made unknown.</summary>
    public int UnknownValues { get; set; }

    /// <param name="cause">One sentence.</param>
    /// <param name="lines">The lines of mapping that mend it.</param>
    public void Refuse(string cause, params IEnumerable<string> lines) =>
        Faults.Add(MappingAdvice.Extend(layout, cause, lines));

    /// <summary>Runs SQL that changes <c>incoming</c>. Most files need none, so it is a view until then.</summary>
    public void Change(string sql)
    {
        Database.Execute(isTable ? sql : $"""
            create temp table joined as from incoming; drop view incoming; alter table joined rename to incoming;
            {sql}
            """);
        isTable = true;
    }

    public void Drop()
    {
        if (rows.IsIsolated)
        {
            Database.Execute($"drop {(isTable ? "table" : "view")} incoming");
            rows.Drop();
        }
    }

    public bool Any(string from) => Database.Scalar<bool>($"select exists (from {from})");

    /// <summary>The first row that meets a condition; null if none does.</summary>
    public int? FirstRow(string condition) =>
        Database.Query($"select min(source_row) from incoming where {condition}", row => row[0] as int?)[0];

    /// <summary>A column in SQL, or null if the file lacks it.</summary>
    public string Column(string name) => layout.Gives(name) ? name : "null";
}
