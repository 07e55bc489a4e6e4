using System.Text.RegularExpressions;

namespace RseReports.Metrics.Base.Catalog;

/// <summary>
/// One query, named for its file. The comment at its head is its definition, apart from the lines
/// <c>keys:</c> (the columns that identify a row), <c>needs:</c> (see <see cref="Need"/>),
/// <c>works without:</c>, <c>optional:</c>, <c>stored:</c> (see <see cref="Catalog.Storage"/>),
/// <c>twin:</c> (see <see cref="LoadAloneTwins"/>) and <c>readings:</c> (see <see cref="OtherReading"/>).
/// </summary>
internal sealed partial class SqlMetric : Metric
{
    public SqlMetric(string name, string sql, bool isTwin = false)
    {
        var header = sql.Split('\n').TakeWhile(line => line.StartsWith("--")).Select(line => line[2..].Trim()).ToList();
        var fields = header.Select(line => Field().Match(line)).Where(match => match.Success)
            .ToLookup(match => match.Groups[1].Value, match => match.Groups[2].Value);

        List<string> List(string field) =>
            [.. fields[field].SelectMany(line => line.Split(',', StringSplitOptions.TrimEntries))];

        Name = name;
        Sql = sql;
        var definition = string.Join('\n', header.Where(line => !Field().IsMatch(line)));
        var needs = fields["needs"].Where(need => need != "nothing").Select(Need.Parse);
        Definition = isTwin ? LoadAloneTwins.Define(definition) : definition;
        Needs = [.. isTwin ? needs.Select(LoadAloneTwins.Relax) : needs];
        Keys = List("keys");
        WorksWithout = List("works without");
        Storage = fields["stored"].SingleOrDefault() switch
        {
            null => Storage.Warehouse,
            "for the run" => Storage.Run,
            "no" => Storage.View,
            var other => throw new InvalidOperationException(
                $"{name}.sql has 'stored: {other}'. Write 'no' or 'for the run'."),
        };
        IsOptional = fields["optional"].Any();
        HasTwin = fields["twin"].Any();
        ComparesReadings = fields["readings"].Any();
        Mentions = SqlText.Names(sql);
    }

    public override string Name { get; }

    public override string Definition { get; }

    public override IReadOnlyCollection<string> Mentions { get; }

    public string Sql { get; }

    public IReadOnlyList<string> Keys { get; }

    public override IReadOnlyList<Need> Needs { get; }

    public override IReadOnlyList<string> WorksWithout { get; }

    public Storage Storage { get; }

    public override bool IsOptional { get; }

    public bool HasTwin { get; }

    /// <summary>Whether its column <c>value</c> is stored beside that under each other reading of a setting.</summary>
    public bool ComparesReadings { get; }

    /// <summary>Whether its rows have keys, as those of public results and working tables do.</summary>
    public bool IsResult => Keys.Count > 0;

    public bool IsPublic => PublicResults.Contains(Name);

    /// <summary>Its name in <c>results/</c>, without the extension.</summary>
    public string ResultName => Name.Replace('_', '-');

    [GeneratedRegex("^(keys|needs|works without|optional|stored|twin|readings): *(.+)$")]
    private static partial Regex Field();
}
