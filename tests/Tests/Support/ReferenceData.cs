namespace RseReports.Tests.Support;

/// <summary>Third-party inputs with independently computed results. They are kept outside the repository.</summary>
internal static class ReferenceData
{
    public const string Absent =
        "The reference data is not beside the checkout (../shared/data) or in RSE_REFERENCE_DATA.";

    public static string Checkout { get; } = FindCheckout(new DirectoryInfo(AppContext.BaseDirectory));

    public static string Root { get; } =
        Environment.GetEnvironmentVariable("RSE_REFERENCE_DATA")
        ?? Path.GetFullPath(Path.Combine(Checkout, "..", "shared", "data"));

    public static string At(string relative) => Path.Combine(Root, relative);

    private static string FindCheckout(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "RseReports.sln")) ? folder.FullName : FindCheckout(folder.Parent);
}

public sealed class ReferenceFactAttribute : FactAttribute
{
    public ReferenceFactAttribute() => Skip = Directory.Exists(ReferenceData.Root) ? null : ReferenceData.Absent;
}

public sealed class ReferenceTheoryAttribute : TheoryAttribute
{
    public ReferenceTheoryAttribute() => Skip = Directory.Exists(ReferenceData.Root) ? null : ReferenceData.Absent;
}
