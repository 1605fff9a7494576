using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using UavRecon.Engine.Replanning;
using static Microsoft.Playwright.Assertions;

namespace UavRecon.Web.Tests.Browser;

public class PilotJourney : BrowserTest
{
    private const string PageIsKept = """
        async () => {
          const files = [...document.querySelectorAll('a.file')].map(link => link.dataset.file);
          const kept = await Promise.all([location.pathname, ...files].map(address => caches.match(address)));
          return navigator.serviceWorker.controller !== null && kept.every(Boolean);
        }
        """;

    // The phone's clock is years out, which must do no harm.
    private static readonly DateTime PhoneTime = new(2001, 1, 1, 12, 0, 0, DateTimeKind.Utc);

    [Fact]
    public async Task Presses_made_with_no_network_reach_the_log_once_each_with_its_own_minute()
    {
        var mission = new PilotMission(Server);
        var phone = await OpenOnPhoneAsync(mission.MakeLink());
        mission.Start(minutesAgo: 30);
        await Expect(phone.Locator("#clock")).ToBeVisibleAsync();
        await Expect(phone.Locator("a.file[href^='blob:']")).ToHaveCountAsync(2);
        await UntilKeptAsync(phone);
        await CutNetworkAsync(phone);

        await SetClockAsync(phone, 0);
        await Button(phone, "Took off").ClickAsync();
        await SetClockAsync(phone, 4);
        await SiteButton(phone, "8", "Seen").ClickAsync();
        await phone.GetByLabel("People found").FillAsync("3");
        await phone.GetByLabel("Note").FillAsync("<b>on the roof</b>");
        await AssertAccessibleAsync(phone);
        await Button(phone, "Report seen").ClickAsync();
        await SetClockAsync(phone, 8);
        await SiteButton(phone, "9", "Not seen").ClickAsync();
        await SetClockAsync(phone, 15);
        await Button(phone, "Landed").ClickAsync();
        await phone.Locator("#ask-landed").GetByLabel("Battery now").FillAsync("35");
        await Button(phone, "Report landed").ClickAsync();

        // With no network the pilot goes on to the next sortie and its file, and a reload loses nothing.
        var nextSortie = phone.Locator(".sortie[open]");
        await Expect(nextSortie).ToContainTextAsync("Sortie 2 of 2");
        var download = await phone.RunAndWaitForDownloadAsync(() => nextSortie.Locator("a.file").ClickAsync());
        Assert.Contains("fileType", await File.ReadAllTextAsync(await download.PathAsync()));
        await phone.ReloadAsync();
        await Expect(nextSortie).ToContainTextAsync("Sortie 2 of 2");
        await Expect(phone.Locator("#no-contact")).ToBeVisibleAsync();
        await Expect(phone.Locator("a.file[href^='blob:']")).ToHaveCountAsync(2);
        await Expect(Presses(phone, "waiting")).ToHaveCountAsync(4);
        await AssertAccessibleAsync(phone);
        Assert.Empty(mission.Events);

        await SetClockAsync(phone, 28);
        await LoseFirstAnswerAsync(phone);
        var restoredAt = mission.Minute;
        await RestoreNetworkAsync(phone);
        await Expect(Presses(phone, "sent")).ToHaveCountAsync(4);
        await Expect(phone.Locator("#no-contact")).ToBeHiddenAsync();

        MissionEvent[] expected =
        [
            new TookOff(mission.DroneId),
            new SiteSeen("8", "<b>on the roof</b>") { PeopleFound = 3 },
            new SiteNotSeen("9"),
            new Landed(mission.DroneId) { BatteryPercent = 35 },
        ];
        double[] minutesOld = [28, 24, 20, 13];
        Assert.Equal(expected, mission.Events.Select(happened => happened with { Minute = null }));
        foreach (var (happened, age) in mission.Events.Zip(minutesOld))
        {
            Assert.InRange(happened.Minute!.Value, restoredAt - age, mission.Minute - age);
        }

        AssertNoFaultBut("net::ERR_");
    }

