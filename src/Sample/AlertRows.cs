namespace RseReports.Sample;

/// <summary>Energy emergency alerts: in the deepest outages, and as a precaution on the coldest evenings.</summary>
internal static class AlertRows
{
    public static void Write(SampleFiles files, SampleDay day, SampleArea area)
    {
        void Declare(int firstHour, int lastHour, int level)
        {
            var minutes = area.Noise[Topic.Alert].Branch(day.Number);
            SampleHour At(int clock) => day.Hours.First(hour => hour.Clock == clock);
            files["emergencies"].Text(area.Code).Instant(At(firstHour), (int)minutes.Between(0, 25))
                .Instant(At(lastHour), (int)minutes.Between(35, 60, at: 1)).Text($"EEA {level}").End();
        }

        var episode = Episodes.On(day, area);
        if (episode is { Cause: Cause.Outage, IsReplaced: false } && (day.IsTight || episode.Margin < -0.019))
        {
            Declare(episode.FirstHour, episode.FirstHour + episode.Hours - 1, episode.Margin < -0.03 ? 2 : 1);
        }
        else if (episode is null && day.IsTight && (area.Number + day.Number) % 3 == 0)
        {
            Declare(18, 19, level: 1);
        }
    }
}
