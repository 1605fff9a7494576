using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using UavRecon.Engine.Studies;
using UavRecon.Web.Missions;
using UavRecon.Web.Review;
using UavRecon.Web.Runs;
using UavRecon.Web.Storage;
using UavRecon.Web.Studies;

namespace UavRecon.Web.Tests.Browser;

public class AccessibilityTests : BrowserTest
{
    [Fact]
    public async Task No_page_has_a_serious_or_critical_axe_finding_in_either_theme()
    {
        var findings = new List<string>();
        await AuditAsync(await OpenAsync(Server.SetupLink!), findings);
        var (page, id) = (await FirstAdminAsync(), Server.SampleId);
        var (run, published) = (
            await Server.FinishAsync(Server.StartRun(id, new RunRequest { Iterations = 500 })),
            Server.StorePlan(id, Cases.Table4)
        );
        var study = Server
            .Get<StudyService>()
            .Start(Server.Admin, id, new StudyRequest(StudyKind.Speed) { Iterations = 100 });
        Server.Get<ReviewService>().Say(Server.Admin, published, LogAction.Approved, "Good");
        Server.Get<ReviewService>().Publish(Server.Admin, published);
        Server.Get<MissionService>().Start(Server.Admin, id, 5);
        await Server.UntilAsync(() => !Server.Get<StudyService>().Get(Server.Admin, study).IsActive);

        string[] addresses =
        [
            "/",
            "/signin",
            "/account",
            "/admin",
            Links.Workspace(id),
            Links.Plans(id),
            Links.Plan(id, published),
            Links.Compare(id, [run.PlanId!, published]),
            $"{Links.Plan(id, published)}/brief",
            Links.Mission(id),
            Links.Wall(id),
            Links.Studies(id, study),
            $"{Links.Studies(id, study)}/points/0",
        ];
        foreach (var address in addresses)
        {
            await page.GotoAsync(address);
            await page.WaitForFunctionAsync(
                """
                () => document.querySelector('main > *') && [...document.querySelectorAll('.map, .chart-plot')].every(widget => widget.querySelector('[data-place], .apexcharts-series'))
                """
            );
            await AuditAsync(page, findings);
            foreach (var tab in address.Contains("points") ? [] : await page.Locator(".tab").AllAsync())
            {
                if (await tab.GetAttributeAsync("aria-pressed") == "false")
                {
                    await tab.ClickAsync();
                    await Assertions.Expect(tab).ToHaveAttributeAsync("aria-pressed", "true");
                    await AuditAsync(page, findings);
                }
            }
        }

        await page.GotoAsync(Links.Workspace(id));
        await Button(page, "Import").ClickAsync();
        await page.SetInputFilesAsync(
            ".drop input",
            new FilePayload
            {
                Name = "sites.csv",
                MimeType = "text/csv",
                Buffer = System.Text.Encoding.UTF8.GetBytes(Engine.ImportTests.Clean),
            }
        );
        await page.WaitForSelectorAsync(".sheet");
        await AuditAsync(page, findings);

        Assert.True(findings.Count == 0, string.Join('\n', findings.Distinct()));
        Assert.Empty(Faults);
    }

    private static async Task AuditAsync(IPage page, List<string> findings)
    {
        // Colours are measured at once, not part way through a fade.
        await page.AddStyleTagAsync(new() { Content = "* { transition: none !important }" });
        foreach (var theme in new[] { "light", "dark" })
        {
            // A theme changes only colours, so the second needs only their rules.
            var rules = new AxeRunOptions
            {
                ResultTypes = [ResultType.Violations],
                RunOnly = theme == "light" ? null : RunOnlyOptions.Rules("color-contrast", "link-in-text-block"),
            };
            await page.EvaluateAsync("theme => document.documentElement.dataset.theme = theme", theme);
            findings.AddRange(
                (await page.RunAxe(rules))
                    .Violations.Where(violation => violation.Impact is "serious" or "critical")
                    .Select(violation =>
                        $"{new Uri(page.Url).Segments[^1]} {theme} {violation.Id} {violation.Nodes[0].Html}"
                    )
            );
        }
    }
}
