namespace RseReports.Pipeline.Ingest.Questions;

/// <summary>
/// Input that can be read two ways, or is all but certainly wrong. The file is loaded the likelier way, so that
/// all of a folder's questions can be found together, and the run then stops.
/// </summary>
/// <param name="Key">The key of a .yaml file that answers it.</param>
/// <param name="Why">What would go wrong. It quotes nothing that differs between similar files.</param>
/// <param name="Choices">YAML for each possible answer, with a comment that says when it is the right one.</param>
internal sealed record Question(string Key, string Why, IReadOnlyList<string> Choices)
{
    public string Path { get; init; } = "";

    public string? Member { get; init; }

    /// <summary>The row, column and value that raise it, worded to follow the file's name.</summary>
    public string? Evidence { get; init; }

    /// <summary>The column that raises it.</summary>
    public string? Column { get; init; }

    /// <summary>Equal for similar files, which share one question.</summary>
    public string Shape { get; init; } = "";

    /// <summary>A question that is answered by mending the data, or by accepting it under a name.</summary>
    public static Question Accepting(string name, string why, params IEnumerable<string> remedies) =>
        new("accept", why, [.. remedies, $"accept: [{name}]  # if the data is right as it is"]) { Name = name };

    /// <summary>Its name under <c>accept</c>, if it can be accepted.</summary>
    public string? Name { get; init; }

    public Question At(int row, string? column = null, string? value = null) => this with
    {
        Column = column,
        Evidence = $"row {row}" + (column is null ? "" : $", column {Wording.OneLine(column)}")
            + (value is null ? "" : $": {Wording.Quote(value)}"),
    };
}
