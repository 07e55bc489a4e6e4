using RseReports.Pipeline.Ingest.Reading;

namespace RseReports.Pipeline.Ingest.Mappings;

/// <summary>Works out the <see cref="Reshape"/> that a mapping and a header call for.</summary>
internal static class Reshaping
{
    /// <param name="hasColumn">Whether the file or a rule gives a target without reshaping.</param>
    public static Reshape For(Mapping mapping, RawRow header, Func<string, bool> hasColumn)
    {
        var table = mapping.Table!;
        var isOfTests = table.Name == "rse_tests";
        var reshape = Reshape.None;
        if (mapping.Across is { } quantity && table.Minutes is not null && table.Column(quantity) is not null
            && HourColumns.Across(header, quantity) is { } hours)
        {
            reshape = hours with { Keys = ["across"] };
        }
        else if (isOfTests && mapping.Signature is null && !hasColumn("test") && !hasColumn("direction"))
        {
            reshape = TestColumns.In(header) ?? reshape;
        }

        bool Lacks(string target) => !reshape.Targets.Contains(target) && !hasColumn(target);
        Reshape With(string target, IEnumerable<string> values, string key) => reshape.Times(
            new Reshape([target], [.. values.Select(value => (AddedCell[])[new(value)])]) { Keys = [key] });

        // A table with one key is a list of such things, and no file is that for want of the key.
        var open = Mapping.Targets(table).Where(target => table.Keys.Count() > 1 || target != table.KeyList);
        foreach (var target in open.Where(mapping.Constants.ContainsKey).Where(Lacks))
        {
            reshape = With(target, mapping.Constants[target], Mapping.ConstantKey + target);
        }

        // A row with a column for each test lists the passed ones too.
        return isOfTests && mapping is { ListedDays: not null, Signature: null } && Lacks("failed")
            && !reshape.Moved.Any()
            ? With("failed", ["Fail"], "unlisted")
            : reshape;
    }
}
