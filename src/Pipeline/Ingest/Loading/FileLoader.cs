using System.Xml;
using RseReports.Pipeline.Ingest.Mappings;
using RseReports.Pipeline.Ingest.Reading;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Ingest.Loading;

/// <summary>Loads one raw file into the store. Any thread may call it.</summary>
internal sealed class FileLoader(
    WarehouseFile warehouse, string dataFolder, MappingLibrary mappings, Func<int> nextSourceId)
{
    /// <summary>A file with problems has no sources, and whatever rows it stored are the caller's to delete.</summary>
    public LoadedFile Load(RawFile file)
    {
        List<Source> sources = [];
        List<string> problems = [];
        if (!mappings.IsMapping(file.Path, out var fault))
        {
            Read(file, sources, problems);
        }
        else if (fault is null)
        {
            sources.Add(new Source(nextSourceId(), file.Path, null) { Notes = ["It is a mapping."] });
        }
        else
        {
            problems.Add(fault);
        }

        return new LoadedFile(file, mappings.HashFor(file.Path), problems.Count == 0 ? sources : [], problems);
    }

    private void Read(RawFile file, List<Source> sources, List<string> problems)
    {
        using var database = warehouse.Database.Connect();
        var reader = new SheetReader(database, warehouse.ScratchFolder, file.Bytes);
        try
        {
            foreach (var sheet in reader.Read(Path.GetFullPath(Path.Combine(dataFolder, file.Path))))
            {
                sources.AddRange(Load(database, file.Path, sheet, problems));
            }
        }
        catch (Exception fault) when (!WarehouseFaults.IsOfMachine(fault) && Cause(fault) is { } cause)
        {
            problems.Add($"{Wording.Place(file.Path, reader.Member)}: {cause}");
        }
    }

    private List<Source> Load(Database database, string path, Sheet sheet, List<string> problems)
    {
        var recogniser = new Recogniser(sheet, path, mappings);
        var layouts = recogniser.Layouts();
        if (layouts.Count == 0)
        {
            var header = recogniser.LikeliestHeader;
            var why = sheet.WhyNoRows ?? recogniser.WhyUnrecognised();
            return
            [
                new Source(nextSourceId(), path, sheet.Member)
                {
                    Report = recogniser.Report,
                    IsUnrecognised = !sheet.IsRightlyEmpty,
                    Warnings = [$"Not read. {why}"],
                    Starter = header is { Cells.Length: > 1 } ? StarterMapping.For(header, path) : null,
                },
            ];
        }

        if (layouts.Select(MappingAdvice.Fault).Append(sheet.Fault).OfType<string>().ToList() is [_, ..] faults)
        {
            problems.AddRange(faults.Select(fault => $"{Wording.Place(path, sheet.Member)}: {fault}"));
            return [];
        }

        return [.. layouts.Select(layout => Load(database, path, sheet, layout, problems) with
        {
            Report = layout.Mapping.Signature?.Reports is [var name, ..] ? name : recogniser.Report,
        })];
    }

    private Source Load(Database database, string path, Sheet sheet, Layout layout, List<string> problems)
    {
        var source = new Source(nextSourceId(), path, sheet.Member)
        {
            Table = layout.Table.Name,
            Mapping = layout.Mapping.Name,
            MappingHash = layout.Mapping.Hash,
            IsConfirmed = layout.Mapping.IsConfirmed,
            IsFallback = layout.Mapping.IsFallback,
            SumName = layout.Mapping.SumName,
            Notes = layout.Mapping.Note is { } note ? [note] : [],
            Warnings = [.. MappingAdvice.Warnings(layout).Append(sheet.Warning).OfType<string>()],
        };
        return CleanFileLoader.TryLoad(database, sheet, layout, source)
            ?? new RowLoader(database, sheet, layout).Load(source, problems);
    }

    private static string? Cause(Exception fault) => fault switch
    {
        UnreadableFileException => fault.Message,
        InvalidDataException or EndOfStreamException => $"The file is damaged or cut short. {fault.Message}",
        XmlException when fault.Message.Contains("DTD") => "XML with a DOCTYPE or entities is refused.",
        XmlException => $"The XML is damaged or cut short. {fault.Message}",
        IOException or UnauthorizedAccessException => $"It cannot be read. {fault.Message}",
        _ => null,
    };
}
