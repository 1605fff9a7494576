using System.Net;
using System.Net.Sockets;
using UavRecon.Engine.Tracking;
using UavRecon.Web.Missions.Live;
using UavRecon.Web.Tests.Support;

namespace UavRecon.Benchmarks;

/// <summary>
/// Flies a plan in real time, and sends each drone's position five times a second. Every tenth drone flies due north
/// instead: its latitude then tells which of its packets a screen shows.
/// </summary>
internal sealed class SimulatedFleet(CheckedPlan plan, LiveMission mission) : IDisposable
{
    private const int PerSecond = 5;
    private const int ProbeEvery = 10;
    private const double ProbeKmPerMinute = 0.6;
    private const double FlightMetres = 80;

    private readonly UdpClient station = new();
    private readonly List<(string Drone, double Lat, long Millisecond)> probed = [];
    private volatile bool isStopped;

    public long Sent { get; private set; }

    /// <summary>Gives the mission what it would have heard so far, a position every two seconds.</summary>
    public void FlyUntilNow(Action write)
    {
        for (var minute = 0.0; minute < mission.Minute; minute += 2 / 60.0)
        {
            foreach (var (index, route) in plan.Routes.Index())
            {
                var (position, isFlying) = PlaceOf(index, minute);
                var point = new Sighting(60 * minute, position) { Minute = minute, IsFlying = isFlying };
                mission.Hear(route.Drone.Id, point, TrackSource.OsmAnd);
            }
        }

        write();
    }

    public void StartSending(IPEndPoint server)
    {
        station.Connect(server);
        new Thread(Send) { IsBackground = true }.Start();
    }

    /// <summary>
    /// For each position sent in that time, the milliseconds until the screen showed it or a later one.
    /// </summary>
    /// <param name="shown">Each as drone, latitude and Unix millisecond.</param>
    public List<double> DelaysTo(string[][] shown, long from, long until)
    {
        const double Rounding = 5e-6;
        var marks = shown.ToLookup(
            mark => mark[0],
            mark => (Lat: UserInput.ParseNumber(mark[1]), At: UserInput.ParseNumber(mark[2]))
        );
        lock (probed)
        {
            var sent = probed.Where(each => each.Millisecond >= from && each.Millisecond <= until);
            return [.. sent.Select(each => FirstShown(each.Drone, each.Lat) - each.Millisecond)];
        }

        double FirstShown(string drone, double lat) =>
            marks[drone]
                .Where(mark => mark.Lat >= lat - Rounding)
                .Select(mark => mark.At)
                .FirstOrDefault(double.PositiveInfinity);
    }

    public void Dispose()
    {
        lock (probed)
        {
            isStopped = true;
            station.Dispose();
        }
    }

    /// <summary>The drones take turns, as they would on a network, and do not all send at one instant.</summary>
    private void Send()
    {
        var began = mission.Minute;
        for (long turn = 0; !isStopped; turn++)
        {
            var due = began + (turn / (60.0 * PerSecond * plan.Routes.Count));
            Thread.Sleep(TimeSpan.FromMinutes(Math.Max(0, due - mission.Minute)));
            lock (probed)
            {
                if (!isStopped)
                {
                    SendOne((int)(turn % plan.Routes.Count), withStatus: turn / plan.Routes.Count % PerSecond == 0);
                }
            }
        }
    }

    private void SendOne(int index, bool withStatus)
    {
        var minute = mission.Minute;
        var (position, isFlying) = PlaceOf(index, minute);
        var lonLat = mission.Placing.ToLonLat(position);
        if (withStatus)
        {
            station.Send(MavlinkPackets.LandedState(index + 1, isFlying));
            station.Send(MavlinkPackets.Battery(index + 1, 100));
        }

        if (index % ProbeEvery == 0)
        {
            probed.Add((plan.Routes[index].Drone.Id, lonLat.Y, DateTimeOffset.UtcNow.ToUnixTimeMilliseconds()));
        }

        station.Send(MavlinkPackets.Position(index + 1, 60 * minute, lonLat, isFlying ? FlightMetres : 0));
        Sent += withStatus ? 3 : 1;
    }

    private (Position Position, bool IsFlying) PlaceOf(int index, double minute)
    {
        var route = plan.Routes[index];
        var start = route.Stops.Count > 0 ? route.Stops[0].Position : plan.Scenario.CommandCenters[0].Position;
        if (index % ProbeEvery == 0)
        {
            return (start with { Y = start.Y + (ProbeKmPerMinute * minute) }, true);
        }

        if (route.Legs.LastOrDefault(leg => leg.DepartureMinute <= minute) is not { } leg)
        {
            return (start, false);
        }

        var share = Math.Min(
            1,
            (minute - leg.DepartureMinute) / Math.Max(1e-9, leg.ArrivalMinute - leg.DepartureMinute)
        );
        var (from, to) = (leg.From.Position, leg.To.Position);
        return (
            new Position(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share)),
            share < 1 || leg.To is Site
        );
    }
}
