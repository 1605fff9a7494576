using Bunit;
using UavRecon.Engine.Studies;
using UavRecon.Web.Studies;

namespace UavRecon.Web.Tests.Components;

public class StudyGuardTests : PageTest
{
    [Fact]
    public void A_point_opens_only_under_the_scenario_of_its_study()
    {
        var own = Server.Add(RandomScenarios.Plain(2, 6));
        var study = Server.Get<StudyService>().Start(Server.Admin, own, new StudyRequest(StudyKind.OneMore));
        Open<StudiesPage>(scenarioId: own).WaitForElement("[data-study=Finished]", Patience);

        Assert.Null(OpenPoint(own, study).Refused);
        Assert.Equal(RefusedException.NotFound().Message, OpenPoint(Server.SampleId, study).Refused);
    }

    private StudyPointPage OpenPoint(string scenarioId, string studyId) =>
        Open<StudyPointPage>(Role.Viewer, scenarioId, builder => builder.Add(page => page.StudyId, studyId)).Instance;
}
