using Microsoft.Playwright;

namespace UavRecon.Web.Tests.Browser;

/// <summary>Finds a browser, or installs one, or fails and says how to. A browser test is never skipped.</summary>
internal static class Chromium
{
    private static readonly string[] Names =
    [
        // It draws no window of its own, and so is the quickest.
        "chromium-headless-shell",
        "chromium",
        "chromium-browser",
        "google-chrome",
        "google-chrome-stable",
        "microsoft-edge",
    ];

    private static readonly string[] UsualPlaces =
    [
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        @"C:\Program Files\Google\Chrome\Application\chrome.exe",
        @"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
    ];

    public static Task<IBrowser> LaunchAsync(IPlaywright playwright)
    {
        var chosen = Environment.GetEnvironmentVariable("UAVRECON_BROWSER");
        var options = new BrowserTypeLaunchOptions
        {
            ExecutablePath = chosen ?? Find(playwright) ?? Install(playwright),
            Args =
            [
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-first-run",
            ],
        };
        return playwright.Chromium.LaunchAsync(options);
    }

    private static string? Find(IPlaywright playwright)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var onPath = folders.SelectMany(folder => Names.Select(name => Path.Combine(folder, name)));
        string[] candidates = [.. onPath, .. UsualPlaces, playwright.Chromium.ExecutablePath];
        return candidates.FirstOrDefault(File.Exists);
    }

    private static string Install(IPlaywright playwright)
    {
        var status = Microsoft.Playwright.Program.Main(["install", "--no-shell", "chromium"]);
        if (status != 0)
        {
            throw new InvalidOperationException(
                "No browser was found, and Chromium could not be downloaded. Install Chrome or Chromium "
                    + "(on Debian: apt-get install chromium), or set UAVRECON_BROWSER to its path."
            );
        }

        return playwright.Chromium.ExecutablePath;
    }
}
