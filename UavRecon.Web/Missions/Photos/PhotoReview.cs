using UavRecon.Engine.Replanning;

namespace UavRecon.Web.Missions.Photos;

/// <summary>A finding, and the pictures that it was made over.</summary>
/// <param name="ConfirmsSite">The reviewer says that they show the site, so it has been seen.</param>
internal sealed record PhotoReview(Finding Finding, IReadOnlyCollection<string> PhotoIds, bool ConfirmsSite = false);
