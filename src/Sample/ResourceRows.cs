namespace RseReports.Sample;

/// <summary>Offers and resource states, which are written for the study days only.</summary>
internal static class ResourceRows
{
    public static void Write(SampleFiles files, AreaHour area)
    {
        var hour = area.Hour;
        var isHourBefore = hour.Day.Study is not null && hour.Clock == StudyDay.FirstHour - 1;
        if (!hour.HasOffers && !isHourBefore)
        {
            return;
        }

        foreach (var unit in area.Fleet.Units)
        {
            for (var quarter = isHourBefore ? SampleHour.Quarters - 1 : 0; quarter < SampleHour.Quarters; quarter++)
            {
                // Solar and wind make no offers: their limits hold them at the forecast.
                var level = unit.Schedules[quarter];
                var (min, max) = unit.Plant.Steps == 0 ? (level, level) : (unit.Min, unit.Max + unit.Reserve);
                files["resource_states"].Text(unit.Name).Instant(hour, 15 * quarter).Number(min).Number(max)
                    .Number(unit.Reserve).Number(0).Number(level).Number(unit.BaseSchedules[quarter]).Flag(true).End();
            }

            for (var step = 0; step < unit.Plant.Steps && !isHourBefore; step++)
            {
                var (from, to) = (unit.StepStart(step), unit.StepStart(step + 1));
                files["offers"].Text(unit.Name).Instant(hour).Number(step + 1).Number(to - from)
                    .Text(unit.Price(step)?.ToString("0.00")).Text(unit.Plant.Priority)
                    .Number(unit.Schedules.Average(level => Math.Clamp(level, from, to) - from)).End();
            }
        }
    }
}
