namespace UavRecon.Web.Scenarios;

/// <summary>The place and the drone that a page's map, grids and timeline all point at.</summary>
public sealed class Selection(Action changed)
{
    public string? PlaceId { get; private set; }

    public string? DroneId { get; private set; }

    /// <summary>Where the bare map was last clicked.</summary>
    public Position? Point { get; private set; }

    /// <summary>The places ticked in a grid or taken in on the map, to be changed or deleted together.</summary>
    public IReadOnlySet<string> PickedIds { get; private set; } = new HashSet<string>();

    public void Pick(IEnumerable<string> placeIds)
    {
        var picked = placeIds.ToHashSet();
        if (picked.SetEquals(PickedIds))
        {
            return;
        }

        PickedIds = picked;
        changed();
    }

    public void SelectPoint(Position point)
    {
        PlaceId = null;
        DroneId = null;
        Point = point;
        changed();
    }

    public void SelectPlace(string? id)
    {
        if (PlaceId == id && DroneId is null)
        {
            return;
        }

        PlaceId = id;
        DroneId = null;
        changed();
    }

    public void SelectDrone(string? id)
    {
        if (DroneId == id)
        {
            return;
        }

        DroneId = id;
        changed();
    }
}
