using UavRecon.Web.Widgets;

namespace UavRecon.Web.Tests.Components;

public class BrowserWidgetTests
{
    [Fact]
    public async Task A_widget_draws_again_after_a_drawing_has_failed()
    {
        await using var widget = new FailsOnce();
        await Assert.ThrowsAsync<InvalidOperationException>(widget.AfterRenderAsync);
        await widget.AfterRenderAsync();
        Assert.Equal(2, widget.Drawings);
    }

    private sealed class FailsOnce : BrowserWidget
    {
        public int Drawings { get; private set; }

        public Task AfterRenderAsync() => OnAfterRenderAsync(firstRender: false);

        protected override (string Function, object?[] Arguments) Factory() => ("", []);

        protected override Task DrawAsync()
        {
            Drawings++;
            return Drawings == 1 ? Task.FromException(new InvalidOperationException()) : Task.CompletedTask;
        }
    }
}
