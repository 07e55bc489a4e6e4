using System.Text;
using RseReports.Metrics;
using RseReports.Pipeline.Editions;
using RseReports.Pipeline.Reports.Notes;

namespace RseReports.Tests.Pipeline.Editions;

public sealed class StaleNoteTests
{
    [Theory]
    [InlineData("1,648 intervals", "It was 1648.", true)]
    [InlineData("1,648 intervals", "It was 1,648, we think.", true)]
    [InlineData("1,648 intervals", "It was 648, or 11,648, or 1,648.5.", false)]
    [InlineData("$437,625", "It cost 437,625 dollars.", true)]
    [InlineData("3.03%", "The rate, 3.03 percent, is high.", true)]
    [InlineData("17 failed tests", "In March 17 tests failed, and 17 more.", true)]
    [InlineData("17 failed tests", "On March 17, 2025 at 17:00, in hour ending 17, 17 MW and $17 were lost.", false)]
    [InlineData("2 areas", "2. See Figure 2.1, unit 2, Q2 and 2025-02-02.[^2]\n\n[^2]: Log", false)]
    [InlineData("63%", "It took 63 minutes.", false)]
    [InlineData("March 26, 2025", "There were 26.", false)]
    public void Only_the_old_number_itself_is_stale(string printed, string note, bool isStale)
    {
        var notes = NotesFile.Read("notes.md", Encoding.UTF8.GetBytes(note));

        var fault = Record.Exception(() => StaleNotes.Refuse(notes, [new("n1", "Summary", printed, "5", null)]));

        Assert.Equal(isStale, fault is InputException);
    }
}
