using System.Collections;
using System.Globalization;
using System.Net;
using System.Resources;
using System.Text.RegularExpressions;

namespace UavRecon.Web.Tests.Api;

public class LanguageTests
{
    [Fact]
    public void Every_text_has_its_Chinese_with_the_same_blanks() =>
        Assert.All([Text.ResourceManager, Messages.ResourceManager], texts =>
            Assert.Equal(Blanks(texts, CultureInfo.InvariantCulture), Blanks(texts, new CultureInfo("zh")))
        );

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
        Assert.All(shown.SelectMany(type => Enum.GetNames(type).Select(name => type.Name + name)), key =>
            Assert.NotNull(Text.ResourceManager.GetString(key, CultureInfo.InvariantCulture))
        );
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
        await browser.GetAsync(chosen is null ? "/healthz" : $"/language?to={chosen}");
        Assert.Contains($"<h1>{heading}</h1>", WebUtility.HtmlDecode(await browser.GetStringAsync("/signin")));
    }

    private static IEnumerable<string> Blanks(ResourceManager texts, CultureInfo culture) =>
        texts
            .GetResourceSet(culture, true, false)!
            .Cast<DictionaryEntry>()
            .Select(entry =>
                $"{entry.Key} {string.Concat(Regex.Matches((string)entry.Value!, @"\{\d[^}]*\}").Select(blank => blank.Value).Distinct().Order(StringComparer.Ordinal))}"
            )
            .Order(StringComparer.Ordinal);
}
