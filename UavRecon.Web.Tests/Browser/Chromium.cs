using Microsoft.Playwright;

namespace UavRecon.Web.Tests.Browser;

/// <summary>Finds a browser, or installs one, or fails and says how to. A browser test is never skipped.</summary>
internal static class Chromium
{
    private static readonly string[] Names =
    [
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

    public static Task<IBrowser> LaunchAsync(IPlaywright playwright) =>
        playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Environment.GetEnvironmentVariable("UAVRECON_BROWSER")
                    ?? Find(playwright)
                    ?? Install(playwright),
                Args =
                [
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    "--no-first-run",
                ],
            }
        );

    private static string? Find(IPlaywright playwright) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
            .Concat(UsualPlaces)
            .Append(playwright.Chromium.ExecutablePath)
            .FirstOrDefault(File.Exists);

    private static string Install(IPlaywright playwright) =>
        Microsoft.Playwright.Program.Main(["install", "--no-shell", "chromium"]) == 0
            ? playwright.Chromium.ExecutablePath
            : throw new InvalidOperationException(
                "No browser was found, and Chromium could not be downloaded. Install Chrome or Chromium (on Debian: apt-get install chromium), or set UAVRECON_BROWSER to its path."
            );
}
