using Microsoft.Extensions.Localization;
using MudBlazor;

namespace UavRecon.Web.Widgets;

/// <summary>Translates the few words that MudBlazor's components bring along.</summary>
internal sealed class MudWords : MudLocalizer
{
    public override LocalizedString this[string key]
    {
        get
        {
            var word = key switch
            {
                "MudDataGrid_Sort" => Text.Sort,
                "MudDialog_Close" or "MudSnackbar_Close" => Text.Close,
                "MudInput_Clear" => Text.Clear,
                "MudTabs_ScrollLeft" => Text.EarlierTabs,
                "MudTabs_ScrollRight" => Text.LaterTabs,
                _ => null,
            };
            return new LocalizedString(key, word ?? key, resourceNotFound: word is null);
        }
    }
}
