using System.Collections;
using System.Globalization;
using System.Net;
using System.Resources;
using System.Text.RegularExpressions;

namespace UavRecon.Web.Tests.Api;

public class LanguageTests
{
    [Fact]
    public void Every_text_has_its_Chinese_with_the_same_blanks()
    {
        ResourceManager[] resources = [Text.ResourceManager, Messages.ResourceManager];
        foreach (var texts in resources)
        {
            var english = KeysWithBlanks(texts, CultureInfo.InvariantCulture);
            var chinese = KeysWithBlanks(texts, new CultureInfo("zh"));
            Assert.Equal(english, chinese);
        }
    }

    [Fact]
    public void Every_value_that_is_shown_by_its_name_has_a_text()
    {
        Type[] shown =
        [
            typeof(Role),
            typeof(JobStatus),
            typeof(Algorithm),
            typeof(Objective),
            typeof(Storage.LogAction),
            typeof(Storage.PlanSource),
            typeof(UavRecon.Engine.Studies.StudyKind),
        ];
        var keys = shown.SelectMany(type => Enum.GetNames(type).Select(name => type.Name + name));
        Assert.All(keys, key => Assert.NotNull(Text.ResourceManager.GetString(key, CultureInfo.InvariantCulture)));
        Assert.All(Enum.GetValues<UnservedCause>(), cause =>
            Assert.NotEmpty(new Unserved(Cases.Site("s", 0, 0), cause).Reason)
        );
    }

    [Theory]
    [InlineData("zh-CN,en;q=0.5", null, "登录")]
    [InlineData("zh", null, "登录")]
    [InlineData("de,en;q=0.8,zh;q=0.5", null, "Sign in")]
    [InlineData("zh-CN", "en", "Sign in")]
    [InlineData("en", "zh", "登录")]
    public async Task The_switch_decides_the_language_or_else_the_browser(
        string accepted,
        string? chosen,
        string heading
    )
    {
        await using var server = await Server.StartAsync();
        var browser = server.Client(token: null);
        browser.DefaultRequestHeaders.Add("Accept-Language", accepted);
        if (chosen is not null)
        {
            await browser.GetAsync($"/language?to={chosen}");
        }

        var page = WebUtility.HtmlDecode(await browser.GetStringAsync("/signin"));
        Assert.Contains($"<h1>{heading}</h1>", page);
    }

    /// <summary>A line for each text, such as "OfTotal {0}", in the order of their keys.</summary>
    private static IEnumerable<string> KeysWithBlanks(ResourceManager texts, CultureInfo culture)
    {
        var entries = texts.GetResourceSet(culture, createIfNotExists: true, tryParents: false)!;
        var lines = entries.Cast<DictionaryEntry>().Select(entry => $"{entry.Key} {BlanksIn((string)entry.Value!)}");
        return lines.Order(StringComparer.Ordinal);
    }

    private static string BlanksIn(string text)
    {
        var blanks = Regex.Matches(text, @"\{\d[^}]*\}").Select(blank => blank.Value);
        return string.Concat(blanks.Distinct().Order(StringComparer.Ordinal));
    }
}
