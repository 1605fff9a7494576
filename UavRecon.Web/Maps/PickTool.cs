namespace UavRecon.Web.Maps;

/// <summary>What a drag on the map draws round the places that it picks.</summary>
public enum PickTool
{
    None,
    Box,
    Lasso,
}
