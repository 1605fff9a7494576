using System.Text;
using Deque.AxeCore.Commons;
using Microsoft.Playwright;
using UavRecon.Engine.Replanning;
using UavRecon.Engine.Studies;
using UavRecon.Web.Missions;
using UavRecon.Web.Missions.Photos;
using UavRecon.Web.Review;
using UavRecon.Web.Runs;
using UavRecon.Web.Storage;
using UavRecon.Web.Studies;

namespace UavRecon.Web.Tests.Browser;

public class AccessibilityTests : BrowserTest
{
    private const string PageIsDrawn = """
        () => {
          const widgets = [...document.querySelectorAll('.map, .chart-plot')];
          const isDrawn = widget => widget.querySelector('[data-place], .apexcharts-series');
          return document.querySelector('main > *') && widgets.every(isDrawn);
        }
        """;

    private const string GraveFindings = """
        async ({ onlyRules }) => {
          const result = await axe.run({ resultTypes: ['violations'], ...(onlyRules && { runOnly: onlyRules }) });
          const grave = result.violations.filter(each => ['serious', 'critical'].includes(each.impact));
          return grave.map(each => `${each.id} ${each.nodes[0].html}`);
        }
        """;

    private readonly List<string> findings = [];

    [Fact]
    public async Task No_page_has_a_serious_or_critical_axe_finding_in_either_theme()
    {
        await AuditAsync(await OpenAsync(Server.SetupLink!));

        var page = await FirstAdminAsync();
        foreach (var address in await FillEveryPageAsync())
        {
            await page.GotoAsync(address);
            await page.WaitForFunctionAsync(PageIsDrawn);
            await AuditAsync(page);

            // A study point's tabs are the workspace's.
            if (!address.Contains("points"))
            {
                await AuditOtherTabsAsync(page);
            }
        }

        await page.GotoAsync(Links.Workspace(Server.SampleId));
        await AuditGridAtWorkAsync(page);
        await Button(page, "Import").ClickAsync();
        await UploadAsync(page, ".drop input", "sites.csv", Encoding.UTF8.GetBytes(Engine.ImportTests.Clean));
        await page.WaitForSelectorAsync(".sheet");
        await AuditAsync(page);

        Assert.True(findings.Count == 0, string.Join('\n', findings.Distinct()));
        Assert.Empty(Faults);

        // The audit can fail: in each theme it finds text that is too faint.
        await page.AddStyleTagAsync(new() { Content = ".sheet td { color: #eee !important; background: #fff }" });
        await AuditAsync(page);
        Assert.Equal(2, findings.Count(finding => finding.Contains("color-contrast")));
    }

    /// <summary>Gives the sample a run, a study and a mission, and returns the address of every page.</summary>
    private async Task<string[]> FillEveryPageAsync()
    {
        var id = Server.SampleId;
        var run = await Server.FinishAsync(Server.StartRun(id, new RunRequest { Iterations = 500 }));
        var publishedId = Server.StorePlan(id, Cases.Table4);

        var studies = Server.Get<StudyService>();
        var studyId = studies.Start(Server.Admin, id, new StudyRequest(StudyKind.Speed) { Iterations = 100 });
        Server.Get<ReviewService>().Say(Server.Admin, publishedId, LogAction.Approved, "Good");
        Server.Get<ReviewService>().Publish(Server.Admin, publishedId);
        Server.Get<MissionService>().Start(Server.Admin, id, minutesAgo: 5);
        var photos = Server.Get<PhotoService>();
        await photos.AddAsync(Server.Admin, id, new PhotoUpload(new MemoryStream(MadeUpPhoto.SmallPixels), Site: "8"));
        await photos.AddAsync(Server.Admin, id, new PhotoUpload(new MemoryStream(MadeUpPhoto.Thumbnail)));
        Server.Get<ReportService>().Report(Server.Admin, id, new Finding("8") { PeopleFound = 2 });
        await Server.UntilAsync(() => !studies.Get(Server.Admin, studyId).IsActive);

        return
        [
            "/",
            "/signin",
            "/account",
            "/admin",
            Links.Workspace(id),
            Links.Plans(id),
            Links.Plan(id, publishedId),
            Links.Compare(id, [run.PlanId!, publishedId]),
            $"{Links.Plan(id, publishedId)}/brief",
            Links.Mission(id),
            Links.Photos(id),
            Links.UnplacedPhotos(id),
            Links.Situation(id),
            Links.Flights(id),
            Links.Wall(id),
            Links.Studies(id, studyId),
            Links.StudyPoint(id, studyId, 0),
        ];
    }

    /// <summary>With filters, ticked rows, their form, and one of its lists open.</summary>
    private async Task AuditGridAtWorkAsync(IPage page)
    {
        await Tab(page, "Fleet").ClickAsync();
        await page.GetByLabel("Select, Drone f1").WaitForAsync();
        await Button(page, "Filter").ClickAsync();
        await page.GetByRole(AriaRole.Checkbox, new() { Name = "Select all that are listed" }).CheckAsync();
        await page.GetByRole(AriaRole.Combobox, new() { Name = "Ends at" }).ClickAsync();
        await page.GetByRole(AriaRole.Option).First.WaitForAsync();
        await AuditAsync(page);
        await page.Keyboard.PressAsync("Escape");
    }

    private async Task AuditOtherTabsAsync(IPage page)
    {
        foreach (var tab in await page.GetByRole(AriaRole.Tab).AllAsync())
        {
            if (await tab.GetAttributeAsync("aria-selected") == "false")
            {
                await tab.ClickAsync();
                await Assertions.Expect(tab).ToHaveAttributeAsync("aria-selected", "true");
                await AuditAsync(page);
            }
        }
    }

    private async Task AuditAsync(IPage page)
    {
        // Colours are measured at once, not part way through a fade.
        await page.AddStyleTagAsync(new() { Content = "* { transition: none !important }" });

        // Loading axe takes longer than an audit, so each page gets it once.
        if (!await page.EvaluateAsync<bool>("'axe' in window"))
        {
            await page.EvaluateAsync(new BundledAxeScriptProvider().GetScript());
        }

        await AuditThemeAsync(page, "light", onlyRules: null);

        // A theme changes only colours, so the second needs only their rules.
        await AuditThemeAsync(page, "dark", ["color-contrast", "link-in-text-block"]);
    }

    private async Task AuditThemeAsync(IPage page, string theme, string[]? onlyRules)
    {
        await page.EvaluateAsync("theme => document.documentElement.dataset.theme = theme", theme);
        var found = await page.EvaluateAsync<string[]>(GraveFindings, new { onlyRules });
        var pageName = new Uri(page.Url).Segments[^1];
        findings.AddRange(found.Select(finding => $"{pageName} {theme} {finding}"));
    }
}
