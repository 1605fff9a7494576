using Microsoft.AspNetCore.Components;

namespace UavRecon.Web.Widgets;

/// <summary>A link that loads the same page again in the other language.</summary>
public partial class LanguageSwitch
{
    [Inject]
    private NavigationManager Navigation { get; set; } = default!;

    private static string OtherLanguage =>
        Languages.Current == Languages.English ? Languages.Chinese : Languages.English;

    private string Address
    {
        get
        {
            var thisPage = new Uri(Navigation.Uri).PathAndQuery;
            return $"/language?to={OtherLanguage}&returnUrl={Uri.EscapeDataString(thisPage)}";
        }
    }
}
