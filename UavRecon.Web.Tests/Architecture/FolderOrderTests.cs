using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace UavRecon.Web.Tests.Architecture;

/// <summary>Plants uses of a later folder where they are hardest to see, to show that the rule finds them.</summary>
public class FolderOrderTests
{
    [Theory]
    [InlineData(typeof(UseInLambda))]
    [InlineData(typeof(UseInAsyncMethod))]
    [InlineData(typeof(UseInAsyncIterator))]
    [InlineData(typeof(UseInChildContent))]
    [InlineData(typeof(UseAsTypeArgument))]
    public void A_use_is_a_violation_only_against_the_order(Type user)
    {
        Assert.Equal([$"User/{user.Name} uses Used/Planted, which comes later."], Violations(user, "User", "Used"));
        Assert.Empty(Violations(user, "Used", "User"));
    }

    [Fact]
    public void The_list_must_name_exactly_the_folders_that_there_are()
    {
        string[] expected = ["Gone is in the list, but holds no type.", "User is not in the list of folders."];
        Assert.Equal(expected, Violations(typeof(UseInLambda), "Used", "Gone"));
    }

    private static List<string> Violations(Type user, params string[] order)
    {
        var folders = new Dictionary<Type, string> { [user] = "User", [typeof(Planted)] = "Used" };
        return FolderOrder.Violations(user.Assembly, order, folders.GetValueOrDefault);
    }
}

internal sealed class Planted : ComponentBase
{
    public static int Touch() => 0;
}

internal static class UseInLambda
{
    public static Func<int> Make() => () => Planted.Touch();
}

internal static class UseInAsyncMethod
{
    public static async Task<int> RunAsync()
    {
        await Task.Yield();
        return Planted.Touch();
    }
}

internal static class UseInAsyncIterator
{
    public static async IAsyncEnumerable<int> Stream()
    {
        await Task.Yield();
        yield return Planted.Touch();
    }
}

/// <summary>What Razor makes of a component inside another's content.</summary>
internal static class UseInChildContent
{
    public static void Render(RenderTreeBuilder outer) => outer.AddContent(0, inner => inner.OpenComponent<Planted>(1));
}

internal static class UseAsTypeArgument
{
    public static object Make() => new List<Planted[]>();
}
