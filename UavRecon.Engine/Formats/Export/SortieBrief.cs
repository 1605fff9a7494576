using UavRecon.Engine.Plans;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

/// <summary>What a pilot must know of one mission file. Its texts are in the reader's language.</summary>
public sealed class SortieBrief
{
    // Autopilots slow for the touchdown about this far above where they believe the ground to be.
    private const double SlowLandingMetres = 10;

    // Many DJI aircraft come set to go no higher above their take-off.
    private const double UsualLimitMetres = 120;

    private readonly SortieMission mission;

    internal SortieBrief(SortieMission mission, string fileName)
    {
        this.mission = mission;
        FileName = fileName;
    }

    public string FileName { get; }

    /// <summary>The sortie as the file flies it: at its height, under its cap, and from pad to pad.</summary>
    public Sortie Flown => mission.Sortie;

    /// <summary>Whether it is to fly on when its link is lost, and not turn back to its take-off.</summary>
    public bool FliesOnIfLinkLost => mission.NoReturn is not null;

    /// <summary>The minute after which it cannot safely turn back; null if it always can.</summary>
    public double? NoReturnMinute => mission.NoReturn?.Minute;

    /// <summary>Its pads, its surveys, its lost-link action, and what its heights ask of the pilot.</summary>
    public IReadOnlyList<string> Lines =>
        [.. PadLines(), .. SurveyAdvice.For(mission), LostLinkLine(), .. HeightLines()];

    /// <summary>All of it as one paragraph, for where there is no printed brief.</summary>
    public string Summary
    {
        get
        {
            var (takeOff, landing) = (Flown.TakeOffMinute.AsClock(), Flown.LandingMinute.AsClock());
            var times = Messages.BriefSummary.With(FileName, takeOff, landing, mission.Flight.HeightMetres);
            return string.Join(' ', Lines.Prepend(times));
        }
    }

    private static string OffsetOf(Pad pad)
    {
        var parts = new List<string>();
        if (pad.NorthMetres != 0)
        {
            parts.Add((pad.NorthMetres > 0 ? Messages.PadNorth : Messages.PadSouth).With(Math.Abs(pad.NorthMetres)));
        }

        if (pad.EastMetres != 0)
        {
            parts.Add((pad.EastMetres > 0 ? Messages.PadEast : Messages.PadWest).With(Math.Abs(pad.EastMetres)));
        }

        return parts.Count == 0 ? Messages.PadAtMiddle : string.Join(Messages.PadAnd, parts);
    }

    private IEnumerable<string> PadLines()
    {
        if (Flown.From.Id == Flown.To.Id && Flown.From is CommandCenter)
        {
            yield return PadLine(Messages.PadForBoth, Flown.To);
            yield break;
        }

        if (Flown.From is CommandCenter)
        {
            yield return PadLine(Messages.PadForTakeOff, Flown.From);
        }

        yield return PadLine(Messages.PadForLanding, Flown.To);
    }

    private string PadLine(string sentence, Place center)
    {
        var pad = mission.PadAt((CommandCenter)center);
        var lonLat = mission.LonLatOf(pad.Position);
        return sentence.With(center.Label, OffsetOf(pad), lonLat.Y, lonLat.X);
    }

    private string LostLinkLine()
    {
        if (mission.NoReturn is not { } noReturn)
        {
            var height = Math.Ceiling(mission.ReturnHeightMetres);
            var setting = Setting(Messages.ReturnOnArduPilot, Messages.ReturnOnPx4);
            return $"{Messages.LostLinkReturn.With(height)} {setting}";
        }

        var why = noReturn.Bar switch
        {
            ReturnBar.Battery => Messages.NoReturnBattery,
            ReturnBar.Zone => Messages.NoReturnZone,
            ReturnBar.Ground => Messages.NoReturnGround,
            _ => Messages.NoReturnUnknownHome,
        };
        var isAtWork = noReturn.Leg.IsWork && noReturn.Minute >= noReturn.Leg.WorkMinute;
        var where = (isAtWork ? Messages.NoReturnOver : Messages.NoReturnBefore).With(noReturn.Leg.To.Label);
        var afterTakeOff = noReturn.Minute - Flown.TakeOffMinute;
        var point = why.With(noReturn.Minute.AsClock(), afterTakeOff.AsClock(), where);
        return $"{Messages.LostLinkFlyOn} {point} {Setting(Messages.ContinueOnArduPilot, Messages.ContinueOnPx4)}";
    }

    private string Setting(string onArduPilot, string onPx4) =>
        (mission.Format.Kind, mission.Model.Autopilot) switch
        {
            (MissionFileFormat.DjiPilot, _) => Messages.LostLinkInFile,
            (MissionFileFormat.DjiFly, _) => Messages.LostLinkCheckInFly,
            (MissionFileFormat.Litchi, _) => Messages.LostLinkSetInLitchi,
            (_, Autopilot.ArduPilot) => Messages.LostLinkSetByHand.With(onArduPilot),
            (_, Autopilot.Px4) => Messages.LostLinkSetByHand.With(onPx4),
            _ => Messages.LostLinkSetEither.With(onArduPilot, onPx4),
        };

    private IEnumerable<string> HeightLines()
    {
        var rise = mission.LandingMetres;
        if (Math.Abs(rise) > SlowLandingMetres)
        {
            var level = (rise > 0 ? Messages.LandsHigher : Messages.LandsLower).With(Math.Abs(rise));
            var risk = rise > 0 ? Messages.LandsHigherOnMavlink : Messages.LandsLowerOnMavlink;
            yield return mission.Format.IsMavlink ? $"{level} {risk}" : level;
        }

        if (!mission.Format.IsMavlink && mission.ReturnHeightMetres > UsualLimitMetres)
        {
            yield return Messages.RaiseHeightLimit.With(Math.Ceiling(mission.ReturnHeightMetres));
        }
    }
}
