namespace UavRecon.Web.Scenarios;

/// <summary>What a click on the map adds.</summary>
public enum MapTool
{
    None,
    Site,
    Center,
    Zone,
    Area,
    Line,
}
