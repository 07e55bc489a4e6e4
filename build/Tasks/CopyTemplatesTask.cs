using Cake.Frosting;
using RseReports.Build.Options;
using RseReports.Pipeline;
using RseReports.Pipeline.Outputs;
using RseReports.Pipeline.Reports.Templates;
using RseReports.Pipeline.Runs;

namespace RseReports.Build.Tasks;

[TaskName("CopyTemplates")]
[TaskDescription("Copies the built-in templates into --out for editing, and overwrites no file")]
public sealed class CopyTemplatesTask : RseTask
{
    internal override string Example => "--out=my-templates";

    internal override IReadOnlyList<Option> Options =>
    [
        Option.Out.Meaning("Where the copies go (default: templates)"),
    ];

    internal override int Run(CommandLine line, ConsoleLog log)
    {
        var folder = line.FullPath(Option.Out) ?? Path.Combine(line.WorkingFolder, "templates");
        DataSource.RefuseWritingInside(line.RunOptions(), folder, "--out");
        var copied = 0;
        foreach (var file in FolderPaths.FilesBelow(BuiltInTemplates.Folder))
        {
            var (source, target) = (Path.Combine(BuiltInTemplates.Folder, file), Path.Combine(folder, file));
            if (!Path.Exists(target))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(target)!);

                // Written anew, since a copy of an installed file could be read-only.
                using var copy = new FileStream(target, FileMode.CreateNew);
                copy.Write(File.ReadAllBytes(source));
                copied++;
            }
            else if (FileCheck.Hash(folder, file) != Hashes.OfFile(source))
            {
                log.Info($"Kept your {file}, which differs from the built-in one.");
            }
        }

        log.Info($"Files copied: {copied}. Edit a template, and name it with --template.");
        log.Info(folder);
        return Invocation.Succeeded;
    }
}
