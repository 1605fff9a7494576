using AngleSharp.Dom;
using Bunit;
using Microsoft.AspNetCore.Components;
using UavRecon.Web.Shell;
using UavRecon.Web.Widgets;

namespace UavRecon.Web.Tests.Components;

/// <summary>What a user does on a page, by the words that the page shows.</summary>
internal static class PageActions
{
    public static IElement Labelled<T>(this IRenderedComponent<T> page, string label)
        where T : IComponent => page.Find($"[aria-label='{label}']");

    /// <summary>The stops of each lane of the timeline.</summary>
    public static IEnumerable<string?> Routes<T>(this IRenderedComponent<T> page)
        where T : IComponent => page.FindAll(".lane[data-drone]").Select(lane => lane.GetAttribute("data-stops"));

    public static Task PressAsync<T>(this IRenderedComponent<T> page, string text)
        where T : IComponent =>
        page.ActAsync(() =>
        {
            var button = page.FindAll("button, [role=tab]").First(each => IsCalled(each, text));
            return button.ClickAsync();
        });

    public static Task EnterAsync<T>(this IRenderedComponent<T> page, string label, string text)
        where T : IComponent =>
        page.ActAsync(async () =>
        {
            // A drop-down list opens outside the page, where only a browser reaches it.
            var lists = ((IRenderedComponent<IComponent>)page).FindComponents<Dropdown>();
            if (lists.FirstOrDefault(each => each.Instance.Label == label) is { } list)
            {
                Assert.Contains(text, list.Instance.Choices.Select(choice => choice.Value));
                await list.Instance.ValueChanged.InvokeAsync(text);
                return;
            }

            await page.Labelled(label).InputAsync(text);
            await page.Labelled(label).ChangeAsync(text);
        });

    /// <summary>A page reads a change a moment after it is saved. This ends once it has.</summary>
    private static Task ActAsync<T>(this IRenderedComponent<T> page, Func<Task> action)
        where T : IComponent =>
        page.InvokeAsync(async () =>
        {
            await action();
            if (page.Instance is LivePage live)
            {
                await live.SetParametersAsync(ParameterView.Empty);
            }
        });

    private static bool IsCalled(IElement button, string text)
    {
        var showsText = button.TextContent.Trim().StartsWith(text, StringComparison.Ordinal);
        return showsText || button.GetAttribute("aria-label") == text;
    }
}
