using UavRecon.Engine.Solving.Search;

namespace UavRecon.Web.Tests.Engine.Solving;

public class JournalTests
{
    [Fact]
    public void Each_edited_item_is_listed_once_with_its_committed_value()
    {
        var journal = Committed(10, 20, 30);
        journal.Edit(2) += 1;
        journal.Edit(0) += 5;
        journal.Edit(2) += 1;

        // Item 2 was edited first, and twice: 30 + 1 + 1. What it had before is 30, not 31.
        Assert.Equal([15, 20, 32], journal.Items);
        Assert.Equal([2, 0], journal.Changed.ToArray());
        Assert.Equal(30, journal.Before(0));
        Assert.Equal(10, journal.Before(1));
    }

    [Fact]
    public void A_rollback_restores_every_item()
    {
        var journal = Committed(10, 20, 30);
        journal.Edit(2) = 1;
        journal.Edit(0) = 2;
        journal.Edit(2) = 3;
        journal.RollBack();

        Assert.Equal([10, 20, 30], journal.Items);
        Assert.True(journal.Changed.IsEmpty);
    }

    [Fact]
    public void A_rollback_goes_back_only_to_the_last_commit()
    {
        var journal = Committed(10, 20, 30);
        journal.Edit(1) += 1;
        journal.Commit();
        journal.Edit(1) += 1;
        journal.RollBack();

        // 20 + 1 was committed, and the second + 1 was not.
        Assert.Equal([10, 21, 30], journal.Items);
    }

    [Fact]
    public void An_item_that_was_rolled_back_can_be_edited_and_rolled_back_again()
    {
        var journal = Committed(10);
        journal.Edit(0) = 1;
        journal.RollBack();
        journal.Edit(0) = 2;
        journal.RollBack();

        Assert.Equal([10], journal.Items);
    }

    private static Journal<int> Committed(params int[] values)
    {
        var journal = new Journal<int>(values.Length);
        foreach (var (index, value) in values.Index())
        {
            journal.Edit(index) = value;
        }

        journal.Commit();
        return journal;
    }
}
