using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Export;

internal enum MavlinkCommand
{
    GoTo = 16,
    Land = 21,
    TakeOff = 22,
    ChangeSpeed = 178,
    PointMount = 205,
    PicturesByDistance = 206,
    PointGimbal = 1000,
    StartPictures = 2000,
    StopPictures = 2001,
    StartVideo = 2500,
    StopVideo = 2501,
}

internal enum MavlinkFrame
{
    AboveSea = 0,
    NoPlace = 2,
    AboveHome = 3,
}

/// <param name="Parameters">Seven. Null stands for NaN, which ArduPilot takes only as a heading.</param>
internal sealed record MavlinkItem(MavlinkCommand Command, MavlinkFrame Frame, double?[] Parameters);

/// <summary>The items that a MAVLink autopilot flies a sortie by.</summary>
internal sealed class MavlinkItems
{
    public const double SecondsBetweenPictures = 5;

    private const int Down = -90;
    private const int Ahead = 0;
    private const int ParameterCount = 7;

    private readonly SortieMission mission;
    private readonly List<MavlinkItem> items = [];
    private double speed;
    private int singlePictures;

    private MavlinkItems(SortieMission mission)
    {
        this.mission = mission;
        var first = mission.Waypoints[0];
        AddPlace(MavlinkCommand.TakeOff, first.LonLat, first.RoundedHeight);
        if (mission.Sortie.Stretches.Any())
        {
            PointCamera(Down);
        }

        foreach (var (index, waypoint) in mission.Waypoints.Index())
        {
            if (mission.CaptureAt(waypoint) is { } capture)
            {
                Inspect(waypoint, capture);
            }
            else if (index > 0)
            {
                GoTo(waypoint, holdSeconds: 0);
            }

            if (waypoint.IsEndOfStretch)
            {
                SetPicturesByDistance(waypoint.Survey?.MetresBetweenPictures ?? 0);
            }

            ChangeSpeed(waypoint.RoundedSpeed);
        }

        Land();
    }

    public static List<MavlinkItem> Of(SortieMission mission) => new MavlinkItems(mission).items;

    public static int Count(SortieMission mission) => Of(mission).Count;

    public static MavlinkItem Home(SortieMission mission)
    {
        var position = (mission.Sortie.From as Airborne)?.Home ?? mission.Sortie.From.Position;
        double?[] place = [.. LatLon(mission.LonLatOf(position)), Waypoint.Rounded(mission.Sortie.HomeMetres)];
        return new MavlinkItem(MavlinkCommand.GoTo, MavlinkFrame.AboveSea, [0, 0, 0, 0, .. place]);
    }

    public static double?[] LatLon(Position lonLat) => [Math.Round(lonLat.Y, 8), Math.Round(lonLat.X, 8)];

    /// <summary>
    /// A command runs once the waypoint before it is done, hold and all. So the drone arrives, the camera starts, and
    /// a second waypoint on the same spot holds.
    /// </summary>
    private void Inspect(Waypoint waypoint, Capture capture)
    {
        PointCamera(Down);
        GoTo(waypoint, holdSeconds: 0);
        if (capture == Capture.Video)
        {
            AddCommand(MavlinkCommand.StartVideo);
        }
        else
        {
            StartPictures(waypoint.HoldSeconds);
        }

        if (waypoint.HoldSeconds > 0)
        {
            GoTo(waypoint, waypoint.HoldSeconds);
        }

        AddCommand(capture == Capture.Video ? MavlinkCommand.StopVideo : MavlinkCommand.StopPictures);
    }

    /// <summary>They are counted, so that they end even if the mission is broken off.</summary>
    private void StartPictures(double seconds)
    {
        const int EveryCamera = 0;
        var count = Math.Max(1, Math.Ceiling(Math.Round(seconds, 2) / SecondsBetweenPictures));
        var sequenceNumber = count == 1 ? ++singlePictures : 0;
        AddCommand(MavlinkCommand.StartPictures, EveryCamera, SecondsBetweenPictures, count, sequenceNumber);
    }

    /// <summary>A distance of 0 ends them. One is taken at once, so that both ends of a stretch have theirs.</summary>
    private void SetPicturesByDistance(double metres)
    {
        const int UsualShutter = 0;
        const int OneAtOnce = 1;
        AddCommand(MavlinkCommand.PicturesByDistance, Math.Round(metres, 2), UsualShutter, OneAtOnce);
    }

    /// <summary>
    /// PX4 gets the older command, which needs no control of the gimbal to be claimed first. On ArduCopter that one
    /// would turn the nose north wherever the mount cannot pan.
    /// </summary>
    private void PointCamera(int pitchDegrees)
    {
        const int ByAngles = 2;
        if (mission.Model.Autopilot == Autopilot.Px4)
        {
            AddCommand(MavlinkCommand.PointMount, pitchDegrees, 0, 0, 0, 0, 0, ByAngles);
        }
        else
        {
            AddCommand(MavlinkCommand.PointGimbal, pitchDegrees);
        }
    }

    private void ChangeSpeed(double next)
    {
        const int OverGround = 1;
        const int SameThrottle = -1;
        if (next != speed)
        {
            speed = next;
            AddCommand(MavlinkCommand.ChangeSpeed, OverGround, speed, SameThrottle);
        }
    }

    /// <summary>
    /// An autopilot that cannot see the ground lands slowly from just above its take-off level. At a lower center a
    /// waypoint takes it down to the clearance first, so that only the rest is slow.
    /// </summary>
    private void Land()
    {
        var last = mission.Waypoints[^1];
        var lowestSafe = Waypoint.Rounded(mission.LandingMetres + mission.Scenario.ClearanceMetres);
        if (mission.Sortie.HasWork)
        {
            PointCamera(Ahead);
        }

        if (lowestSafe < Math.Min(0, last.RoundedHeight - 1))
        {
            AddPlace(MavlinkCommand.GoTo, last.LonLat, lowestSafe);
        }

        AddPlace(MavlinkCommand.Land, last.LonLat, mission.LandingMetres);
    }

    private void GoTo(Waypoint waypoint, double holdSeconds) =>
        AddPlace(MavlinkCommand.GoTo, waypoint.LonLat, waypoint.RoundedHeight, holdSeconds);

    private void AddPlace(MavlinkCommand command, Position lonLat, double heightMetres, double holdSeconds = 0)
    {
        // Null leaves the heading to the autopilot, where 0 would be north.
        double? heading = null;
        double?[] parameters = [Math.Round(holdSeconds, 2), 0, 0, heading, .. LatLon(lonLat), heightMetres];
        items.Add(new MavlinkItem(command, MavlinkFrame.AboveHome, parameters));
    }

    private void AddCommand(MavlinkCommand command, params double?[] first)
    {
        var zeros = Enumerable.Repeat<double?>(0, ParameterCount - first.Length);
        items.Add(new MavlinkItem(command, MavlinkFrame.NoPlace, [.. first, .. zeros]));
    }
}
