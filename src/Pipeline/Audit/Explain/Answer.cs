using RseReports.Pipeline.Engine;

namespace RseReports.Pipeline.Audit.Explain;

/// <summary>
/// An explanation's first sheet: the value, its meaning and how it foots. The console shows its main lines.
/// </summary>
internal sealed class Answer(string title)
{
    public const string Warning = "WARNING: ";

    private readonly List<object?[]> rows = [];
    private readonly List<string> lines = [title];

    public string Text => string.Join('\n', lines);

    public Sheet Sheet => new("Answer", title, new ResultTable(["Item", "Answer"], rows)) { IsProse = true };

    /// <summary>Adds a row to the sheet alone, and gives its cell's address.</summary>
    public string Add(string item, object? value)
    {
        rows.Add([item, value]);
        return $"B{Sheet.FirstRow + rows.Count - 1}";
    }

    /// <summary>Adds a sentence to both the sheet and the console.</summary>
    public void Say(string item, params IEnumerable<string> sentences)
    {
        foreach (var sentence in sentences)
        {
            Add(item, sentence);
            Print(sentence);
        }
    }

    public void Print(string sentence) => lines.Add(sentence);
}
