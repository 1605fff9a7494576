using UavRecon.Web.Scenarios;

namespace UavRecon.Web.Maps;

/// <summary>A part that is null is as it was. js/types.d.ts holds the other side.</summary>
internal sealed record ScenarioChanges(Ground? Ground, IReadOnlyList<ZoneShape>? Zones, PlaceChanges Places);

internal sealed record PlaceChanges(IReadOnlyList<Pin> Changed, IReadOnlyList<string> Removed);

/// <summary>What a browser's map has been sent, so that an edit sends only what it has changed.</summary>
internal sealed class DrawnScenario
{
    private Ground? ground;
    private List<ZoneShape> zones = [];
    private Dictionary<string, Pin> pins = [];

    /// <summary>Null when the map looks the same. The answer is taken as sent.</summary>
    public ScenarioChanges? ChangesTo(MapShapes shapes, TileSource? tiles, LaunchProposal? proposal)
    {
        var newGround = shapes.Ground(tiles);
        var newZones = shapes.Zones().ToList();
        var newPins = shapes.Places(proposal).DistinctBy(pin => pin.Id).ToDictionary(pin => pin.Id);

        var hasSameGround = newGround == ground;
        var hasSameZones = newZones.Count == zones.Count && newZones.Zip(zones).All(AreAlike);
        var changed = newPins.Values.Where(pin => pin != pins.GetValueOrDefault(pin.Id)).ToList();
        var removed = pins.Keys.Where(id => !newPins.ContainsKey(id)).ToList();
        (ground, zones, pins) = (newGround, newZones, newPins);
        if (hasSameGround && hasSameZones && changed.Count == 0 && removed.Count == 0)
        {
            return null;
        }

        return new ScenarioChanges(
            hasSameGround ? null : newGround,
            hasSameZones ? null : newZones,
            new PlaceChanges(changed, removed)
        );
    }

    private static bool AreAlike((ZoneShape One, ZoneShape Other) pair) =>
        pair.One.Id == pair.Other.Id
        && pair.One.Label == pair.Other.Label
        && pair.One.Corners.SelectMany(corner => corner).SequenceEqual(pair.Other.Corners.SelectMany(corner => corner));
}
