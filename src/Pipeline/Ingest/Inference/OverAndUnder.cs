using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Inference;

/// <summary>
/// Proves which of Over and Under is the upward test. The market's manual uses the words both ways, so they are
/// loaded as they stand and renamed here.
/// </summary>
internal static class OverAndUnder
{
    private const string Unnamed = "direction in ('over', 'under')";

    /// <summary><c>over</c> or <c>under</c> for those words, else null.</summary>
    public static string? Label(string text) =>
        text is ['O' or 'o' or 'U' or 'u', _, _, _, ..] && Words.Bare(text) is ("over" or "under") and var label
            ? label
            : null;

    /// <summary>False, with a fault, if the file has these words and does not tell.</summary>
    public static bool Settle(IncomingFile file)
    {
        if (!file.Any($"incoming where {Unnamed}"))
        {
            return true;
        }

        var sides = file.Database.Query($"""
            select direction = 'over', coalesce({Magnitudes.UsualSign("available")}, 0),
              coalesce(sum(abs(requirement - (load - base))), 0), coalesce(sum(abs(requirement + (load - base))), 0)
            from tested where {Unnamed} group by direction
            """, row => new Side(row.GetBoolean(0), row.GetInt32(1), row.GetDouble(2), row.GetDouble(3)));

        // Only a downward capability is ever written as negative, and its requirement may be turned round with it.
        var proofs = sides.Sum(side => side.CapabilitySign) == 0 && sides.Exists(side => side.CapabilitySign < 0)
            ? [sides.Single(side => side.CapabilitySign > 0).IsOver]
            : sides.Select(side => side.IsUp == null ? (bool?)null : side.IsUp == side.IsOver).OfType<bool>().ToList();
        if (proofs.Distinct().ToList() is not [var isOverUp])
        {
            var name = file.Layout.NameFor("direction");
            file.Refuse("Nothing in the file proves which of Over and Under is the upward test.",
                "columns:", $"  direction: {{ from: {name}, translate: {{ Over: UP_OR_DOWN, Under: DOWN_OR_UP }} }}");
            return false;
        }

        var up = isOverUp ? "over" : "under";
        file.Notes.Add($"The file's numbers show that {(isOverUp ? "Over" : "Under")} is the upward test.");
        file.Change($"""
            update incoming set direction = if(direction = '{up}', 'up', 'down') where {Unnamed};
            update tested set direction = if(direction = '{up}', 'up', 'down') where {Unnamed}
            """);
        return true;
    }

    /// <param name="OffDeficit">How far the requirements lie, in all, from load less base schedules.</param>
    /// <param name="OffSurplus">How far they lie from base schedules less load.</param>
    private sealed record Side(bool IsOver, int CapabilitySign, double OffDeficit, double OffSurplus)
    {
        public bool? IsUp => 10 * OffDeficit < OffSurplus ? true : 10 * OffSurplus < OffDeficit ? false : null;
    }
}
