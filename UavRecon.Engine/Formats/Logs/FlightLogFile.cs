using UavRecon.Engine.Formats.Import;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Tracking;

namespace UavRecon.Engine.Formats.Logs;

/// <summary>Reads a .tlog, GPX, AirData CSV or DJI .SRT file. Its content tells which, and not its name.</summary>
public static class FlightLogFile
{
    /// <summary>One log for each aircraft in the file.</summary>
    /// <param name="scenario">Where it was flown, for files that leave open which number is the latitude.</param>
    /// <exception cref="BadInputException">It is no such file, or holds no position with a time.</exception>
    public static List<FlightLog> Read(string name, byte[] bytes, Scenario scenario)
    {
        var read = Tlog.IsOne(bytes) ? Tlog.Read(name, bytes) : [ReadText(name, bytes, scenario)];
        var logs = read.Select(log => log with { Points = LogTimes.InStep(log.Points) })
            .Where(log => log.Points.Count > 0)
            .ToList();
        return logs.Count > 0 ? logs : throw new BadInputException(Messages.LogHasNoTrack);
    }

    private static FlightLog ReadText(string name, byte[] bytes, Scenario scenario)
    {
        var text = Decode(bytes).ReplaceLineEndings("\n").Trim(JsonText.ByteOrderMark, ' ', '\n', '\t');
        if (text.StartsWith('<'))
        {
            return GpxTrack.Read(name, text);
        }

        if (DjiSubtitles.IsOne(text))
        {
            var center = scenario.CommandCenters.Select(each => each.Position).FirstOrDefault();
            return DjiSubtitles.Read(name, text, new Placing(scenario).ToLonLat(center));
        }

        return AirDataCsv.Read(name, text) ?? throw new BadInputException(Messages.LogUnknownFormat);
    }

    private static string Decode(byte[] bytes)
    {
        try
        {
            return TextDecoder.Decode(bytes, codePage: null).Text;
        }
        catch (BadInputException)
        {
            throw new BadInputException(Messages.LogUnknownFormat);
        }
    }
}
