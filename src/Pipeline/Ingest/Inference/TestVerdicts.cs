namespace RseReports.Pipeline.Ingest.Inference;

/// <summary>Writes each test's outcome where its rows, with their signs corrected, would suggest another.</summary>
internal static class TestVerdicts
{
    /// <param name="unknown">The amounts whose sign is not proved, and which were emptied.</param>
    public static void Write(IncomingFile file, Convention convention, IReadOnlyList<string> unknown)
    {
        var shortfall = unknown.Contains("shortfall_mw") ? "null" : "short";
        var excess = unknown.Any(column => column != "shortfall_mw") ? "null" : "excess";
        var isSameTest = string.Join(
            " and ", file.Layout.Table.Keys.Select(key => $"incoming.{key.Name} = judged.{key.Name}"));

        // A flexibility row of zeros that says Fail does not tell whose failure it was.
        file.Change($"""
            create or replace temp table judged as
            select {file.Layout.Table.KeyList}, outcome, said, greatest({shortfall}, {excess}, 0) as floored,
              outcome <> coalesce(said, coalesce({shortfall}, {excess}) > 0, not outcome) as is_restated,
              outcome and (coalesce({shortfall}, {excess}) < 0 or ({shortfall} = 0 and {excess} > 0)) as is_floored,
              coalesce(said and not outcome and requirement = 0 and available = 0, false) as is_blank
            from {Convention.Rows([convention])};
            alter table incoming add column if not exists failed boolean;
            alter table incoming add column if not exists shortfall_mw double;
            alter table incoming add column if not exists requirement_mw double;
            alter table incoming add column if not exists available_mw double;
            update incoming set failed = outcome from judged where is_restated and {isSameTest};
            update incoming set shortfall_mw = floored from judged where is_floored and {isSameTest};
            update incoming set failed = null, shortfall_mw = null, requirement_mw = null, available_mw = null
              from judged where is_blank and {isSameTest};
            """);
        var (spared, blank) = file.Database.Query(
            "select count(*) filter (said and not outcome and not is_blank), count(*) filter (is_blank) from judged",
            row => (row.GetInt64(0), row.GetInt64(1)))[0];
        if (spared > 0)
        {
            file.Notes.Add("Marked Fail with room to spare, as when capacity fails, and so counted as passed: "
                + $"{Wording.Count(spared, $"{convention.Direction}ward test")}.");
        }

        if (blank > 0)
        {
            file.Notes.Add("Marked Fail with only zeros for amounts, and so left unknown: "
                + $"{Wording.Count(blank, $"{convention.Direction}ward test")}.");
        }
    }
}
