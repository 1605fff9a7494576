using System.Globalization;
using Microsoft.AspNetCore.Localization;

namespace UavRecon.Web.Common;

/// <summary>English or Simplified Chinese: by the switch if it has been used, else by the browser's languages.</summary>
internal static class Languages
{
    public const string English = "en";

    // Not "zh-Hans": without ICU that name changes its letter case, and its resources are not found.
    public const string Chinese = "zh";
    private const string Cookie = "uavrecon.language";

    public static string Current => CultureInfo.CurrentUICulture.Name == Chinese ? Chinese : English;

    public static IServiceCollection AddLanguages(this IServiceCollection services) =>
        services.Configure<RequestLocalizationOptions>(options =>
        {
            options.SetDefaultCulture(English).AddSupportedCultures(English).AddSupportedUICultures(English, Chinese);
            options.RequestCultureProviders =
            [
                new CustomRequestCultureProvider(context =>
                    Task.FromResult<ProviderCultureResult?>(new(English, Choose(context.Request)))
                ),
            ];
        });

    public static void MapLanguageSwitch(this IEndpointRouteBuilder routes) =>
        routes
            .MapGet("/language", (HttpContext context, string? to, string? returnUrl) =>
            {
                var options = new CookieOptions
                {
                    MaxAge = TimeSpan.FromDays(365),
                    HttpOnly = true,
                    SameSite = SameSiteMode.Lax,
                };
                context.Response.Cookies.Append(Cookie, to == Chinese ? Chinese : English, options);
                return Results.Redirect(Links.LocalOrHome(returnUrl));
            })
            .AllowAnonymous()
            .ExcludeFromDescription();

    private static string Choose(HttpRequest request) =>
        request
            .GetTypedHeaders()
            .AcceptLanguage.OrderByDescending(language => language.Quality ?? 1)
            .Select(language => language.Value.ToString())
            .Prepend(request.Cookies[Cookie] ?? "")
            .Select(name =>
                name.Split('-')[0].ToLowerInvariant() switch
                {
                    "zh" => Chinese,
                    "en" => English,
                    _ => null,
                }
            )
            .FirstOrDefault(name => name is not null)
        ?? English;
}
