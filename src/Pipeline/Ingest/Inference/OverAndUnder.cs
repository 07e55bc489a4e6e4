using RseReports.Pipeline.Ingest.Values;

namespace RseReports.Pipeline.Ingest.Inference;

/// <summary>
/// Infers which of Over and Under is the upward test. The market's manual uses the words both ways, so they are
/// loaded as they stand and renamed here.
/// </summary>
internal static class OverAndUnder
{
    private const string IsLabelled = "direction in ('over', 'under')";

    /// <summary><c>over</c> or <c>under</c> for those words, else null.</summary>
    public static string? Label(string text) => Words.Bare(text) is ("over" or "under") and var label ? label : null;

    /// <summary>Renames them to up and down. False, with a fault, if the file does not show which is which.</summary>
    public static bool TryRename(IncomingFile file)
    {
        var sides = file.Database.Query($"""
            select direction = 'over', coalesce({Magnitudes.UsualSign("available")}, 0),
              coalesce(sum(abs(requirement - (load - base))), 0), coalesce(sum(abs(requirement - (base - load))), 0)
            from tested where {IsLabelled} group by direction
            """, row => new Side(row.GetBoolean(0), row.GetInt32(1), row.GetDouble(2), row.GetDouble(3)));
        if (sides.Count == 0)
        {
            return true;
        }

        if ((IsOverUpByCapability(sides) ?? IsOverUpByRequirement(sides)) is not { } isOverUp)
        {
            var name = file.Layout.NameFor("direction");
            file.Refuse("Nothing in the file proves which of Over and Under is the upward test.",
                "columns:", $"  direction: {{ from: {name}, translate: {{ Over: UP_OR_DOWN, Under: DOWN_OR_UP }} }}");
            return false;
        }

        var up = isOverUp ? "over" : "under";
        file.Notes.Add($"The file's numbers show that {(isOverUp ? "Over" : "Under")} is the upward test.");
        file.Change($"""
            update incoming set direction = if(direction = '{up}', 'up', 'down') where {IsLabelled};
            update tested set direction = if(direction = '{up}', 'up', 'down') where {IsLabelled}
            """);
        return true;
    }

    // Only a downward capability is ever written as negative. This goes first, since such a file may have turned the
    // sign of the downward requirement too.
    private static bool? IsOverUpByCapability(List<Side> sides) =>
        sides.Exists(side => side.CapabilitySign < 0) ? sides.Find(side => side.CapabilitySign > 0)?.IsOver : null;

    // The upward requirement is load less base schedules, and the downward one the reverse. A side counts if it is ten
    // times nearer to one than to the other, and the sides that count must agree.
    private static bool? IsOverUpByRequirement(List<Side> sides)
    {
        var upward = sides.Where(side => 10 * side.ErrorIfUp < side.ErrorIfDown).Select(side => side.IsOver);
        var downward = sides.Where(side => 10 * side.ErrorIfDown < side.ErrorIfUp).Select(side => !side.IsOver);
        return upward.Union(downward).ToList() is [var isOverUp] ? isOverUp : null;
    }

    /// <summary>The rows labelled Over, or those labelled Under.</summary>
    /// <param name="ErrorIfUp">The total distance of the requirements from load less base schedules.</param>
    /// <param name="ErrorIfDown">The same from base schedules less load.</param>
    private sealed record Side(bool IsOver, int CapabilitySign, double ErrorIfUp, double ErrorIfDown);
}
