using RseReports.Metrics.Base;

namespace RseReports.Pipeline.Warehouse;

/// <summary>The tables that raw files are loaded into.</summary>
internal static class InputTables
{
    public const string Exclusions = "exclusions";

    private static readonly ColumnDeclaration Area = Key(new("area", ColumnKind.Area, "The balancing area's code."));
    private static readonly ColumnDeclaration Resource = Key(new("resource", ColumnKind.Text, "The resource's name."));
    private static readonly ColumnDeclaration Start =
        Key(new("interval_start", ColumnKind.Instant, "When the interval starts."));
    private static readonly ColumnDeclaration Run =
        Key(Code("run", "Minutes before the hour that the test ran.", TestRuns.First, TestRuns.Second, TestRuns.Final))
        with
        {
            Default = TestRuns.Final,
        };

    public static IReadOnlyList<TableDeclaration> All { get; } =
    [
        new("areas", "Names and entry dates. WEIM's areas are built in; any other code is its own name.", null,
        [
            Area,
            new("name", ColumnKind.Text, "The name that reports print."),
            new("joined", ColumnKind.Date, "The area's first trade date in the market."),
            Flag("is_iso", "Whether this is the ISO's own area."),
        ]),
        new("rse_tests", "Reported results of the capacity and flexibility tests.", 15,
        [
            Area, Start, Run,
            Key(Code("test", "Which test.", "capacity", "flexibility")),
            Key(Code("direction", "Which direction.", "up", "down")),
            Flag("failed", "Whether the area failed."),
            Mw("shortfall_mw", "How far the area fell short. Positive in a failure."),
            Mw("requirement_mw", "What the test required."),
            Mw("available_mw", "The bid range or ramp capability that the area showed."),
            Flag("invalid", "Whether a failure is known to be an error."),
        ]),
        new("rse_inputs", "What the tests were computed from.", 15,
        [
            Area, Start, Run,
            Mw("load_mw", "The load forecast."),
            Mw("demand_response_mw", "Demand response that could be credited. Positive lowers load."),
            Mw("load_change_mw", "The load forecast's change since 7.5 minutes before the hour."),
            Mw("base_generation_mw", "Base schedules of generators."),
            Mw("base_import_mw", "Base schedules of imports, base transfers in included."),
            Mw("base_export_mw", "Base schedules of exports, base transfers out included, as a positive number."),
            Mw("undersupply_mw", "Undersupply in the last FMM interval before the hour, less conformance."),
            Mw("import_capability_mw", "Net import capability."),
            Mw("export_capability_mw", "Net export capability."),
            .. UpAndDown("bid_range", "Bid range from the base schedules"),
            .. UpAndDown("ramp", "Ramp capability"),
            .. UpAndDown("uncertainty", "Net load uncertainty before the diversity benefit"),
            .. UpAndDown("footprint_uncertainty", "Net load uncertainty of the whole market"),
            .. UpAndDown("diversity", "Diversity benefit"),
            .. UpAndDown("credit", "Flexible ramping credit"),
            .. UpAndDown("intertie", "Intertie uncertainty"),
        ]),
        new("forecasts", "Load, solar and wind forecasts of the test and of each market.", 15,
        [
            Area,
            Key(Code("source", "Who forecast. ADVISORY is the FMM's advisory interval.",
                "RSE", "HASP", "ADVISORY", "FMM", "RTD")),
            Start,
            Mw("load_mw", "Load."),
            Mw("solar_mw", "Solar output; 0 for an area that has none."),
            Mw("wind_mw", "Wind output; 0 for an area that has none."),
        ]),
        new("markets", "Operator adjustments and outcomes of each market run.", 15,
        [
            Area,
            Key(Code("market", "Which market run.", "HASP", "ADVISORY", "FMM", "RTD")),
            Start,
            Mw("conformance_mw", "Load conformance. Positive raises demand."),
            Mw("pump_load_mw", "Non-participating pump load."),
            Mw("loss_adjustment_mw", "Market losses less the losses in the forecast."),
            Mw("transfer_mw", "Net transfer, base included. Positive is into the area."),
            Mw("base_transfer_mw", "Net base transfer, which the area's base imports and exports include too. "
                + "Positive is into the area."),
            Mw("import_capacity_mw", "Total import capacity."),
            Mw("infeasibility_mw", "Power balance relaxation. Positive is undersupply."),
            Mw("assistance_credit_mw", "The credit against an assistance quantity."),
            Number("bid_cap", "$/MWh", "The real-time bid cap."),
            Number("price", "$/MWh", "The area's price."),
            Mw("import_limit_mw", "A published ceiling on net imports. Empty where none was imposed or known.")
                with { IsSparse = true },
            Mw("export_limit_mw", "A published ceiling on net exports. Empty where none was imposed or known.")
                with { IsSparse = true },
        ]),
        new("emergencies",
            "Energy emergency alerts. A file needs a `level` column, or a name that starts with the table's.", null,
        [
            Area,
            Key(new("start", ColumnKind.Instant, "When the alert began.")),
            new("end", ColumnKind.Instant, "When it ended. In SQL, write this name in double quotes."),
            new("level", ColumnKind.Text, "The level as it was declared, such as EEA 1."),
        ]),
        new(Exclusions,
            "Ranges in which every failure is invalid. A file's name must start with the table's.", null,
        [
            Area,
            Key(new("start", ColumnKind.Instant, "When the range starts, or its first trade date.")),
            Key(Code("test", "Which test.", "capacity", "flexibility", "all")) with { Default = "all" },
            Key(Code("direction", "Which direction.", "up", "down", "all")) with { Default = "all" },
            new("end", ColumnKind.Instant, "The first instant after the range, or its last trade date."),
            new("reason", ColumnKind.Text, "Why, in the words that reports print."),
        ]),
        new("assistance_optins", "When areas opted in to assistance energy transfers.", null,
        [
            Area,
            Key(new("start_date", ColumnKind.Date, "The first trade date.")),
            new("end_date", ColumnKind.Date, "The last trade date. Empty means still in force."),
        ]),
        new("intertie_schedules", "Hourly net intertie schedules.", 60,
        [
            Area, Start,
            Mw("scheduled_mw", "Net import 40 minutes before the hour."),
            Mw("actual_mw", "Net import 20 minutes before the hour."),
        ]),
        new("resources", "Generators and intertie resources.", null,
        [
            Resource,
            Area with { IsKey = false },
            Code("kind", "What it is.", "generator", "import", "export"),
            new("fuel", ColumnKind.Text, "The fuel that figures group it under."),
            Number("ramp_mw_per_min", "MW/min", "Ramp rate. Empty means unlimited."),
            Flag("hourly", "Whether it takes one value for the whole hour."),
            Number("start_minutes", "minutes", "Time to start from offline."),
            Code("intertie_type", "The kind of intertie.", "static", "dynamic", "pseudo_tie", "wheel")
                with { Default = "static" },
        ]),
        new("offers", "Hourly offers, one row for each step.", 60,
        [
            Resource, Start,
            Key(new("segment", ColumnKind.WholeNumber, "The step's number.")),
            Mw("mw", "The step's width."),
            Number("price", "$/MWh", "The step's price; for an export, its willingness to pay."),
            Code("priority", "Scheduling priority, highest first.",
                    "tor_etc", "day_ahead_self", "high_priority", "real_time_self", "economic")
                with { Default = "economic" },
            Mw("cleared_mw", "How much of the step cleared."),
        ]),
        new("resource_states", "Limits and schedules of resources.", 15,
        [
            Resource, Start,
            Mw("min_mw", "Minimum level."),
            Mw("max_mw", "Maximum level, after derates."),
            Mw("reserve_up_mw", "Capacity held for upward reserves, available balancing capacity included. "
                + "It counts in neither test."),
            Mw("reserve_down_mw", "Capacity held for downward reserves, available balancing capacity included. "
                + "It counts in neither test."),
            Mw("schedule_mw", "The FMM schedule."),
            Mw("base_schedule_mw", "The base schedule. Empty means the FMM schedule."),
            Flag("online", "Whether it is running.") with { Default = "true" },
        ]),
        new("ties", "Transfer limits, one row for each direction.", 15,
        [
            Area with { Name = "from_area", Meaning = "The exporting area." },
            Area with { Name = "to_area", Meaning = "The importing area." },
            Start with { IsOptionalKey = true, Meaning = "When the interval starts. Empty means always." },
            Mw("limit_mw", "The most that may flow."),
        ]),
    ];

    public static TableDeclaration? Find(string name) => All.FirstOrDefault(table => table.Name == name);

    private static ColumnDeclaration Key(ColumnDeclaration column) => column with { IsKey = true };

    private static ColumnDeclaration Code(string name, string meaning, params string[] codes) =>
        new(name, ColumnKind.Code, meaning) { Codes = codes };

    private static ColumnDeclaration Flag(string name, string meaning) => new(name, ColumnKind.Flag, meaning);

    private static ColumnDeclaration Number(string name, string unit, string meaning) =>
        new(name, ColumnKind.Number, meaning) { Unit = unit };

    private static ColumnDeclaration Mw(string name, string meaning) => Number(name, "MW", meaning);

    private static ColumnDeclaration[] UpAndDown(string name, string meaning) =>
    [
        Mw($"{name}_up_mw", $"{meaning}, upward."),
        Mw($"{name}_down_mw", $"{meaning}, downward, as a positive number."),
    ];
}
