namespace UavRecon.Web.Accounts;

/// <summary>The role that a page needs for the scenario in its address, or for all if it names none.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class NeedsAttribute(Role role) : Attribute
{
    public Role Role { get; } = role;
}
