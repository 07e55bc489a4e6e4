using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>
/// Settles what a mapping marks as unproven: the sign of a shortfall, and whether a code means pass or fail. Each
/// is held against the requirement and the capacity in the same file, in the temporary table <c>incoming</c>.
/// </summary>
internal sealed class TestProof(Database database, Layout layout, bool hasCodedVerdicts)
{
    /// <summary>Turns the rows the right way round, or tells why that cannot be known.</summary>
    public List<string> Settle(List<string> notes)
    {
        if (!layout.Mapping.Columns.Values.SelectMany(rules => rules).Any(rule => rule.IsUnproven))
        {
            return [];
        }

        string Given(string column) => layout.Gives(column) ? $"max({column})" : "null::double";

        // The flexibility test forgives 1% or 1 MW, so a test that close proves nothing.
        database.Execute($"""
            create or replace temp view tested as
            select {Given("failed")}::boolean as failed, {Given("shortfall_mw")} as shortfall,
              {Given("available_mw")} as available,
              {Given("requirement_mw")} - {Given("available_mw")} as excess,
              greatest(1, abs({Given("requirement_mw")}) / 100) + 0.1 as slack
            from incoming group by {layout.Table.KeyList}
            """);
        string?[] faults =
        [
            Outcome(),
            Unproven("shortfall_mw") is { } signed ? Sign(signed, notes) : null,
            Unproven("failed") is { } coded ? Meaning(coded, notes) : null,
            Unproven("available_mw") is { } capacity ? Capacity(capacity) : null,
        ];
        database.Execute("drop view tested");
        return [.. faults.OfType<string>().Select(fault => $": {fault}")];
    }

    private string? Unproven(string target)
    {
        var unproven = layout.Rules.GetValueOrDefault(target)?.FirstOrDefault(rule => rule.Rule.IsUnproven);
        return unproven?.Rule.From is [var name, ..] ? name : null;
    }

    private string? Outcome() =>
        !Any("true") || Any("failed is not null or shortfall is not null or excess is not null") ? null
        : MappingAdvice.Extend(layout, "No column that the mapping knows tells whether a test failed.",
            ["columns:", "  shortfall_mw: { from: COLUMN, scale: 1 }  # scale: -1 if a failure is negative"]);

    // If downward amounts were negative, comparing them would turn every pass into a failure.
    private string? Capacity(string column) => !Any("available < 0 and failed is null and shortfall is null") ? null
        : MappingAdvice.Extend(
            layout, $"{column} is negative in places, and nothing in the file tells what its sign means.",
            ["columns:",
                $"  available_mw: {{ from: {column}, scale: 1 }}  # more must mean more room; see where and scale"]);

    private string? Sign(string column, List<string> notes)
    {
        static string Error(int sign) => $"abs(greatest({sign} * shortfall, 0) - greatest(excess, 0))";
        const string isChecked = "shortfall is not null and excess is not null";
        bool Fits(int sign) => !Any($"{isChecked} and {Error(sign)} > slack");
        bool Beats(int sign) => Any($"{isChecked} and {Error(sign)} < {Error(-sign)}");
        bool IsProved(int sign) => Fits(sign) && Beats(sign) && !(Fits(-sign) && Beats(-sign));

        if (!Any("shortfall <> 0") && Fits(1))
        {
            return null;
        }

        if (IsProved(1) || IsProved(-1))
        {
            var (word, sign) = IsProved(1) ? ("positive", "") : ("negative", "-");
            notes.Add($"Requirement and capacity show that {column} is {word} in a failure.");
            database.Execute($"update incoming set shortfall_mw = {sign}shortfall_mw");
            return null;
        }

        return MappingAdvice.Extend(layout, $"The sign of {column} is not known, and {Why(!Fits(1) && !Fits(-1))}.",
            ["columns:", $"  shortfall_mw: {{ from: {column}, scale: 1 }}  # scale: -1 if a failure is negative"]);
    }

    private string? Meaning(string column, List<string> notes)
    {
        const string isClear = "(excess > slack or excess < 0)";
        var (agrees, disagrees) =
            (Any($"{isClear} and failed = (excess > 0)"), Any($"{isClear} and failed <> (excess > 0)"));
        if (!hasCodedVerdicts && !disagrees)
        {
            return null;
        }

        if (hasCodedVerdicts && agrees != disagrees)
        {
            notes.Add(
                $"Requirement and capacity show that a yes or 1 in {column} is a {(agrees ? "failure" : "pass")}.");
            database.Execute($"update incoming set failed = {(agrees ? "" : "not")} failed");
            return null;
        }

        return MappingAdvice.Extend(
            layout,
            $"Which value of {column} means a failure is not known, and {Why(disagrees)}.",
            [
                "columns:",
                $"  failed: {{ from: {column}, translate: {{ VALUE_IF_FAILED: fail, VALUE_IF_PASSED: pass }} }}",
            ]);
    }

    private static string Why(bool isContradicted) => isContradicted
        ? "it does not agree with the file's requirement and capacity"
        : "the file has no requirement and capacity that tell";

    private bool Any(string condition) => database.Scalar<bool>($"select exists (from tested where {condition})");
}
