using System.Text.Json;

namespace UavRecon.Web.Missions.Photos;

/// <summary>The texts of the script that sends pictures, in the reader's language.</summary>
internal static class SenderWords
{
    public static string Json()
    {
        var words = new
        {
            Sending = Text.SendSending,
            Finished = Text.SendFinished,
            Stopped = Text.SendStopped,
            Waiting = Text.SendWaiting,
            Placed = Text.SendPlaced,
            Unplaced = Text.SendUnplaced,
            Duplicate = Text.SendDuplicate,
            Other = Text.SendOther,
            Refused = Text.SendRefused,
            Unreadable = Text.SendUnreadable,
            Text.Stop,
            Resume = Text.SendResume,
            Text.Close,
        };
        return JsonSerializer.Serialize(words, JsonSerializerOptions.Web);
    }
}
