using System.IO.Enumeration;
using System.Text.RegularExpressions;
using RseReports.Pipeline.Ingest.Mappings;

namespace RseReports.Pipeline.Ingest.Questions;

/// <summary>A folder's open questions, each asked once for all similar files.</summary>
internal sealed partial class QuestionList
{
    public const string AnswersFile = "answers.yaml";

    private const int MostShown = 50;

    private readonly List<List<Question>> groups;
    private readonly IReadOnlyList<string> paths;

    /// <param name="paths">Every file of the folder, so that an answer's pattern reaches no other.</param>
    public QuestionList(IEnumerable<Question> questions, IReadOnlyList<string> paths)
    {
        this.paths = paths;
        groups =
        [
            .. questions.OrderBy(question => question.Path, StringComparer.Ordinal)
                .GroupBy(question => (question.Why, question.Shape, string.Concat(question.Choices)))
                .Select(alike => alike.DistinctBy(question => (question.Path, question.Member)).ToList()),
        ];
    }

    public int Count => groups.Count;

    public QuestionList Where(Func<Question, bool> keeps) => new(groups.SelectMany(alike => alike).Where(keeps), paths);

    public override string ToString() =>
        $"The data raises {Wording.Count(Count, "question")}:"
        + string.Concat(groups.Take(MostShown).Select(alike =>
            $"\n  {Describe(alike)}\n{Indented("    ", [Files(alike), .. alike[0].Choices])}"))
        + (Count > MostShown ? $"\n  These are the first {MostShown}." : "")
        + "\nMend the data, or put the files line and the line that is true in a .yaml file at the top of the data "
        + $"folder.\n--target=Inspect --save-drafts writes them all into {AnswersFile} there, for you to finish.";

    /// <summary>Adds the questions to the folder's file of answers, and says so in a sentence.</summary>
    public string Save(string dataFolder)
    {
        var parts = groups.Select(alike =>
            $"{Indented("# ", [Describe(alike), .. alike[0].Choices.Select(choice => Indented("  ", [choice]))])}\n"
            + $"{Files(alike)}\n{alike[0].Key}: {YamlValue.Question}\n");
        return DataFolder.Save(dataFolder, AnswersFile, old => OpenAnswer().IsMatch(old ?? "") ? null
            : string.Join("---\n", string.IsNullOrWhiteSpace(old) ? parts : parts.Prepend($"{old.TrimEnd()}\n")))
            ? $"Saved {Wording.Count(Count, "question")} in {AnswersFile}. "
                + $"Open it, and replace each {YamlValue.Question}."
            : $"{AnswersFile} is not finished, and is left as it is.";
    }

    private static string Indented(string margin, IEnumerable<string> texts) =>
        string.Join('\n', texts.SelectMany(text => text.Split('\n')).Select(line => margin + Wording.OneLine(line)));

    private static string Describe(List<Question> alike) => Wording.OneLine(
        $"{Wording.Place(alike[0].Path, alike[0].Member)}{(alike[0].Evidence is { } at ? $", {at}" : "")}"
        + (alike.Count > 1 ? $" (and {Wording.Count(alike.Count - 1, "similar file")})" : "") + $". {alike[0].Why}");

    /// <summary>A name as a pattern that matches only it.</summary>
    public static string Escaped(string name) => Wildcard().Replace(name, @"\$0");

    private string Files(List<Question> alike)
    {
        var others = paths.Except(alike.Select(question => question.Path)).ToList();
        bool ReachesOthers(string pattern) => others.Exists(other =>
            FileSystemName.MatchesSimpleExpression(pattern, other)
            || FileSystemName.MatchesSimpleExpression(pattern, Path.GetFileName(other)));

        // A name alone also stands for files of that name in the folders below.
        string Exact(Question question) => question.Member is not null ? Escaped($"{question.Path}/{question.Member}")
            : !question.Path.Contains('/') && ReachesOthers(Escaped(question.Path)) ? $"./{Escaped(question.Path)}"
            : Escaped(question.Path);

        // Names that differ only in their numbers get one pattern, which also answers for next month's file.
        var patterns = alike.GroupBy(question => Digits().Replace(Exact(question), "*"))
            .SelectMany(series => series.Count() > 1
                && !ReachesOthers(Digits().Replace(Escaped(series.First().Path), "*"))
                    ? [series.Key]
                    : series.Select(Exact))
            .Select(YamlValue.Quoted).ToList();
        return $"files: {(patterns is [var only] ? only : $"[{string.Join(", ", patterns)}]")}";
    }

    [GeneratedRegex(@"[0-9]+([-_. ][0-9]+)*")]
    private static partial Regex Digits();

    [GeneratedRegex(@"[*?\\]")]
    private static partial Regex Wildcard();

    [GeneratedRegex($"^[^#\n]*{YamlValue.Question}", RegexOptions.Multiline)]
    private static partial Regex OpenAnswer();
}
