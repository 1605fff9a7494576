using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Tests.Api;

public class ScenarioServiceTests
{
    private static readonly Scenario Seen = Samples.Zhengzhou;
    private static readonly Site First = Seen.Sites[0];

    [Fact]
    public void Edits_to_different_fields_of_one_site_both_stand()
    {
        var mine = Seen.Replace(First with { Priority = 3 });
        var theirs = Seen.Replace(First with { TrappedPeople = 40 }).Remove(Seen.Sites[1]);

        var merged = ScenarioMerge.Merge(Seen, mine, theirs);

        Assert.Equal([First with { Priority = 3, TrappedPeople = 40 }, .. Seen.Sites.Skip(2)], merged.Sites);
    }

    [Fact]
    public void Edits_that_clash_are_refused_and_named()
    {
        var mine = Seen.Replace(First with { Priority = 3 });
        string RefusalOver(Scenario theirs) =>
            Assert.Throws<RefusedException>(() => ScenarioMerge.Merge(Seen, mine, theirs)).Message;

        Assert.Contains("sites 6 priority", RefusalOver(Seen.Replace(First with { Priority = 2 })));
        Assert.Contains("sites 6", RefusalOver(Seen.Remove(First)));
    }

    [Fact]
    public void Undoing_a_delete_after_anothers_edit_restores_the_record_in_its_place()
    {
        var deleted = Seen.Remove(Seen.Drones[1]);

        var merged = ScenarioMerge.Merge(seen: deleted, mine: Seen, theirs: deleted with { ReservePercent = 15 });

        Assert.Equal(Seen.Drones, merged.Drones);
        Assert.Equal(15, merged.ReservePercent);
    }

    [Fact]
    public async Task Revisions_outlive_a_restart_and_a_deleted_sample_stays_deleted_until_restored()
    {
        await using var server = await Server.StartAsync();
        var id = server.SampleId;
        var scenarios = server.Get<ScenarioService>();
        scenarios.Save(server.Admin, id, server.Scenario(id), Seen with { Name = "Renamed" });
        var invalid = Seen with { ReservePercent = -1 };
        Assert.Throws<BadInputException>(() => scenarios.Save(server.Admin, id, server.Scenario(id), invalid));
        scenarios.Delete(server.Admin, id);
        await server.StopAsync();
        await server.ResumeAsync();

        scenarios = server.Get<ScenarioService>();
        Assert.Empty(scenarios.List(server.Admin));
        scenarios.Restore(server.Admin, id);
        Assert.Equal(2, scenarios.Open(server.Admin, id).Row.Revision);
        Assert.Equal("Renamed", server.Scenario(id).Name);
        Assert.Equal(Seen.Name, server.Get<Revisions>().Get(id, 1).Name);
    }
}
