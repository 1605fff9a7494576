using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Editing;

// The ticks beside the rows, and how they follow the map.
public partial class RecordGrid<T>
{
    private List<T> picked = [];
    private IReadOnlySet<string> knownPicks = new HashSet<string>();
    private string? lastTickedId;

    /// <summary>May hold ids of another kind of record too, which this grid leaves alone.</summary>
    [Parameter, EditorRequired]
    public IReadOnlySet<string> PickedIds { get; set; } = default!;

    [Parameter, EditorRequired]
    public Action<IEnumerable<string>> OnPick { get; set; } = default!;

    /// <summary>Such as "Sites selected: {0}".</summary>
    [Parameter, EditorRequired]
    public string PickedHeading { get; set; } = "";

    private bool AreAllPicked => rows.Ids.Count > 0 && rows.Ids.TrueForAll(PickedIds.Contains);

    private int PickedButUnlisted => picked.Count - rows.Ids.Count(PickedIds.Contains);

    /// <summary>What the map has taken in lies all over a long list, so the grid then lists that alone.</summary>
    private void FollowPicks()
    {
        picked = [.. Records.Where(record => PickedIds.Contains(record.Id))];
        var isFromMap = !knownPicks.SetEquals(PickedIds);
        knownPicks = PickedIds;
        if (isFromMap && picked.Count > 0)
        {
            ListPicked();
        }
        else if (rows.IsLimited && picked.Count == 0)
        {
            ListAll();
        }
    }

    private void ListPicked()
    {
        rows.ShowOnly(PickedIds);
        scrollsToTop = true;
    }

    /// <summary>With Shift, also every row between this one and the one ticked before.</summary>
    private void Toggle(string id, bool isRange)
    {
        var shown = InShownOrder();
        var here = shown.IndexOf(id);
        var there = isRange && lastTickedId is not null ? shown.IndexOf(lastTickedId) : -1;
        var range = here < 0 || there < 0 ? [id] : shown[Math.Min(here, there)..(Math.Max(here, there) + 1)];
        lastTickedId = id;
        Pick(PickedIds.Contains(id) ? PickedIds.Except(range) : PickedIds.Union(range));
    }

    private void ToggleAll() => Pick(AreAllPicked ? PickedIds.Except(rows.Ids) : PickedIds.Union(rows.Ids));

    private void Unpick() => Pick([]);

    private void Pick(IEnumerable<string> ids)
    {
        knownPicks = ids.ToHashSet();
        OnPick(knownPicks);
    }
}
