using UavRecon.Engine.Flight;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Surveys;

/// <summary>
/// What a fleet's cameras see. Any drone may get any lane, so a spacing must hold for the narrowest picture.
/// </summary>
public sealed class FleetCameras
{
    /// <summary>For a model that gives none. Most wide cameras are within two degrees of it.</summary>
    public const double AssumedFovDegrees = 84;

    private const double HeightWithoutFleet = 100;

    public FleetCameras(Scenario scenario)
    {
        var views = scenario.Drones.Select(drone => ViewOf(scenario, drone)).ToList();
        if (views.Count == 0)
        {
            views.Add(new View(Drone: null, HeightWithoutFleet, HeightWithoutFleet, FovDegrees: null));
        }

        var narrowest = views.MinBy(view => view.AtLeast.WidthMetres)!;
        Drone = narrowest.Drone;
        HeightMetres = narrowest.LeastMetres;
        Narrowest = narrowest.AtLeast;
        Widest = views.Select(view => view.Usual).MaxBy(footprint => footprint.WidthMetres);
        IsLoweredByTerrain = narrowest.LeastMetres < narrowest.UsualMetres;
        AssumesFov = views.Exists(view => view.FovDegrees is null);
    }

    /// <summary>The one with the narrowest picture. Null without a fleet, when a height is assumed.</summary>
    public Drone? Drone { get; }

    /// <summary>The nearest to the ground that it flies a lane.</summary>
    public double HeightMetres { get; }

    /// <summary>Whether that is below its own height, since a lane over terrain does not follow every bump.</summary>
    public bool IsLoweredByTerrain { get; }

    /// <summary>Whether any drone's camera is taken to have <see cref="AssumedFovDegrees"/>.</summary>
    public bool AssumesFov { get; }

    public Footprint Narrowest { get; }

    /// <summary>It has the coarsest pixels.</summary>
    public Footprint Widest { get; }

    /// <summary>The survey with its lanes and pictures spaced for that overlap.</summary>
    public Survey Space(Survey survey, Overlap overlap) =>
        survey with
        {
            LaneMetres = survey.IsLine ? null : Narrowest.LaneMetres(overlap.SidePercent),
            PhotoMetres = Narrowest.PhotoMetres(overlap.FrontPercent),
        };

    /// <summary>Whether some drone would fly over ground of it that is in no picture.</summary>
    public bool LeavesGaps(Survey survey) => Drone is not null && (HasGapsAcross(survey) || HasGapsAlong(survey));

    /// <summary>With the overlap of a search wherever it has gaps. Any other spacing stays.</summary>
    public Survey WithoutGaps(Survey survey)
    {
        var searched = Space(survey, Overlap.Search);
        return survey with
        {
            LaneMetres = HasGapsAcross(survey) ? searched.LaneMetres : survey.LaneMetres,
            PhotoMetres = HasGapsAlong(survey) ? searched.PhotoMetres : survey.PhotoMetres,
        };
    }

    private static View ViewOf(Scenario scenario, Drone drone) =>
        new(
            drone,
            scenario.HeightOf(drone),
            SortieModel.Of(scenario, drone).LeastStretchMetres,
            scenario.ModelOf(drone).CameraFovDegrees
        );

    private bool HasGapsAcross(Survey survey) => !survey.IsLine && survey.LaneMetres > Narrowest.WidthMetres;

    private bool HasGapsAlong(Survey survey) => survey.MetresBetweenPictures > Narrowest.LengthMetres;

    private sealed record View(Drone? Drone, double UsualMetres, double LeastMetres, double? FovDegrees)
    {
        public Footprint Usual => Footprint.From(Math.Max(UsualMetres, LeastMetres), FovDegrees ?? AssumedFovDegrees);

        public Footprint AtLeast => Footprint.From(LeastMetres, FovDegrees ?? AssumedFovDegrees);
    }
}
