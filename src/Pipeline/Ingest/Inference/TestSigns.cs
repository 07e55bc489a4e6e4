namespace RseReports.Pipeline.Ingest.Inference;

/// <summary>
/// Infers what a mapping of test results marks as unproven, by trying every <see cref="Convention"/> on the file. It
/// loads if those that fit agree on which tests failed. An amount on which they differ is left unknown.
/// </summary>
internal sealed class TestSigns(IncomingFile file, bool hasCodedVerdicts)
{
    private static readonly (string Column, Func<Convention, int> Sign, Func<Convention, bool> IsGiven)[] Amounts =
    [
        ("requirement_mw", one => one.Requirement, one => one.RequirementLean is not null),
        ("available_mw", one => one.Capability, one => one.UsualCapabilitySign is not null),
        ("shortfall_mw", one => one.Shortfall, one => one.HasShortfalls),
    ];

    /// <summary>Corrects the signs and verdicts, or records why they cannot be known.</summary>
    public void Infer()
    {
        if (file.Layout.Table.Name != "rse_tests" || !file.Layout.Rules.Keys.Any(file.Layout.IsUnproven))
        {
            return;
        }

        GatherTests();
        if (!file.Any("tested where failed is not null or coalesce(shortfall, requirement - available) is not null"))
        {
            file.Refuse("No column that the mapping knows tells whether a test failed.",
                "columns:", "  shortfall_mw: { from: COLUMN, scale: 1 }  # scale: -1 if a failure is negative");
        }
        else if (OverAndUnder.TryRename(file) && Choose() is { } chosen)
        {
            chosen.ForEach(Apply);
            if (chosen[0][0].Verdict is var verdict && hasCodedVerdicts && chosen.TrueForAll(AgreeOnVerdict))
            {
                file.Notes.Add($"The file's numbers show that a yes or 1 in {file.Layout.NameFor("failed")} is a "
                    + (verdict == 1 ? "failure." : "pass."));
            }
        }
    }

    private static bool AgreeOnVerdict(List<Convention> conventions) =>
        conventions.TrueForAll(one => one.Verdict == conventions[0].Verdict);

    // One row for each test, also from a long layout. Flexibility allows at least the tolerance, and may allow up to
    // the slack, since the file lacks the uncertainty before the diversity benefit.
    private void GatherTests()
    {
        string Given(string column) => file.Layout.Gives(column) ? $"max({column})" : "null::double";
        file.Database.Execute($"""
            create or replace temp table tested as
            select *,
              if(test = 'capacity', 0, greatest(1, uncertainty / 100)) as tolerance,
              0.1 + greatest(1, if(test = 'capacity', abs(requirement) / 100,
                0.03 * greatest(uncertainty, max(abs(requirement)) over (partition by area, test)))) as slack
            from (
              select {file.Layout.Table.KeyList}, min(source_row) as source_row, {Given("failed")}::boolean as failed,
                {Given("shortfall_mw")} as shortfall, {Given("requirement_mw")} as requirement,
                {Given("available_mw")} as available, abs({Given("uncertainty_mw")}) as uncertainty,
                {Given("load_mw")} as load, {Given("base_mw")} as base
              from incoming group by {file.Layout.Table.KeyList})
            """);
    }

    // Upward amounts are as written. A mapping that states the capability's sign fixes the requirement's too.
    private IEnumerable<Convention> Candidates()
    {
        static int[] Signs(bool isOpen) => isOpen ? [1, -1] : [1];
        var layout = file.Layout;
        var isCapabilityOpen = layout.IsUnproven("available_mw");
        var isRequirementOpen =
            layout.IsUnproven("requirement_mw") && (isCapabilityOpen || !layout.Gives("available_mw"));
        var kinds = file.Database.Query(
            "select distinct test, direction from tested", row => (Test: row.GetString(0), Way: row.GetString(1)));
        return from kind in kinds
               from requirement in Signs(isRequirementOpen && kind.Way == "down")
               from capability in Signs(isCapabilityOpen && kind.Way == "down")
               from shortfall in Signs(layout.IsUnproven("shortfall_mw"))
               from verdict in Signs(layout.IsUnproven("failed") && hasCodedVerdicts)
               select new Convention(kind.Test, kind.Way, requirement, capability, shortfall, verdict);
    }

