using UavRecon.Web.Missions;
using UavRecon.Web.Plans;
using static UavRecon.Web.Tests.Support.Cases;

namespace UavRecon.Web.Tests.Components;

/// <summary>A real list takes hours, and fills its batteries to the reserve.</summary>
public class LongMissionTests
{
    [Theory]
    [InlineData(12.5, "12:30")]
    [InlineData(60, "1:00:00")]
    [InlineData(712.75, "11:52:45")]
    public void The_clock_counts_hours_and_a_report_can_be_timed_as_it_reads(double minutes, string clock)
    {
        Assert.Equal(clock, Display.Clock(minutes));
        Assert.Equal(minutes, ReportDraft.ParseClock(clock));
    }

    [Fact]
    public void A_plan_that_takes_no_wind_says_so_in_words()
    {
        var brimful = PlanChecker.Check(ByHand(endurance: 21, Site("s", 10, 0)), PlanOf("A s A"));
        Assert.StartsWith("This plan has no wind to spare", PlanWords.WindMargin(brimful));
    }
}
