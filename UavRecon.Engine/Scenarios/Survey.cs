namespace UavRecon.Engine.Scenarios;

/// <summary>Ground to be flown over: a polygon in lanes, or a line along its length. It has one of the two.</summary>
public sealed record Survey(string Id, int Priority) : ScenarioRecord(Id)
{
    internal const string StopPrefix = "survey:";

    // Pictures from as low as 40 m still overlap.
    private const double UsualPhotoMetresOnALine = 30;

    public IReadOnlyList<Position>? Polygon { get; init; }

    public IReadOnlyList<Position>? Line { get; init; }

    /// <summary>No point of the polygon may be more than half of this from a lane.</summary>
    public double? LaneMetres { get; init; }

    /// <summary>The compass bearing of the lanes. When null, the quickest is chosen.</summary>
    public double? LaneDegrees { get; init; }

    /// <summary>The distance between pictures. See <see cref="MetresBetweenPictures"/>.</summary>
    public double? PhotoMetres { get; init; }

    /// <summary>The stretches that a re-plan finds flown already.</summary>
    public IReadOnlyList<IReadOnlyList<Position>> Flown { get; init; } = [];

    public bool IsLine => Line is not null;

    /// <summary>Those of the polygon or of the line.</summary>
    public IReadOnlyList<Position> Corners => Line ?? Polygon ?? [];

    /// <summary>A picture is three quarters as long as it is wide, so at half a lane apart they overlap.</summary>
    public double MetresBetweenPictures => PhotoMetres ?? LaneMetres / 2 ?? UsualPhotoMetresOnALine;

    /// <summary>What a plan's stops call each stretch of it.</summary>
    public string StopId => StopPrefix + Id;

    /// <summary>The survey's id in a <see cref="StopId"/>. Null for the id of any other stop.</summary>
    public static string? IdInStop(string stop) =>
        stop.StartsWith(StopPrefix, StringComparison.Ordinal) ? stop[StopPrefix.Length..] : null;

    /// <summary>One at each end of the stretch, and those between.</summary>
    public int PicturesAlong(double km) => 2 + (int)(1000 * km / MetresBetweenPictures);
}

/// <summary>
/// A stop that is flown and not hovered at: a lane or a part of one, or a part of a line. The drone enters it at the
/// start of its path, and its position is where the drone leaves it.
/// </summary>
public sealed record Stretch : Place
{
    public Stretch(Survey survey, IReadOnlyList<Position> path)
        : base(survey.StopId, path[^1])
    {
        Survey = survey;
        Path = path;
        Name = survey.Label;
    }

    public Survey Survey { get; }

    public IReadOnlyList<Position> Path { get; }

    internal override Position Entry => Path[0];
}
