using RseReports.Metrics.Base;
using RseReports.Metrics.Base.Catalog;
using RseReports.Pipeline.Warehouse;

namespace RseReports.Pipeline.Engine;

/// <summary>
/// Runs a query of headlines again under each <see cref="OtherReading"/>. The metrics that a reading reaches are
/// really recomputed, in a transaction that is then undone, so there is no second statement of any rule.
/// </summary>
internal sealed class ReadingComparison(
    Database database, MetricSettings settings, MetricGraph graph, MetricStore store)
{
    private const string Other = "other_headlines";

    /// <summary>Gives a query of the compared rows. All that the headlines read must exist.</summary>
    public string Compare(SqlMetric headlines)
    {
        var keys = string.Join(", ", headlines.Keys.Except(["setting", "other_reading"]));
        var query = $"select {keys}, value::double as value from (\n{headlines.Sql}\n)";
        database.Execute($"""
            create or replace temp table own_headlines as {query};
            create or replace temp table compared_headlines as
            select {keys}, '' as setting, '' as other_reading, '' as reading, value, value as other_value
            from own_headlines limit 0
            """);
        foreach (var reading in OtherReading.Of(settings.Method).Where(reading => Recompute(reading, headlines, query)))
        {
            var name = reading.Choice.Name;
            database.Execute($"""
                insert into compared_headlines
                select {keys}, $setting, $other, $reading, own.value, other.value
                from own_headlines as own
                full join (select unnest(getvariable('{Other}'), recursive := true)) as other using ({keys})
                where coalesce(own.value, other.value) is not null
                """, ("setting", name), ("other", reading.Value), ("reading", settings.Method.Values[name]));
        }

        return """
            select *, percent_of(other_value - value, abs(value)) as change_percent,
              is_material(value, other_value) as is_material
            from compared_headlines
            """;
    }

    /// <summary>
    /// Puts the query's rows in a variable, which outlives the transaction. False if the reading changes nothing.
    /// </summary>
    private bool Recompute(OtherReading reading, SqlMetric headlines, string query)
    {
        List<Metric> reached = [];
        foreach (var metric in graph.Upstream(headlines).SkipLast(1))
        {
            if (reading.Reaches(metric, settings)
                || reached.Any(earlier => earlier.Outputs.Any(metric.Mentions.Contains)))
            {
                reached.Add(metric);
            }
        }

        if (reached.Count == 0 || !database.Scalar<bool>($"select {reading.MattersIf}"))
        {
            return false;
        }

        var other = reading.Apply(settings);
        database.WithRollback(() =>
        {
            database.Execute(SettingTables.Create(other));
            foreach (var metric in reached)
            {
                if (metric is ComputedMetric computed)
                {
                    computed.Compute(store, other);
                }
                else if (metric is SqlMetric { Storage: not Storage.View } step)
                {
                    // A temporary table takes the place of the stored one, in views too.
                    var hide = step.Storage == Storage.Warehouse ? $"drop view {step.Name};" : "";
                    database.Execute($"{hide} create or replace temp table {step.Name} as\n{step.Sql}");
                }
            }

            database.Execute($"set variable {Other} = (select coalesce(list(found), []) from ({query}) as found)");
        });
        return true;
    }
}
