using UavRecon.Web.Editing;
using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Tests.Components;

public class GridRuleTests
{
    private static readonly Scenario Sample = Samples.Zhengzhou;

    [Theory]
    [InlineData("2", new[] { 2.0 })]
    [InlineData("-1", new[] { -1.0 })]
    [InlineData(">= 2", new[] { 2, 2.5, 10 })]
    [InlineData("＜２", new[] { -1.0 })]
    [InlineData("-1-2,5", new[] { -1, 2, 2.5 })]
    public void A_number_filter_takes_a_value_a_limit_or_a_range(string typed, double[] passing)
    {
        var column = Column.Number<double>("x", value => value, (_, value) => value);
        double[] values = [-1, 2, 2.5, 10];

        Assert.Equal(passing, values.Where(ColumnFilter.Parse(column, typed)));
        Assert.Throws<BadInputException>(() => ColumnFilter.Parse(column, typed + "-"));
    }

    [Theory]
    [InlineData("cigli alani", "Çiğli Toplanma Alanı", true)]
    [InlineData("PARK izmir", "İzmir Kültürpark", true)]
    [InlineData("小学　二七", "二七区第一小学", true)]
    [InlineData("cigli park", "Çiğli Toplanma Alanı", false)]
    public void A_search_needs_every_word_whatever_its_case_and_accents(string typed, string name, bool isFound) =>
        Assert.Equal(isFound, new Search(typed).Finds(name));

    [Fact]
    public void Drones_follow_the_id_of_their_center_and_of_their_model()
    {
        var (center, model) = (Sample.CommandCenters[0], Sample.ModelOf(Sample.Drones[0]));
        var based = Sample.Replace(Sample.Drones[0] with { StartCenter = center.Id, EndCenter = center.Id });

        var changed = based.ChangeId(center, "depot").ChangeId(model, "kite");

        Assert.True(changed.Drones[0] is { StartCenter: "depot", EndCenter: "depot", Model: "kite" });
        Assert.Equal(Sample.Drones[^1], changed.Drones[^1]);
        Assert.Empty(ScenarioValidator.Validate(changed));
        Assert.Throws<BadInputException>(() => changed.Remove(changed.CommandCenters));
    }
}