    /// <summary>The conventions that remain for each test and direction; null after a fault.</summary>
    private List<List<Convention>>? Choose()
    {
        var kinds = Convention.Evaluate(file, Candidates()).GroupBy(one => (one.Test, one.Direction))
            .Select(kind => kind.Where(HasCredibleCapability).ToList()).ToList();
        if (kinds.Exists(kind => kind.Count == 0))
        {
            return Refuse("available_mw", name => $"{name} is mostly negative, and nothing tells what that means.");
        }

        // A code means the same in both directions.
        List<Convention> Possible(List<Convention> kind, int verdict) =>
            kind.FindAll(one => one.ImpossibleRow is null && one.Verdict == verdict);
        var verdicts = kinds[0].Select(one => one.Verdict).Distinct()
            .Where(verdict => kinds.TrueForAll(kind => Possible(kind, verdict).Count > 0))
            .GroupBy(verdict => kinds.Sum(kind => Possible(kind, verdict).Min(one => one.UnexplainedFailures)))
            .MinBy(alike => alike.Key);
        if (verdicts is null)
        {
            var row = kinds.Select(kind => kind.TrueForAll(one => one.ImpossibleRow is not null)
                ? kind.Max(one => one.ImpossibleRow) : null).Min();
            return Refuse(file.Layout.IsUnproven("shortfall_mw") ? "shortfall_mw" : "failed", name =>
                $"However its signs are read, {name} does not agree with the file's requirement, capacity or results"
                + (row is null ? "." : $", as at row {row}."));
        }

        var chosen = kinds.ConvertAll(kind => ConventionChooser.Narrow(
            [.. verdicts.SelectMany(verdict => Possible(kind, verdict))],
            kind[0].Direction == "down" ? ConventionChooser.MirrorSign(file, kind[0].Test) : 0));
        return chosen.Find(kind => kind.DistinctBy(one => one.Failures).Count() > 1) is not { } open ? chosen
            : !AgreeOnVerdict(open)
                ? Refuse("failed", name => $"Nothing in the file proves which value of {name} means a failure.")
            : Refuse(Amounts.Last(amount => IsOpen(open, amount.Sign) && amount.IsGiven(open[0])).Column,
                name => $"Nothing in the file proves the sign of {name} in the {open[0].Direction}ward test.");
    }

    // Bid range and ramp capability are seldom below zero. Upward, a verdict or a shortfall can show that they were.
    private bool HasCredibleCapability(Convention convention) => convention.UsualCapabilitySign != -1
        || !file.Layout.IsUnproven("available_mw") || convention is { Direction: "up", HasOutcomes: true };

    private static bool IsOpen(List<Convention> conventions, Func<Convention, int> sign) =>
        conventions.DistinctBy(sign).Count() > 1;

    private List<List<Convention>>? Refuse(string column, Func<string, string> cause)
    {
        var layout = file.Layout;
        string[] ByDirection(string amount) => !layout.Gives(amount) ? [] :
        [
            $"  {amount}:",
            $"    - {{ from: {layout.NameFor(amount)}, where: {{ {layout.NameFor("direction")}: DOWN }}, scale: 1 }}"
                + "  # DOWN as the file spells it; -1 if written as negative",
            $"    - {layout.NameFor(amount)}",
        ];
        var name = layout.NameFor(column);
        file.Refuse(cause(name), ["columns:", .. column switch
        {
            "failed" =>
                [$"  failed: {{ from: {name}, translate: {{ VALUE_IF_FAILED: fail, VALUE_IF_PASSED: pass }} }}"],
            "shortfall_mw" => [$"  shortfall_mw: {{ from: {name}, scale: 1 }}  # scale: -1 if a failure is negative"],
            _ => ByDirection("requirement_mw").Concat(ByDirection("available_mw")),
        }]);
        return null;
    }

    private void Apply(List<Convention> conventions)
    {
        var convention = conventions[0];
        var open = Amounts.Where(amount => amount.IsGiven(convention) && IsOpen(conventions, amount.Sign))
            .Select(amount => amount.Column).ToList();
        List<string> changes = [];
        foreach (var (column, sign, _) in Amounts.Where(amount => amount.IsGiven(convention)))
        {
            var what = $"{file.Layout.NameFor(column)} in the {convention.Direction}ward test";
            if (open.Contains(column))
            {
                changes.Add($"{column} = null");
                file.Warnings.Add($"Nothing proves the sign of {what}, so it is unknown. No verdict depends on it.");
            }
            else if (sign(convention) < 0)
            {
                changes.Add($"{column} = -{column}");
                file.Notes.Add($"The file's numbers show that {what} has the opposite sign, so it is turned round.");
            }
        }

        if (convention.Verdict < 0)
        {
            changes.Add("failed = not failed");
        }

        if (changes.Count > 0)
        {
            file.Change($"""
                update incoming set {string.Join(", ", changes)}
                where test = '{convention.Test}' and direction = '{convention.Direction}'
                """);
        }

        TestVerdicts.Write(file, convention, open);
    }
}
