using System.Text.RegularExpressions;

namespace RseReports.Metrics.Base.Catalog;

/// <summary>The definitions in every file whose name ends in <c>macros.sql</c>.</summary>
internal static partial class SqlMacros
{
    /// <summary>The general ones come first, since the others use them.</summary>
    public static string All { get; } = string.Join(
        '\n', EmbeddedFiles.Names.Where(IsMacroFile).OrderBy(file => file != "macros.sql").Select(EmbeddedFiles.Text));

    private static Dictionary<string, string> Definitions { get; } =
        Definition().Matches(All).ToDictionary(macro => macro.Groups[1].Value, macro => macro.Groups[2].Value);

    public static bool IsMacroFile(string file) => file.EndsWith("macros.sql");

    /// <summary>A macro's parameters and body; empty for any other name.</summary>
    public static string Of(string name) => Definitions.GetValueOrDefault(name, "");

    [GeneratedRegex(@"^create or replace temp macro (\w+)(.*?);$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Definition();
}
