using UavRecon.Engine.Geography;

namespace UavRecon.Web.Tests.Engine;

public class EarthTests
{
    [Theory]
    [InlineData(0, 0, 0, 1, 111.319491)] // A degree of the equator: 6378.137 × π / 180.
    [InlineData(0, 179.5, 0, -179.5, 111.319491)]
    [InlineData(0, 0, 1, 0, 110.574389)] // The first degree of a meridian.
    [InlineData(0, 0, 90, 0, 10001.965729)] // The meridian quadrant.
    [InlineData(0, 0, 0, 40, 4452.779632)]
    [InlineData(-37.95103342, 144.42486789, -37.65282114, 143.92649554, 54.972271)] // Flinders Peak to Buninyong.
    public void Distances_are_within_a_hundredth_of_a_percent_of_the_geodesic(
        double lat1,
        double lon1,
        double lat2,
        double lon2,
        double km
    ) => Assert.Equal(km, Earth.Km(new Position(lon1, lat1), new Position(lon2, lat2)), km * 1e-5);

    [Fact]
    public void A_local_frame_keeps_distances_and_goes_both_ways()
    {
        var frame = new LocalFrame(new Position(179.9, -60));
        var far = frame.ToLonLat(new Position(30, 40));
        Assert.Equal(50, Earth.Km(new Position(179.9, -60), far), 0.001);
        Assert.Equal(30, frame.ToKm(far).X, 6);
        Assert.Equal(40, frame.ToKm(far).Y, 6);
    }
}
