namespace UavRecon.Web.Common;

/// <summary>Each role may do all that the ones before it may.</summary>
internal enum Role
{
    Viewer,
    Reviewer,
    Planner,
    Admin,
}
