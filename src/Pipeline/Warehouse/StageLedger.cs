using System.Text.Json;

namespace RseReports.Pipeline.Warehouse;

/// <summary>What each stage was last made from, as named content hashes.</summary>
internal sealed class StageLedger
{
    private readonly Database database;
    private readonly Dictionary<string, string> recorded;

    public StageLedger(Database database)
    {
        this.database = database;
        database.Execute("create table if not exists main.stages (stage varchar, made_from varchar)");
        recorded = database.Query("from main.stages", row => (row.GetString(0), row.GetString(1))).ToDictionary();
    }

    public IReadOnlyDictionary<string, string>? MadeFrom(string stage) =>
        recorded.TryGetValue(stage, out var json) ? JsonSerializer.Deserialize<Dictionary<string, string>>(json) : null;

    /// <summary>Why the stage must run; null when it is up to date.</summary>
    public string? ReasonToRun(string stage, IReadOnlyDictionary<string, string> madeFrom)
    {
        if (MadeFrom(stage) is not { } before)
        {
            return "first run";
        }

        var changed = madeFrom.Keys.Union(before.Keys)
            .Where(part => madeFrom.GetValueOrDefault(part) != before.GetValueOrDefault(part))
            .Order(StringComparer.Ordinal)
            .ToList();
        return changed.Count == 0 ? null : $"{Wording.Some(changed, 4)} changed";
    }

    public void Record(string stage, IReadOnlyDictionary<string, string> madeFrom)
    {
        var json = JsonSerializer.Serialize(madeFrom);
        database.Execute("delete from main.stages where stage = $stage", ("stage", stage));
        database.Execute("insert into main.stages values ($stage, $json)", ("stage", stage), ("json", json));
        recorded[stage] = json;
    }
}
