namespace RseReports.Metrics.Catalog;

/// <summary>A step that turns tables into tables.</summary>
internal abstract class Metric
{
    public abstract string Name { get; }

    /// <summary>What the numbers mean and how they are made. <c>Explain</c> prints it.</summary>
    public abstract string Definition { get; }

    /// <summary>Names that it mentions. Those that are tables are its inputs.</summary>
    public abstract IReadOnlyCollection<string> Mentions { get; }

    public virtual IReadOnlyList<string> Outputs => [Name];
}
