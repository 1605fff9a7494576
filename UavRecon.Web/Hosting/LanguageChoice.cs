using Microsoft.AspNetCore.Localization;
using static UavRecon.Web.Common.Languages;

namespace UavRecon.Web.Hosting;

/// <summary>Picks a request's language: by the switch if it has been used, else by the browser's languages.</summary>
internal static class LanguageChoice
{
    private const string Cookie = "uavrecon.language";

    public static IServiceCollection AddLanguages(this IServiceCollection services) =>
        services.Configure<RequestLocalizationOptions>(options =>
        {
            options.SetDefaultCulture(English).AddSupportedCultures(English).AddSupportedUICultures(English, Chinese);
            options.RequestCultureProviders = [new CustomRequestCultureProvider(CultureOf)];
        });

    public static void MapLanguageSwitch(this IEndpointRouteBuilder routes) =>
        routes.MapGet("/language", Switch).AllowAnonymous().ExcludeFromDescription();

    private static IResult Switch(HttpContext context, string? to, string? returnUrl)
    {
        var options = new CookieOptions
        {
            MaxAge = TimeSpan.FromDays(365),
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
        };
        context.Response.Cookies.Append(Cookie, to == Chinese ? Chinese : English, options);
        return Results.Redirect(Links.LocalOrHome(returnUrl));
    }

    /// <summary>Only the words follow the language. Numbers are the same in both.</summary>
    private static Task<ProviderCultureResult?> CultureOf(HttpContext context)
    {
        var result = new ProviderCultureResult(culture: English, uiCulture: LanguageOf(context.Request));
        return Task.FromResult<ProviderCultureResult?>(result);
    }

    private static string LanguageOf(HttpRequest request)
    {
        var switchedTo = request.Cookies[Cookie] ?? "";
        var accepted = request.GetTypedHeaders().AcceptLanguage.OrderByDescending(language => language.Quality ?? 1);
        string[] tags = [switchedTo, .. accepted.Select(language => language.Value.ToString())];
        foreach (var tag in tags)
        {
            var language = tag.Split('-')[0].ToLowerInvariant();
            if (language is Chinese or English)
            {
                return language;
            }
        }

        return English;
    }
}
