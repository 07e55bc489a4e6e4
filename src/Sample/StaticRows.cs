namespace RseReports.Sample;

/// <summary>The tables that have no intervals.</summary>
internal static class StaticRows
{
    public static void Write(SampleFiles files, SampleArea area, SampleArea iso)
    {
        files["areas"].Text(area.Code).Text(AreaNames.Name(area.Number)).Date(area.Joined).Flag(area.IsIso).End();
        foreach (var (first, last) in area.OptIns)
        {
            files["assistance_optins"].Text(area.Code).Date(first > area.Joined ? first : area.Joined).Date(last).End();
        }

        foreach (var unit in new Fleet(area).Units)
        {
            var plant = unit.Plant;
            files["resources"].Text(unit.Name).Text(area.Code).Text(plant.Kind).Text(plant.Fuel)
                .Number(plant.IsDispatchable ? unit.RampRate : null).Flag(plant.Role == Role.Hourly)
                .Number(plant.Role == Role.Slow ? 360 : null).Text(plant.IntertieType).End();
        }

        if (!area.IsIso)
        {
            files["ties"].Text(iso.Code).Text(area.Code).Text(null).Number(area.TieMw).End();
            files["ties"].Text(area.Code).Text(iso.Code).Text(null).Number(area.TieMw).End();
        }
    }
}
