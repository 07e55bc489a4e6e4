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
    [InlineData("9 episodes", "Nine episodes were long.", true)]
    [InlineData("42 intervals", "It failed in forty-two intervals.", true)]
    [InlineData("40 intervals", "It failed in forty-two intervals.", false)]
    [InlineData("15 intervals", "The fifteen-minute or 15-minute market.", false)]
    [InlineData("1 area", "No one knows.", false)]
    public void Only_the_old_number_itself_is_stale(string printed, string note, bool isStale) =>
        Assert.Equal(isStale, IsStale(printed, "5", note));

    [Theory]
    [InlineData("$2,134,567", "$1,870,000", "It cost $2.1 million.", true)]
    [InlineData("$2,134,567", "$2,090,000", "It cost $2.1 million.", false)]
    [InlineData("$2.1\u00A0million", "$1.9\u00A0million", "It cost $2,100,000.", true)]
    [InlineData("$2.1\u00A0million", "$1.9\u00A0million", "The price was $2.1.", false)]
    [InlineData("$2.1\u00A0million", "$1.9\u00A0million", "It cost $2.1M.", true)]
    [InlineData("$2.1\u00A0million", "$1.9\u00A0million", "A $2.1-Million Cost", true)]
    [InlineData("$2.1\u00A0million", "$1.9\u00A0million", "It cost $2.1 to $3 million.", true)]
    [InlineData("0.91%", "0.84%", "The rate was 0.9 percent.", true)]
    [InlineData("0.91%", "0.88%", "The rate was 0.9 percent.", false)]
    [InlineData("0.91%", "0.24%", "We allow 1%.", false)]
    [InlineData("553,812 MWh", "", "About 554,000 MWh flowed.", true)]
    public void A_rounded_number_is_stale_when_it_fits_the_old_one_alone(
        string old, string now, string note, bool isStale) => Assert.Equal(isStale, IsStale(old, now, note));

    private static bool IsStale(string old, string now, string note)
    {
        var notes = NotesFile.Read("notes.md", Encoding.UTF8.GetBytes(note));
        var fault = Record.Exception(() => StaleNotes.Refuse(notes, [new("n1", "Summary", old, now, null)]));
        return fault is InputException or null ? fault is not null : throw fault;
    }
}
