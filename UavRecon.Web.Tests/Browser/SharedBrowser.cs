using Microsoft.Playwright;
using UavRecon.Web.Tests.Browser;
using Xunit.Sdk;
using Xunit.v3;

[assembly: TestCollectionOrderer(typeof(BrowserTestsFirst))]

namespace UavRecon.Web.Tests.Browser;

/// <summary>One browser for all journeys, since starting one takes as long as a short journey does.</summary>
public sealed class SharedBrowser : IAsyncLifetime
{
    public const string Collection = "Browser";

    private IPlaywright playwright = default!;

    public IBrowser Browser { get; private set; } = default!;

    public async ValueTask InitializeAsync()
    {
        playwright = await Playwright.CreateAsync();
        Browser = await Chromium.LaunchAsync(playwright);
    }

    public async ValueTask DisposeAsync()
    {
        await Browser.DisposeAsync();
        playwright.Dispose();
    }
}

[CollectionDefinition(SharedBrowser.Collection)]
public sealed class BrowserJourneys : ICollectionFixture<SharedBrowser>;

/// <summary>The journeys run one at a time. Begun late, they would leave the other cores idle at the end.</summary>
public sealed class BrowserTestsFirst : ITestCollectionOrderer
{
    public IReadOnlyCollection<T> OrderTestCollections<T>(IReadOnlyCollection<T> testCollections)
        where T : ITestCollection =>
        [.. testCollections.OrderBy(each => each.TestCollectionDisplayName != SharedBrowser.Collection)];
}
