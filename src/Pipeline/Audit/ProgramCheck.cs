using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Templates;

namespace RseReports.Pipeline.Audit;

/// <summary>Tells whether the running program is the one that made a report.</summary>
internal static class ProgramCheck
{
    private const int ShownDigits = 12;

    /// <summary>A sentence on how this program differs from the report's; null if it is the same.</summary>
    public static string? Difference(Manifest manifest)
    {
        var (theirs, ours) = (manifest.Program, RecordedProgram.Current);
        if (theirs with { Libraries = ours.Libraries } != ours)
        {
            return $"The report was made by {Name(theirs)}, and this is a different program: {Name(ours)}.";
        }

        var changed = BuiltInTemplatesOf(manifest)
            .Where(template => FileCheck.Hash(BuiltInTemplates.Folder, template.Key) != template.Value)
            .Select(template => template.Key)
            .FirstOrDefault();
        return changed is null ? null
            : $"The report was made by {Name(theirs)}, and this is a different program: "
                + $"its built-in template {changed} is not the same.";
    }

    /// <summary>The hash of each template file that the run read and that was not the author's own.</summary>
    public static IEnumerable<KeyValuePair<string, string>> BuiltInTemplatesOf(Manifest manifest) =>
        manifest.Templates.Where(file => !manifest.Outputs.ContainsKey($"{OwnTemplate.CopyFolder}/{file.Key}"));

    public static string Name(RecordedProgram program) =>
        $"RseReports {program.Version} (source {string.Concat(program.SourceSha256.Take(ShownDigits))})";
}
