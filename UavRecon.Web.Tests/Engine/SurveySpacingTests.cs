using UavRecon.Engine.Surveys;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Engine;

public class SurveySpacingTests
{
    private static readonly Survey Field = new("a", Priority: 1) { Polygon = Box("a", 1, 1, 2, 2).Polygon };

    [Fact]
    public void A_picture_from_100_m_with_84_degrees_has_the_published_size_and_gaps()
    {
        var picture = Footprint.From(heightMetres: 100, fovDegrees: 84);

        Assert.Equal(144.1, picture.WidthMetres, 1);
        Assert.Equal(108.0, picture.LengthMetres, 1);
        Assert.Equal(43.2, picture.LaneMetres(Overlap.Map.SidePercent));
        Assert.Equal(21.6, picture.PhotoMetres(Overlap.Map.FrontPercent));
        Assert.Equal(3.6, picture.CentimetresPerPixel, 1);
    }

    [Fact]
    public void The_narrowest_picture_sets_the_spacing_though_its_drone_is_not_the_lowest()
    {
        // From 120 m, 50° gives 0.8 × 240 × tan 25° = 89.5 m. From 110 m, the assumed 84° gives 158.5 m.
        var pair = ByHand(30).WithDrones(2);
        var zoom = pair.Models[0] with { Id = "zoom", CameraFovDegrees = 50 };
        var fleet = pair with { Models = [pair.Models[0], zoom], Drones = [new Drone("f1", "zoom"), pair.Drones[1]] };

        var cameras = new FleetCameras(fleet);

        Assert.Equal("f1", cameras.Drone?.Id);
        Assert.Equal(71.6, cameras.Space(Field, Overlap.Search).LaneMetres);
        Assert.Equal(158.5, cameras.Widest.WidthMetres, 1);
        Assert.True(cameras.AssumesFov);
    }

    [Theory]
    [InlineData(100, 90)]
    [InlineData(35, 30)]
    public void Over_terrain_a_lane_may_be_ten_metres_lower_but_keeps_its_clearance(double height, double least)
    {
        var flat = ByHand(30) with { Drones = [new Drone("f1", "m") { HeightMetres = height }] };

        Assert.Equal(height, new FleetCameras(flat).HeightMetres);
        Assert.Equal(least, new FleetCameras(flat.Over((_, _) => 200)).HeightMetres);
    }

    [Fact]
    public void A_lower_drone_leaves_gaps_and_only_the_spacing_that_has_them_is_narrowed()
    {
        // The ninth drone flies at 40 m, where a picture is 57.6 × 43.2 m.
        var survey = Field with { LaneMetres = 60, PhotoMetres = 20 };
        var cameras = new FleetCameras(ByHand(30).WithDrones(9));

        Assert.False(new FleetCameras(ByHand(30).WithDrones(8)).LeavesGaps(survey));
        Assert.True(cameras.LeavesGaps(survey));
        Assert.Equal(survey with { LaneMetres = 46.1 }, cameras.WithoutGaps(survey));
    }
}
