using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;
using UavRecon.Web.Storage;

namespace UavRecon.Web.Accounts;

/// <summary>How a request shows who is asking: a cookie, from a password or a share link, or a bearer token.</summary>
internal static class SignInSchemes
{
    private const string Bearer = "Bearer";

    public static string Cookie => IdentityConstants.ApplicationScheme;

    public static IServiceCollection AddSignIn(this IServiceCollection services, Database database)
    {
        services.AddScoped(_ => database.Connect());
        services.AddIdentityCore<Account>(ConfigureIdentity).AddEntityFrameworkStores<Store>().AddSignInManager();
        services
            .AddAuthentication(Cookie)
            .AddScheme<AuthenticationSchemeOptions, TokenHandler>(Bearer, configureOptions: null)
            .AddCookie(Cookie, ConfigureCookie);

        var signedIn = new AuthorizationPolicyBuilder().RequireAuthenticatedUser().Build();
        services.AddAuthorizationBuilder().SetFallbackPolicy(signedIn);
        return services;
    }

    private static void ConfigureIdentity(IdentityOptions identity)
    {
        // An empty list allows every character.
        identity.User.AllowedUserNameCharacters = "";
        identity.Lockout = new LockoutOptions
        {
            MaxFailedAccessAttempts = 5,
            DefaultLockoutTimeSpan = TimeSpan.FromMinutes(5),
        };
    }

    private static void ConfigureCookie(CookieAuthenticationOptions cookie)
    {
        cookie.Cookie.Name = "uavrecon.signin";
        cookie.LoginPath = "/signin";
        cookie.ExpireTimeSpan = TimeSpan.FromDays(14);

        // A request with a token is judged by that alone, but signing in and out always concerns the cookie.
        cookie.ForwardDefaultSelector = context => TokenOf(context.Request) is null ? null : Bearer;
        cookie.ForwardSignIn = Cookie;
        cookie.ForwardSignOut = Cookie;
        cookie.Events = new CookieAuthenticationEvents
        {
            OnValidatePrincipal = RejectIfAccessEnded,
            OnRedirectToLogin = AskToSignIn,
        };
    }

    /// <summary>A browser cannot give a WebSocket a header, so for the hub alone a token may be in the query.</summary>
    public static string? TokenOf(HttpRequest request)
    {
        var header = request.Headers.Authorization.ToString();
        if (header.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase))
        {
            return header[Bearer.Length..].Trim();
        }

        var isForHub = request.Path.StartsWithSegments(Links.RunsHub);
        return isForHub ? UserInput.OrNull(request.Query["access_token"].ToString()) : null;
    }

    private static async Task RejectIfAccessEnded(CookieValidatePrincipalContext context)
    {
        var access = context.HttpContext.RequestServices.GetRequiredService<AccessControl>();
        var caller = Caller.Of(context.Principal);
        if (await StoreThreads.RunAsync(() => access.Find(caller)) is null)
        {
            context.RejectPrincipal();
        }
    }

    private static Task AskToSignIn(RedirectContext<CookieAuthenticationOptions> context)
    {
        var request = context.Request;
        if (request.IsFromProgram())
        {
            context.Response.StatusCode = StatusCodes.Status401Unauthorized;
        }
        else
        {
            var returnUrl = Uri.EscapeDataString(request.Path + request.QueryString);
            context.Response.Redirect($"/signin?returnUrl={returnUrl}");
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
        protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
        {
            var secret = TokenOf(Request);
            var key = await StoreThreads.RunAsync(() =>
                database.Read(store => AccessKeys.Find(store, KeyKind.Token, secret))
            );
            if (key is null)
            {
                return AuthenticateResult.NoResult();
            }

            var ticket = new AuthenticationTicket(Caller.ForKey(key.Id, Bearer), Bearer);
            return AuthenticateResult.Success(ticket);
        }
    }
}
