using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Accounts;

/// <summary>The two ways a request shows who is asking: a cookie, from a password or a share link, or a bearer token.</summary>
internal static class SignInSchemes
{
    private const string Bearer = "Bearer";

    public static string Cookie => IdentityConstants.ApplicationScheme;

    public static IServiceCollection AddSignIn(this IServiceCollection services, Database database)
    {
        services.AddScoped(_ => database.Connect());
        services
            .AddIdentityCore<Account>(identity =>
            {
                identity.User.AllowedUserNameCharacters = "";
                identity.Lockout = new LockoutOptions
                {
                    MaxFailedAccessAttempts = 5,
                    DefaultLockoutTimeSpan = TimeSpan.FromMinutes(5),
                };
            })
            .AddEntityFrameworkStores<Store>()
            .AddSignInManager();
        services
            .AddAuthentication(Cookie)
            .AddScheme<AuthenticationSchemeOptions, TokenHandler>(Bearer, null)
            .AddCookie(Cookie, cookie =>
            {
                (cookie.Cookie.Name, cookie.LoginPath, cookie.ExpireTimeSpan) = (
                    "uavrecon.signin",
                    "/signin",
                    TimeSpan.FromDays(14)
                );
                cookie.ForwardDefaultSelector = context =>
                    context
                        .Request.Headers.Authorization.ToString()
                        .StartsWith(Bearer, StringComparison.OrdinalIgnoreCase)
                        ? Bearer
                        : null;
                cookie.ForwardSignIn = cookie.ForwardSignOut = Cookie;
                cookie.Events = new CookieAuthenticationEvents
                {
                    OnValidatePrincipal = RejectIfEnded,
                    OnRedirectToLogin = Challenge,
                };
            });
        services
            .AddAuthorizationBuilder()
            .SetFallbackPolicy(new AuthorizationPolicyBuilder().RequireAuthenticatedUser().Build());
        return services;
    }

    /// <summary>Trades a share link for a cookie, so that the secret leaves the address bar at once.</summary>
    public static void MapShareLinks(this IEndpointRouteBuilder routes) =>
        routes
            .MapGet(
                "/share/{secret}",
                async (string secret, Caller caller, HttpContext context, Database database, AccessControl access) =>
                {
                    var key = database.Read(store => AccessKeys.Find(store, KeyKind.ShareLink, secret))
                        ?? throw new RefusedException(Refusal.NotSignedIn, Text.ShareLinkEnded);
                    if (!(caller.AccountId is not null && access.Find(caller)?.Role >= key.Role))
                    {
                        var until = new AuthenticationProperties
                        {
                            IsPersistent = true,
                            AllowRefresh = false,
                            ExpiresUtc = DateTime.SpecifyKind(key.ExpiresAt!.Value, DateTimeKind.Utc),
                        };
                        await context.SignInAsync(Cookie, Caller.ForKey(key.Id, Cookie), until);
                    }

                    return Results.Redirect(
                        key.Role == Role.Viewer ? Links.Wall(key.ScenarioId!) : Links.Plans(key.ScenarioId!)
                    );
                }
            )
            .AllowAnonymous()
            .ExcludeFromDescription();

    private static Task RejectIfEnded(CookieValidatePrincipalContext context)
    {
        if (
            context.HttpContext.RequestServices.GetRequiredService<AccessControl>().Find(Caller.Of(context.Principal))
            is null
        )
        {
            context.RejectPrincipal();
        }

        return Task.CompletedTask;
    }

    private static Task Challenge(RedirectContext<CookieAuthenticationOptions> context)
    {
        var request = context.Request;
        if (request.IsFromProgram())
        {
            context.Response.StatusCode = StatusCodes.Status401Unauthorized;
        }
        else
        {
            context.Response.Redirect($"/signin?returnUrl={Uri.EscapeDataString(request.Path + request.QueryString)}");
        }

        return Task.CompletedTask;
    }

    private sealed class TokenHandler(
        IOptionsMonitor<AuthenticationSchemeOptions> options,
        ILoggerFactory logs,
        UrlEncoder encoder,
        Database database
    ) : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
    {
        protected override Task<AuthenticateResult> HandleAuthenticateAsync()
        {
            var secret = Request.Headers.Authorization.ToString()[Bearer.Length..].Trim();
            return Task.FromResult(
                database.Read(store => AccessKeys.Find(store, KeyKind.Token, secret)) is { } key
                    ? AuthenticateResult.Success(new AuthenticationTicket(Caller.ForKey(key.Id, Bearer), Bearer))
                    : AuthenticateResult.NoResult()
            );
        }
    }
}
