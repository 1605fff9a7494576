namespace UavRecon.Engine.Solving.Surveying;

/// <summary>Moves the borders between patches that follow each other in a sweep. Both stay in one piece.</summary>
internal sealed class Borders(WorkBoard board, Roster roster)
{
    /// <summary>
    /// The patch that begins where this one ends, or ends where it begins. Null at the end of a sweep.
    /// </summary>
    public Slot? Beyond(Job patch, bool isUpwards)
    {
        var next = isUpwards ? patch.End : patch.Start - 1;
        return board.AreOfOneSurvey(patch.Start, next) ? roster.Find(next) : null;
    }

    /// <summary>Hands up to so many parts on to the patch beyond, and returns that. Null if there is none.</summary>
    public Slot? HandOn(Slot giver, bool isUpwards, int parts)
    {
        var given = roster.At(giver);
        if (Beyond(given, isUpwards) is not { } taker)
        {
            return null;
        }

        var taken = roster.At(taker);
        parts = Math.Min(parts, given.Count);
        roster.Edit(giver.Drone)[giver.Index] = isUpwards
            ? given with
            {
                End = given.End - parts,
            }
            : given with
            {
                Start = given.Start + parts,
            };
        roster.Edit(taker.Drone)[taker.Index] = isUpwards
            ? taken with
            {
                Start = taken.Start - parts,
            }
            : taken with
            {
                End = taken.End + parts,
            };
        return taker;
    }

    /// <summary>Evens a drone out with whichever of its neighbours lands farthest from it in time.</summary>
    public void Level(int drone)
    {
        var landing = roster.TimeOf(drone).Landing;
        var widest = (Minutes: 0.0, Item: 0, IsUpwards: false);
        foreach (var patch in roster.JobsOf(drone))
        {
            Consider(patch, isUpwards: true);
            Consider(patch, isUpwards: false);
        }

        if (widest.Minutes == 0 || !double.IsFinite(widest.Minutes))
        {
            return;
        }

        var giver = roster.Find(widest.Item)!.Value;
        var partMinutes = board.CostsOf(giver.Drone).OfPart(widest.Item, isReversed: false).Through;

        // With its flights out and home, a part takes about a quarter longer than it does alone.
        const double Overhead = 1.25;
        HandOn(giver, widest.IsUpwards, (int)Math.Min(board.Count, widest.Minutes / 2 / (Overhead * partMinutes)));

        void Consider(Job patch, bool isUpwards)
        {
            if (Beyond(patch, isUpwards) is not { } other || other.Drone == drone)
            {
                return;
            }

            var otherItem = roster.At(other).Start;
            var later = landing - roster.TimeOf(other.Drone).Landing;
            if (Math.Abs(later) > widest.Minutes)
            {
                widest = later > 0 ? (later, patch.Start, isUpwards) : (-later, otherItem, !isUpwards);
            }
        }
    }
}
