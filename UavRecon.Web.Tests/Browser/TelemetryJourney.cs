using System.Net.Sockets;
using UavRecon.Engine.Replanning;
using UavRecon.Web.Missions;
using UavRecon.Web.Missions.Live;
using static Microsoft.Playwright.Assertions;

namespace UavRecon.Web.Tests.Browser;

public class TelemetryJourney : BrowserTest
{
    // Few enough for any system's socket buffer, and for the allowance of one aircraft.
    private const int PacketsAtOnce = 100;

    [Fact]
    public async Task An_unknown_aircraft_is_matched_and_its_flight_over_udp_reaches_the_page()
    {
        var id = SimulatorFlights.StartMission(Server, DateTimeOffset.UtcNow);
        var listener = Server.Get<MavlinkListener>();
        listener.Start("0");
        using var station = new UdpClient();
        station.Connect(listener.Address!);
        var page = await SignInAsync("Pia", Role.Planner, Links.Mission(id));

        // Without the messages that are not read, a sortie is one aircraft's allowance for a burst.
        var packets = MavlinkPackets.RecordsOf(SimulatorFlights.Tlog("f2-s1")).Select(record => record.Packet);
        var flight = packets.Where(packet => packet[7] is 1 or 33 or 245).ToArray();
        await SendAsync(flight[..100]);
        await Expect(page.GetByText("Unknown aircraft heard: 1")).ToBeVisibleAsync();
        await Tab(page, "Tracks").ClickAsync();
        await ChooseAsync(page, "Which drone is system 2?", "f2");
        await Expect(page.Locator("[data-source]")).ToHaveCountAsync(0);

        await SendAsync(flight[100..900]);
        await Expect(page.Locator(".map [data-real=f2]:not(.Parked)")).ToContainTextAsync(" s");
        await Expect(page.Locator(".map .planned-mark")).ToHaveTextAsync("≈ f2");
        await Expect(page.Locator("[data-heard=f2]")).ToContainTextAsync("110 m up");

        await SendAsync(flight[900..]);
        await Expect(page.Locator(".map [data-real=f2].Parked")).ToBeVisibleAsync();
        await Tab(page, "Now").ClickAsync();
        await Expect(page.Locator(".tally-lead")).ToContainTextAsync("3 of 16");
        await Support.Server.UntilAsync(() => Events().OfType<Landed>().Any());

        Assert.Equal(["9", "3", "12"], Events().OfType<SiteSeen>().Select(seen => seen.Site));
        Assert.All(Events(), entry => Assert.Equal("mavlink", entry.Source));
        Assert.Equal(0, station.Available);
        Assert.Empty(Faults);

        IReadOnlyList<MissionEvent> Events() => Server.Get<MissionLogs>().Open(id).RunningLog().Events;

        async Task SendAsync(byte[][] some)
        {
            foreach (var chunk in some.Chunk(PacketsAtOnce))
            {
                var expected = listener.Counts.Taken + chunk.Length;
                Array.ForEach(chunk, packet => station.Send(packet));
                await Support.Server.UntilAsync(() => listener.Counts.Taken == expected);
            }
        }
    }
}