    [Fact]
    public async Task New_orders_stand_out_and_spare_a_note_and_a_revoked_link_refuses_aloud()
    {
        var mission = new PilotMission(Server);
        mission.Start(minutesAgo: 1);
        var brief = await SignInAsync(
            "Pia",
            Role.Planner,
            $"{Links.Plan(Server.SampleId, mission.PlanId)}/brief?drone=2"
        );
        await Expect(brief.Locator(".pilot-link")).ToContainTextAsync(Text.PilotLinkLoopback);
        var phone = await OpenOnPhoneAsync(await brief.Locator(".pilot-link a").InnerTextAsync());

        // One press of Lost reports nothing.
        await Button(phone, "Drone lost").ClickAsync();
        await Button(phone, "Cancel").ClickAsync();
        await Expect(phone.Locator("#presses")).ToBeHiddenAsync();

        await SiteButton(phone, "8", "Seen").ClickAsync();
        await phone.GetByLabel("Note").FillAsync("half a thou");
        await Expect(phone.Locator("#new-orders")).ToBeHiddenAsync();
        mission.Report(new SiteRemoved("10"));
        await mission.ReplanAsync();
        await Expect(phone.Locator("#new-orders")).ToBeVisibleAsync();
        await Expect(phone.GetByLabel("Note")).ToHaveValueAsync("half a thou");
        await Button(phone, "Report seen").ClickAsync();
        await Expect(Presses(phone, "sent")).ToHaveCountAsync(1);
        await AssertAccessibleAsync(phone);
        await phone.ClickAsync("#new-orders");
        await Expect(phone.Locator("#new-orders")).ToBeHiddenAsync();
        await Expect(phone.Locator("#change")).ToContainTextAsync("10");

        await phone.Context.SetOfflineAsync(true);
        await Button(phone, "Drone lost").ClickAsync();
        await Button(phone, "Yes, it is lost").ClickAsync();
        await Button(brief, "Revoke this link").ClickAsync();
        await Expect(Button(brief, "Make a new link")).ToBeVisibleAsync();
        await phone.Context.SetOfflineAsync(false);
        await Expect(Presses(phone, "refused")).ToContainTextAsync(Text.PilotLinkRevoked);
        await Expect(phone.Locator("#orders")).ToHaveTextAsync(Text.PilotLinkRevoked);

        Assert.Empty(mission.Events.OfType<DroneLost>());
        AssertNoFaultBut("net::ERR_", "410");
    }

    private static ILocator SiteButton(IPage phone, string site, string name) =>
        phone.Locator($"[data-site='{site}']").GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private static ILocator Presses(IPage phone, string state) => phone.Locator($"#presses li[data-state={state}]");

    private static Task SetClockAsync(IPage phone, double minutes) =>
        phone.Clock.SetFixedTimeAsync(PhoneTime.AddMinutes(minutes));

    private static async Task UntilKeptAsync(IPage phone)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(90));
        while (!await phone.EvaluateAsync<bool>(PageIsKept))
        {
            await Task.Delay(50, patience.Token);
        }
    }

    /// <summary>
    /// The browser's offline switch can lapse around a reload, so presses are stopped before and after it.
    /// </summary>
    private static async Task CutNetworkAsync(IPage phone)
    {
        const string StopPresses = """
            {
              const fetchOnline = fetch;
              window.fetch = (address, options) =>
                sessionStorage.cut && options?.method === 'POST'
                  ? Promise.reject(new TypeError('No network'))
                  : fetchOnline(address, options);
            }
            """;
        await phone.AddInitScriptAsync(StopPresses);
        await phone.EvaluateAsync($"() => {StopPresses}");
        await phone.EvaluateAsync("sessionStorage.cut = 'yes'");
        await phone.Context.SetOfflineAsync(true);
    }

    private static async Task RestoreNetworkAsync(IPage phone)
    {
        await phone.EvaluateAsync("sessionStorage.removeItem('cut')");
        await phone.Context.SetOfflineAsync(false);
    }

    /// <summary>The first press to get through reaches the server, but the phone never hears so.</summary>
    private static async Task LoseFirstAnswerAsync(IPage phone) =>
        await phone.EvaluateAsync(
            """
            () => {
              const realFetch = fetch;
              window.fetch = async (address, options) => {
                const response = await realFetch(address, options);
                if (options.method !== 'POST') return response;
                window.fetch = realFetch;
                throw new TypeError('The answer was lost.');
              };
            }
            """
        );

    private static async Task AssertAccessibleAsync(IPage phone)
    {
        var result = await phone.RunAxe();
        var findings = result.Violations.Where(each => each.Impact is "serious" or "critical");
        Assert.Empty(findings.Select(each => $"{each.Id} {each.Nodes[0].Html}"));
        Assert.True(await phone.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
    }

    private async Task<IPage> OpenOnPhoneAsync(string link)
    {
        var phone = await OpenAsync(link);
        await phone.SetViewportSizeAsync(360, 740);
        return phone;
    }

    /// <summary>The browser logs each request that fails.</summary>
    private void AssertNoFaultBut(params string[] expected) =>
        Assert.DoesNotContain(Faults, fault => !expected.Any(fault.Contains));
}
