namespace RseReports.Metrics.Base.Catalog;

/// <summary>A step that turns tables into tables.</summary>
internal abstract class Metric
{
    public abstract string Name { get; }

    /// <summary>What the numbers mean and how they are made. <c>Explain</c> prints it.</summary>
    public abstract string Definition { get; }

    /// <summary>Names that it mentions. Those that are tables are its inputs.</summary>
    public abstract IReadOnlyCollection<string> Mentions { get; }

    public virtual IReadOnlyList<string> Outputs => [Name];

    /// <summary>The data that it needs beyond what the metrics that it reads do.</summary>
    public virtual IReadOnlyList<Need> Needs => [];

    /// <summary>Metrics that it reads but can do without, so that it does not inherit their needs.</summary>
    public virtual IReadOnlyList<string> WorksWithout => [];

    /// <summary>Whether data can be complete without supporting it, so that <c>--strict</c> lets that pass.</summary>
    public virtual bool IsOptional => false;
}
