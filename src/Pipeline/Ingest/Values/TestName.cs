using System.Text.RegularExpressions;

namespace RseReports.Pipeline.Ingest.Values;

/// <summary>A test and its direction in one name, such as Flex Up.</summary>
/// <param name="Rest">What follows them, without letter case, spaces and punctuation.</param>
internal sealed partial record TestName(string Test, string Direction, string Rest)
{
    private const string Tests = "((?<capacity>(bid(range)?)?cap(acity)?|bidrange)|flex(ibility|ible)?(ramp(ing)?)?)";
    private const string Directions = "((?<up>up(ward)?)|down(ward)?|dn)";

    public static TestName? Read(string text) => Pattern().Match(Words.Bare(text)) is { Success: true } match
        ? new TestName(
            match.Groups["capacity"].Success ? "capacity" : "flexibility",
            match.Groups["up"].Success ? "up" : "down",
            match.Groups["rest"].Value)
        : null;

    [GeneratedRegex($"^(rse)?({Tests}(test)?{Directions}|{Directions}{Tests})(test)?(?<rest>.*)$")]
    private static partial Regex Pattern();
}
