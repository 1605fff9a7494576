using NetTopologySuite.Operation.Distance;
using UavRecon.Engine.Geography;
using UavRecon.Engine.Scenarios;
using UavRecon.Engine.Surveys;
using Point = NetTopologySuite.Geometries.Point;

namespace UavRecon.Engine.Formats.Photos;

/// <summary>What a picture shows, by its position and the gimbal's direction. No one has looked at it.</summary>
public sealed record PhotoMatch
{
    public Site? Site { get; init; }

    /// <summary>Only for a picture that shows no site.</summary>
    public Survey? Survey { get; init; }

    /// <summary>Roughly where its middle is on the ground, in the scenario's coordinates.</summary>
    public Position? Middle { get; init; }

    /// <summary>The site nearest to the camera, shown or not. Null if either has no place on Earth.</summary>
    public Site? Nearest { get; init; }

    public double? NearestMetres { get; init; }
}

/// <summary>
/// Gives each picture to the site in its frame that is nearest to its line of sight, or else to such a survey.
/// </summary>
public sealed class PhotoMatcher
{
    private readonly Terrain? terrain;
    private readonly Placing placing;
    private readonly SurveyGround[] surveys;
    private readonly Located<Site>[] sites;
    private readonly Located<CommandCenter>[] centers;

    public PhotoMatcher(Scenario scenario)
    {
        placing = new Placing(scenario);
        terrain = scenario.Terrain;

        // Of sites at one place, the most urgent gets the picture, and so is reviewed first.
        sites = Locate(scenario.Sites.OrderByDescending(site => site.Priority));
        centers = Locate(scenario.CommandCenters);
        var urgentFirst = scenario.Surveys.OrderByDescending(survey => survey.Priority);
        surveys = [.. urgentFirst.Select(survey => SurveyGround.Of(scenario, survey))];
    }

    public PhotoMatch Match(PhotoFacts photo)
    {
        if (photo.LonLat is not { } lonLat || !placing.IsOnEarth)
        {
            return new PhotoMatch();
        }

        var camera = Earth.Locate(lonLat);
        var nearest = sites.MinBy(site => site.Spot.ChordTo(camera));
        var view = ViewOf(photo, lonLat, camera);
        var shown = view.BestOf(sites.Where(site => IsInRange(site, camera)), site => site.LonLat)?.Place;
        return new PhotoMatch
        {
            Site = shown,
            Survey = shown is null ? SurveyIn(view) : null,
            Middle = view.Middle is { } middle ? placing.FromLonLat(middle) : null,
            Nearest = nearest?.Place,
            NearestMetres = nearest is null ? null : 1000 * Earth.Km(camera, nearest.Spot),
        };
    }

    private static bool IsInRange(Located<Site> site, Spot camera) =>
        1000 * site.Spot.ChordTo(camera) <= CameraView.MostMetres;

    private Located<T>[] Locate<T>(IEnumerable<T> places)
        where T : Place => [.. places.Select(place => new Located<T>(place, placing.ToLonLat(place.Position)))];

    /// <summary>A survey is in the picture if its point nearest to where the camera aims is.</summary>
    private Survey? SurveyIn(CameraView view)
    {
        var aim = placing.FromLonLat(view.Middle ?? view.WellAhead);
        return view.BestOf(surveys, NearestToAim)?.Survey;

        Position NearestToAim(SurveyGround ground)
        {
            var nearest = DistanceOp.NearestPoints(ground.Whole, new Point(ground.Plane.ToKm(aim)))[0];
            return placing.ToLonLat(ground.Plane.FromKm(nearest));
        }
    }

    /// <summary>Without terrain, all ground is as high as the take-off.</summary>
    private CameraView ViewOf(PhotoFacts photo, Position lonLat, Spot camera)
    {
        if (TakeOffMetres(photo, camera) is not { } takeOff)
        {
            return new CameraView(photo, lonLat, photo.AboveTakeOffMetres, _ => 0);
        }

        var aboveSea = takeOff + photo.AboveTakeOffMetres;
        return new CameraView(photo, lonLat, aboveSea, at => terrain!.GroundMetres(at) ?? takeOff);
    }

    /// <summary>
    /// The ground at the center that it took off from. The picture's height above the sea is too rough to use, but good
    /// enough to tell which center that was.
    /// </summary>
    private double? TakeOffMetres(PhotoFacts photo, Spot camera)
    {
        var nearestFirst = centers.OrderBy(center => center.Spot.ChordTo(camera));
        var grounds = nearestFirst.Select(center => terrain?.GroundMetres(center.LonLat)).Where(at => at is not null);
        var roughly = photo.AboveSeaMetres - photo.AboveTakeOffMetres;
        return roughly is null ? grounds.FirstOrDefault() : grounds.MinBy(at => Math.Abs((at - roughly)!.Value));
    }

    private sealed record Located<T>(T Place, Position LonLat)
    {
        public Spot Spot { get; } = Earth.Locate(LonLat);
    }
}
