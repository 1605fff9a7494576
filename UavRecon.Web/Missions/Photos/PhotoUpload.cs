using Microsoft.AspNetCore.Http.Features;

namespace UavRecon.Web.Missions.Photos;

/// <summary>One picture on its way in, as a request's whole body.</summary>
/// <param name="Site">The sender's word on what it shows, which overrules its position.</param>
internal sealed record PhotoUpload(Stream Content, string? Name = null, string? Site = null)
{
    public long? Bytes { get; init; }

    public CancellationToken Cancel { get; init; }

    public static PhotoUpload Of(HttpContext context, string? name, string? site)
    {
        // The store has a limit of its own, and nothing is read for a sender who may not add pictures.
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = null;
        return new PhotoUpload(context.Request.Body, name, string.IsNullOrEmpty(site) ? null : site)
        {
            Bytes = context.Request.ContentLength,
            Cancel = context.RequestAborted,
        };
    }

    /// <summary>Only a label: no file is ever made under it.</summary>
    public string FileName()
    {
        var last = (Name ?? "").Split('/', '\\')[^1];
        var printable = string.Concat(last.Where(letter => !char.IsControl(letter))).Trim();
        return printable.Length == 0 ? "picture" : printable.Cut(Limits.NameLength);
    }
}
