using System.Text.RegularExpressions;
using Mono.Cecil;
using RseReports.Metrics;
using RseReports.Pipeline;
using RseReports.Sample;
using RseReports.Tests.Support;

namespace RseReports.Tests;

/// <summary>Reads the compiled code, since a file sees the folders above it without a <c>using</c> line.</summary>
public class FolderOrderTests
{
    private static readonly string Page =
        File.ReadAllText(Path.Combine(ReferenceData.Checkout, "docs", "architecture.md"));

    private static readonly List<Use> Uses =
        [.. UsesIn(typeof(InputException)), .. UsesIn(typeof(SampleMarket)), .. UsesIn(typeof(IRunLog))];

    [Fact]
    public void A_folder_uses_only_those_before_it()
    {
        List<string> order =
        [
            "Metrics",
            "Metrics.Base",
            .. Listed(@"^\| `Steps` \|.*\|(.*)\|$").Select(folder => $"Metrics.Steps.{folder}"),
            "Sample",
            "Pipeline",
            .. Listed(@"^\| `src/Pipeline` \|(.*)\|$").Select(folder => $"Pipeline.{folder}"),
        ];
        var inReports = Listed(@"^\| `src/Pipeline/Reports` \|( `.*)\|$").Select(name => $"Pipeline.Reports.{name}");
        order.InsertRange(order.IndexOf("Pipeline.Reports"), inReports);
        int Place(string folder) =>
            order.Contains(folder) ? order.IndexOf(folder) : Place(folder[..folder.LastIndexOf('.')]);

        Assert.Contains(Uses, use => use is { From: "Pipeline.Reports.Figures", To: "Pipeline.Reports.Charts" });
        Assert.Equal("", string.Join('\n', Uses.Where(use => Place(use.To) > Place(use.From))));
    }

    [Fact]
    public void No_folder_at_any_depth_leads_back_to_itself()
    {
        var next = Uses.Select(use => (use.From, use.To)).Distinct().ToLookup(use => use.From, use => use.To);
        bool Leads(string from, string to, HashSet<string> seen) =>
            from == to || (seen.Add(from) && next[from].Any(folder => Leads(folder, to, seen)));

        Assert.Equal("", string.Join('\n', Uses.Where(use => Leads(use.To, use.From, []))));
    }

    private static IEnumerable<string> Listed(string row) => Regex
        .Matches(Regex.Match(Page, row, RegexOptions.Multiline).Groups[1].Value, @"`(\w+)`")
        .Select(name => name.Groups[1].Value);

    private static List<Use> UsesIn(Type member)
    {
        using var module = ModuleDefinition.ReadModule(member.Assembly.Location);
        var uses =
            from type in module.GetTypes()
            from used in Mentions(type).SelectMany(TypesIn)
            let use = new Use(Folder(type), Folder(used), $"{Outermost(type).Name} uses {Outermost(used).Name}")
            where use.From is not null && use.To is not null && use.From != use.To
            select use;
        return [.. uses.Distinct()];
    }

    private static IEnumerable<object> Mentions(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Interfaces.Select(implemented => implemented.InterfaceType),
        .. type.Fields,
        .. type.Methods,
        .. type.Methods.Where(method => method.HasBody)
            .SelectMany(method => method.Body.Instructions, (_, instruction) => instruction.Operand),
    ];

    private static IEnumerable<TypeReference> TypesIn(object mention) => mention switch
    {
        GenericInstanceType type => type.GenericArguments.Append(type.ElementType).SelectMany(TypesIn),
        TypeSpecification type => TypesIn(type.ElementType),
        TypeReference type => type.IsGenericParameter ? [] : [type],
        FieldReference field => [.. TypesIn(field.DeclaringType), .. TypesIn(field.FieldType)],
        GenericInstanceMethod method =>
            [.. TypesIn(method.ElementMethod), .. method.GenericArguments.SelectMany(TypesIn)],
        MethodReference method => method.Parameters.Select(parameter => parameter.ParameterType)
            .Concat([method.DeclaringType, method.ReturnType]).SelectMany(TypesIn),
        _ => [],
    };

    private static TypeReference Outermost(TypeReference type) => type.IsNested ? Outermost(type.DeclaringType) : type;

    // The folders within Ingest count as one.
    private static string Folder(TypeReference type) =>
        Regex.Match(Outermost(type).Namespace, @"(?<=^RseReports\.)(Pipeline\.Ingest|.+)") is { Success: true } found
            ? found.Value
            : null;

    private sealed record Use(string From, string To, string Types);
}
